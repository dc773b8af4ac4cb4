import './correction.css';
import type { ReactElement } from 'react';
import { useState } from 'react';
import { ENERGY_UNITS } from '../../../../core/base/energy-unit.ts';
import { patched } from '../../../../core/base/plain-data.ts';
import type { Fields } from '../../../../core/kinds/api/field.ts';
import { field } from '../../../../core/kinds/api/field.ts';
import { typeName } from '../../../../core/model/catalog/machine-name.ts';
import type { Correction } from '../../../../core/packs/formats/guess.ts';
import { ROLES } from '../../../../core/packs/formats/guess.ts';
import type { GuessedType } from '../../../../core/packs/recipes.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import { paceWords, recipeWords } from '../../../forms/recipe-words.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { usePacks } from '../../../state/document/pack-store.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { Button } from '../../../ui/button.tsx';
import { counted } from '../../../ui/counted.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { showCorrection, useCorrecting } from '../recipes/correction-store.ts';
import { correctType } from './pack-actions.ts';

const UNITS = Object.fromEntries(Object.keys(ENERGY_UNITS).map((unit) => [unit, unit]));

function fieldsFor({ roles }: GuessedType): Fields {
  const isUnknown = Object.keys(roles).length > 0;
  const where = isUnknown ? 'For a file that gives none.' : undefined;
  return {
    ticks: field.whole('Time', { min: 1, max: 2 ** 31 - 1, unit: 'ticks', absent: 'as guessed', help: where }),
    energy: field.whole('Energy per tick', { max: 2 ** 31 - 1, absent: 'as guessed', help: where }),
    energyUnit: field.choice('Energy unit', UNITS, { default: 'FE' }),
    ...(isUnknown && {
      fluidUnit: field.choice(
        'Fluid unit',
        { usual: 'As its loader has it', mB: 'Millibuckets', droplets: 'Droplets' },
        { default: 'usual' },
      ),
    }),
    isChecked: field.flag('Checked against the game', {
      default: false,
      help: 'Its recipes are then no longer marked as guessed.',
    }),
  };
}

function Example({ id }: { id: string }): ReactElement {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const isBusy = usePacks(({ progress }) => progress !== undefined);
  const recipe = usePacks(({ merged }) => merged?.data.recipes?.find((each) => each.id === id));
  return (
    <div className="correction-example" role="status" aria-busy={isBusy}>
      <p className="muted">{id}</p>
      <b>{recipe ? recipeWords(recipe, catalog) : 'Read this way, it has no ingredient or no result.'}</b>
      {recipe && <p>{paceWords(recipe, catalog, units)}</p>}
    </div>
  );
}

function CorrectionForm({ guessed }: { guessed: GuessedType }): ReactElement {
  const { type, roles, example, recipes } = guessed;
  const saved = usePacks(({ collection }) => collection.corrections.find((each) => each.type === type));
  const [draft, setDraft] = useState<Correction>(saved ?? { type });
  const change = (key: string, value: unknown): undefined =>
    void setDraft(patched(draft, { [key]: value === 'usual' ? null : (value ?? null) }));
  const close = (): void => showCorrection(undefined);
  const isApplied = JSON.stringify(draft) === JSON.stringify(saved ?? { type });

  return (
    <Dialog title={`Correct ${typeName(type)}`} className="correction" onClose={close}>
      <Example id={example} />
      <div className="correction-fields">
        {Object.keys(roles).length > 0 && (
          <fieldset aria-label="Keys">
            <h4 className="eyebrow">What each key in its files means</h4>
            {Object.entries(roles).map(([key, likely]) => (
              <FieldEditor
                key={key}
                field={field.choice(key, ROLES, { default: likely })}
                value={draft.roles?.[key]}
                commit={(role) => change('roles', patched(draft.roles, { [key]: role ?? null }))}
              />
            ))}
          </fieldset>
        )}
        <fieldset aria-label="Figures">
          <h4 className="eyebrow">The machine</h4>
          {Object.entries(fieldsFor(guessed)).map(([key, described]) => (
            <FieldEditor
              key={key}
              field={described}
              value={draft[key as keyof Correction]}
              commit={(value) => change(key, value)}
            />
          ))}
        </fieldset>
      </div>
      <footer>
        {saved && (
          <Button
            onClick={() => {
              setDraft({ type });
              correctType(type);
            }}
          >
            Guess again
          </Button>
        )}
        <Button look="outlined" onClick={close}>
          Close
        </Button>
        <Button look="primary" disabled={isApplied} onClick={() => correctType(type, draft)}>
          Apply to {counted(recipes, 'recipe')}
        </Button>
      </footer>
    </Dialog>
  );
}

/** Corrects every recipe of one guessed type. */
export function CorrectionWindow(): ReactElement | null {
  const type = useCorrecting((state) => state.type);
  const guessed = usePacks(({ merged }) => merged?.guessedTypes.find((each) => each.type === type));
  return guessed ? <CorrectionForm key={guessed.type} guessed={guessed} /> : null;
}
