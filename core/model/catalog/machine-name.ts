import { wordsFromId } from '../../base/id.ts';
import type { Recipe } from './catalog-data.ts';

/** The name of the machine that runs a recipe in the game, where the recipe tells. */
export function machineNameOf({ type }: Recipe): string | undefined {
  if (type === undefined || type === 'tickworks:machine') return undefined;
  return /:(crafting_shape|padded$)/.test(type) ? 'Crafting' : wordsFromId(type);
}
