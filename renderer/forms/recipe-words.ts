import { wholeEnergy } from '../../core/base/energy-unit.ts';
import { parseFluidAmount } from '../../core/base/fluid-amount.ts';
import type { DisplayUnits } from '../../core/base/format.ts';
import { formatNumber } from '../../core/base/format.ts';
import type { Catalog } from '../../core/model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../core/model/catalog/catalog-data.ts';
import { entryName } from '../../core/model/catalog/entries.ts';
import { machinesFor } from '../../core/model/catalog/machines.ts';
import { fullFigure } from '../state/display-units.ts';
import { counted } from '../ui/counted.ts';
import { exactWords } from '../ui/exact-words.ts';

export function entryWords(entry: RecipeEntry, isInput: boolean, catalog: Catalog): string {
  const { chance = 1 } = entry;
  const amount = 'item' in entry ? (entry.count ?? 1) : `${exactWords(parseFluidAmount(entry.amount).toFraction())} B`;
  const odds = chance === 0 && isInput ? 'catalyst' : `${formatNumber(chance * 100)}%`;
  return `${amount === 1 ? '' : `${amount} `}${entryName(entry, catalog)}${chance < 1 ? ` (${odds})` : ''}`;
}

/** Such as `2 Iron Ore + 0.5 B Water → Iron Dust + Gold Nugget (25%)`. */
export function recipeWords({ inputs, outputs }: Recipe, catalog: Catalog): string {
  return [inputs, outputs]
    .map((entries) => entries.map((entry) => entryWords(entry, entries === inputs, catalog)).join(' + ') || 'nothing')
    .join(' → ');
}

/** Such as `200 ticks, 20 E/t`: the recipe's own figures, with its energy converted as its usual machine would. */
export function paceWords(recipe: Recipe, catalog: Catalog, units: DisplayUnits): string {
  const { ticks, energy = 0, energyUnit = machinesFor(recipe, catalog)[0]?.energyUnit } = recipe;
  const cost = energy > 0 ? `, ${fullFigure(wholeEnergy(energy, energyUnit), 'energy/t', units)}` : '';
  return counted(ticks, 'tick') + cost;
}
