import { parseFluidAmount } from '../../core/amounts/fluid-amount.ts';
import { formatNumber } from '../../core/amounts/format.ts';
import type { Catalog } from '../../core/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../core/catalog/catalog-data.ts';
import { exactWords } from '../ui/exact-words.ts';

export function entryName(entry: RecipeEntry, catalog: Catalog): string {
  return catalog.nameOf('item' in entry ? entry.item : entry.fluid);
}

/** Such as `2 Iron Ore + 0.5 B Water → Iron Dust + Gold Nugget (25%)`. */
export function recipeWords({ inputs, outputs }: Recipe, catalog: Catalog): string {
  const words = (entry: RecipeEntry): string => {
    const { chance = 1 } = entry;
    const amount =
      'item' in entry ? (entry.count ?? 1) : `${exactWords(parseFluidAmount(entry.amount).toFraction())} B`;
    const odds = chance === 0 && inputs.includes(entry) ? 'catalyst' : `${formatNumber(chance * 100)}%`;
    return `${amount === 1 ? '' : `${amount} `}${entryName(entry, catalog)}${chance < 1 ? ` (${odds})` : ''}`;
  };
  return [inputs, outputs].map((entries) => entries.map(words).join(' + ') || 'nothing').join(' → ');
}
