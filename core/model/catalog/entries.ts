import { parseFluidAmount } from '../../base/fluid-amount.ts';
import type { Catalog } from './catalog.ts';
import type { IdOrTag, RecipeEntry } from './catalog-data.ts';

/** The ids and tags of items, or of fluids, that a recipe's entry names. */
export function patternsOf(entry: RecipeEntry, of: 'item' | 'fluid'): readonly IdOrTag[] {
  if ('item' in entry) return of === 'item' ? [entry.item, ...(entry.or ?? [])] : [];
  return of === 'fluid' ? [entry.fluid] : [];
}

/** A tag with one member goes by that member's name. */
export function entryName(entry: RecipeEntry, catalog: Catalog): string {
  const pattern = 'item' in entry ? entry.item : entry.fluid;
  const members = catalog.members(pattern, 'item' in entry ? 'item' : 'fluid');
  return catalog.nameOf(members.length === 1 ? members[0] : pattern);
}

/** What one craft takes or gives of an entry in the long run: items, or buckets. */
export function meanAmount(entry: RecipeEntry): number {
  return ('item' in entry ? (entry.count ?? 1) : parseFluidAmount(entry.amount).valueOf()) * (entry.chance ?? 1);
}
