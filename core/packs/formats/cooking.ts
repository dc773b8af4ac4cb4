import { onlyKeys, whole } from '../json.ts';
import { Skip } from '../pack.ts';
import { COMMON_KEYS, type RecipeFormat } from './format.ts';
import { ingredient, result } from './stacks.ts';

export const cooking: RecipeFormat = {
  types: /^minecraft:(smelting|blasting|smoking|campfire_cooking)$/,
  read(json, type, { mods }) {
    onlyKeys(json, [...COMMON_KEYS, 'ingredient', 'result', 'cookingtime', 'experience']);
    const { item, count = 1 } = result(json.result);
    // The game itself ignores the count, but these loaders honour it.
    if (count > 1 && (mods.has('forge') || mods.has('neoforge'))) {
      throw new Skip('A furnace that makes several items at once is not modelled.');
    }
    return {
      ticks: whole(json.cookingtime ?? (type === 'minecraft:smelting' ? 200 : 100), 'cookingtime'),
      inputs: [ingredient(json.ingredient)],
      outputs: [{ item }],
    };
  },
};
