import './catalog.css';
import type { ReactElement } from 'react';
import { parseFluidAmount } from '../../../../core/base/fluid-amount.ts';
import { formatNumber } from '../../../../core/base/format.ts';
import { overclocked } from '../../../../core/kinds/parts/overclock.ts';
import type { Recipe, RecipeEntry } from '../../../../core/model/catalog/catalog-data.ts';
import { entryName } from '../../../../core/model/catalog/entries.ts';
import { fullFigure, useDisplayUnits } from '../../../state/display-units.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';

interface Props {
  readonly recipe: Recipe;
  readonly count: number;
  readonly overclockers: number;
}

/** What machines take and give on average while nothing holds them up. */
export function RecipeRates({ recipe, count, overclockers }: Props): ReactElement {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const byMinute = { ...units, per: units.per ?? 'minute' } as const;
  const { ticks, energy } = overclocked(recipe, overclockers);
  const row = (sign: string, entry: RecipeEntry): [string, string] => {
    const crafts = ((entry.chance ?? 1) * count) / ticks;
    const rate =
      'item' in entry
        ? fullFigure((entry.count ?? 1) * crafts, 'item/t', byMinute)
        : fullFigure(parseFluidAmount(entry.amount).valueOf() * crafts, 'fluid/t', byMinute);
    return [entryName(entry, catalog), crafts === 0 && sign === '−' ? 'catalyst' : sign + rate];
  };
  const rows = [
    ['One craft', `${formatNumber(ticks)} ticks`],
    ['Energy', fullFigure(energy * count, 'energy/t', units)],
    ...recipe.inputs.map((entry) => row('−', entry)),
    ...recipe.outputs.map((entry) => row('+', entry)),
  ];
  return (
    <table className="recipe-rates" aria-label="Rates at full speed">
      <tbody>
        {rows.map(([name, words], index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an item may be on both sides, and a row holds no state.
          <tr key={index}>
            <th scope="row">{name}</th>
            <td>{words}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
