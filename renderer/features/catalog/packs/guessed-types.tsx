import type { ReactElement } from 'react';
import { wordsFromId } from '../../../../core/base/id.ts';
import { typeName } from '../../../../core/model/catalog/machine-name.ts';
import { namespaceOf } from '../../../../core/packs/json.ts';
import type { GuessedType } from '../../../../core/packs/recipes.ts';
import { usePacks } from '../../../state/document/pack-store.ts';
import { Button } from '../../../ui/button.tsx';
import { counted } from '../../../ui/counted.ts';
import { LongList } from '../../../ui/long-list.tsx';
import { showCorrection } from '../recipes/correction-store.ts';

/** The recipe types that had to be guessed, each with the way to correct it. */
export function GuessedTypes({ types }: { types: readonly GuessedType[] }): ReactElement | null {
  const corrections = usePacks(({ collection }) => collection.corrections);
  if (types.length === 0) return null;
  const stateOf = (type: string): string => {
    const correction = corrections.find((each) => each.type === type);
    return correction?.isChecked ? ', checked by you' : correction ? ', corrected' : '';
  };

  return (
    <section className="pack-guesses" aria-label="Guessed recipes">
      <h3>{counted(types.length, 'recipe type')} guessed</h3>
      <p className="muted">Compare one recipe of a type with the game, and correct them all at once.</p>
      <LongList items={types} keyOf={({ type }) => type} rowProps={() => ({ className: 'pack-line' })}>
        {({ type, recipes }) => (
          <>
            <div>
              <b>{typeName(type)}</b>
              <p className="muted">
                {wordsFromId(namespaceOf(type))}, {counted(recipes, 'recipe')}
                {stateOf(type)}
              </p>
            </div>
            <Button look="small outlined" aria-label={`Correct ${typeName(type)}`} onClick={() => showCorrection(type)}>
              Correct…
            </Button>
          </>
        )}
      </LongList>
    </section>
  );
}
