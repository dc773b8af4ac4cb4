import type { Catalog } from '../../model/catalog/catalog.ts';
import { modOf } from './good.ts';

/** Those that a plan can be told to leave out. */
export function modsAndTiers({ recipes, machineTypes }: Catalog): Record<'mods' | 'tiers', string[]> {
  const distinct = (words: readonly (string | undefined)[]): string[] =>
    [...new Set(words)].flatMap((word) => word || []);
  return {
    mods: distinct(recipes.map(({ id }) => modOf(id))).sort(),
    tiers: distinct(machineTypes.map(({ tier }) => tier)),
  };
}
