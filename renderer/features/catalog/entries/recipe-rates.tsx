import type { MachineChoice } from '../../../../core/model/catalog/machines.ts';
import { operationOf } from '../../../../core/model/catalog/operation.ts';
import { USUAL_SPEED } from '../../../../core/model/catalog/rotation-pace.ts';
import { counted } from '../../../ui/counted.ts';
import { FigureTable } from '../machines/figure-table.tsx';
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
  readonly choice?: MachineChoice;
  /** The speed of its shaft, where it has one that turns. */
  readonly rpm?: number;
}

/** What machines take and give on average while nothing holds them up. */
export function RecipeRates({
  recipe: given,
  count: machines,
  overclockers,
  choice = {},
  rpm = USUAL_SPEED,
}: Props): ReactElement {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const byMinute = { ...units, per: units.per ?? 'minute' } as const;
  const { recipe, lanes, warmUp, stress } = operationOf(given, choice, catalog, rpm);
  const count = machines * lanes;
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
    [
      `One craft${warmUp ? ', warmed up' : stress === undefined ? '' : ` at ${formatNumber(rpm)} rpm`}`,
      counted(ticks, 'tick'),
    ],
    ...(warmUp ? [['One craft, cold', counted(Math.ceil(warmUp.total / warmUp.rates[0]), 'tick')]] : []),
    ...(lanes > 1 ? [['Crafts at once', formatNumber(count)]] : []),
    ...(stress === undefined ? [] : [['Stress', fullFigure(stress * rpm * machines, 'stress', units)]]),
    ...(energy > 0 || !choice.machineType ? [['Energy', fullFigure(energy * count, 'energy/t', units)]] : []),
    ...recipe.inputs.map((entry) => row('−', entry)),
    ...recipe.outputs.map((entry) => row('+', entry)),
  ];
  return <FigureTable label="Rates at full speed" rows={rows} />;
}
