import type { Entries } from '../../base/plain-data.ts';
import type { FluidDefinition, Recipe } from '../../model/catalog/catalog-data.ts';
import { CONDITION_KEYS, type LoadedPacks } from '../conditions.ts';

export type RecipeBody = Pick<Recipe, 'ticks' | 'energy' | 'inputs' | 'outputs'>;

export interface FormatContext extends LoadedPacks {
  /** The items that an id or `#tag` stands for. */
  readonly members: (pattern: string) => readonly string[];
}

/** One family of recipe files. */
export interface RecipeFormat {
  /** Matches the full ids of the recipe types that it reads. */
  readonly types: RegExp;
  /** Throws a `Skip` for what it cannot read faithfully. A generator's recipe gives the energy in a fluid. */
  readonly read: (json: Entries, type: string, surroundings: FormatContext) => RecipeBody | { fuel: FluidDefinition };
}

/** Keys of any recipe that change nothing about what it takes and makes. */
export const COMMON_KEYS = ['type', 'group', 'category', 'show_notification', ...CONDITION_KEYS];

/** Work done by hand takes no time in the game, and a machine must take some. */
export const HANDWORK_TICKS = 20;
