import type { IdOrTag, RecipeEntry } from './catalog-data.ts';

/** The ids and tags of items, or of fluids, that a recipe's entry names. */
export function patternsOf(entry: RecipeEntry, of: 'item' | 'fluid'): readonly IdOrTag[] {
  if ('item' in entry) return of === 'item' ? [entry.item, ...(entry.or ?? [])] : [];
  return of === 'fluid' ? [entry.fluid] : [];
}
