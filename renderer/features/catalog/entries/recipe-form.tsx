import { X } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { fullId } from '../../../../core/base/id.ts';
import { patched } from '../../../../core/base/plain-data.ts';
import { MOST_OVERCLOCKERS } from '../../../../core/kinds/parts/overclock.ts';
import type { Recipe, RecipeEntry } from '../../../../core/model/catalog/catalog-data.ts';
import { entryName } from '../../../../core/model/catalog/entries.ts';
import type { Settings } from '../../../../core/model/scenario.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import type { Commit } from '../../../forms/field-props.ts';
import { PickControl } from '../../../forms/picker.tsx';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { RecipeRates } from './recipe-rates.tsx';

const COUNT = { type: 'whole', label: 'Count', min: 1, default: 1 } as const;
const AMOUNT = { type: 'fluidAmount', label: 'Amount', required: true } as const;
const CHANCE = { type: 'number', label: 'Chance', min: 0, max: 100, default: 100, unit: '%' } as const;
const OTHERS = { type: 'filter', label: 'Or any of', of: 'item', absent: 'nothing else' } as const;
const TRIAL = {
  count: { type: 'whole', label: 'Machines', min: 1, default: 1 },
  overclockers: { type: 'whole', label: 'Overclockers', max: MOST_OVERCLOCKERS, default: 0 },
} as const;

interface SideProps {
  readonly side: 'Inputs' | 'Outputs';
  readonly entries: readonly RecipeEntry[];
  readonly change: (entries: readonly unknown[]) => undefined;
}

function Side({ side, entries, change }: SideProps): ReactElement {
  const catalog = useCatalog();
  const id = useId();
  const set =
    (index: number, key: string): Commit =>
    (value) =>
      change(entries.toSpliced(index, 1, patched(entries[index], { [key]: value ?? null })));
  return (
    <fieldset className="field-group recipe-side" aria-label={side}>
      <div className="field-group-head">{side}</div>
      <p className="field-message">
        {side === 'Inputs' ? 'With a chance of 0 it is a catalyst.' : 'Below 100% it is a by-product.'}
      </p>
      {entries.map((entry, index) => {
        const name = entryName(entry, catalog);
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: an item may be listed twice.
          <fieldset key={`${index}/${name}`} className="recipe-entry" aria-label={name}>
            <div className="field-group-head">
              {name}
              <IconButton small icon={X} label={`Remove ${name}`} onClick={() => change(entries.toSpliced(index, 1))} />
            </div>
            {'item' in entry ? (
              <FieldEditor field={COUNT} value={entry.count} commit={set(index, 'count')} />
            ) : (
              <FieldEditor field={AMOUNT} value={entry.amount} commit={set(index, 'amount')} />
            )}
            <FieldEditor
              field={CHANCE}
              value={entry.chance === undefined ? undefined : Number((entry.chance * 100).toPrecision(12))}
              commit={(percent) => set(index, 'chance')(percent && Number((Number(percent) / 100).toPrecision(12)))}
            />
            {side === 'Inputs' && 'item' in entry && (
              <FieldEditor field={OTHERS} value={entry.or} commit={set(index, 'or')} />
            )}
          </fieldset>
        );
      })}
      <div className="catalog-buttons">
        {(['item', 'fluid'] as const).map((of) => (
          <PickControl
            key={of}
            id={`${id}-${of}`}
            field={{ ...(side === 'Inputs' ? { type: 'filter', of } : { type: of }), label: of, absent: `Add ${of}` }}
            value={undefined}
            invalid={false}
            commit={(picked) =>
              change([...entries, { [of]: fullId(String(picked)), ...(of === 'fluid' && { amount: 1 }) }])
            }
          />
        ))}
      </div>
    </fieldset>
  );
}

interface Props {
  readonly recipe: Recipe;
  /** The settings of the machine that the recipe is for, which the trial figures start from. */
  readonly settings?: Settings;
  readonly change: (key: string, value: unknown) => undefined;
}

/** A recipe's inputs and outputs, and the rates that follow from them. */
export function RecipeForm({ recipe, settings, change }: Props): ReactElement {
  const [trial, setTrial] = useState<Settings>(() => ({ count: 1, overclockers: 0, ...settings }));
  return (
    <div className="recipe-form">
      <Side side="Inputs" entries={recipe.inputs} change={(entries) => change('inputs', entries)} />
      <Side side="Outputs" entries={recipe.outputs} change={(entries) => change('outputs', entries)} />
      <fieldset className="field-group" aria-label="Try it">
        <div className="field-group-head">Rates with</div>
        {Object.entries(TRIAL).map(([key, field]) => (
          <FieldEditor
            key={key}
            field={field}
            value={trial[key]}
            commit={(value) => void setTrial({ ...trial, [key]: value ?? field.default })}
          />
        ))}
        <RecipeRates recipe={recipe} count={Number(trial.count)} overclockers={Number(trial.overclockers)} />
      </fieldset>
    </div>
  );
}
