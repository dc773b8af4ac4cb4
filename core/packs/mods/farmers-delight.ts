import { isRecord } from '../../base/plain-data.ts';
import { kept } from '../formats/amounts.ts';
import type { RecipeFormat } from '../formats/format.ts';
import { HANDWORK_TICKS, NOT_A_MACHINE } from '../formats/format.ts';
import { readLayout } from '../formats/layout.ts';
import { remainderOf, withRemainders } from '../formats/remainders.ts';
import { namespaceOf } from '../json.ts';
import type { ModSupport } from './mod-support.ts';
import { machinesOf } from './mod-support.ts';

const MOD = 'farmersdelight';

/** The mod has in code what a dish is served in, unless its recipe says. Most come in a bowl. */
const IN_A_BOTTLE = /^farmersdelight:(apple_cider|hot_cocoa|glow_berry_custard)$/;
const IN_NOTHING = /^farmersdelight:(cabbage_rolls|dumplings)$/;

function usualContainer(dish: string): string | undefined {
  if (IN_A_BOTTLE.test(dish)) return 'minecraft:glass_bottle';
  return IN_NOTHING.test(dish) ? undefined : (remainderOf(dish) ?? 'minecraft:bowl');
}

const cooking: RecipeFormat = (file) => {
  const body = readLayout(file, {
    inputs: { ingredients: 'items' },
    outputs: { result: 'item' },
    ticks: ['cookingtime', 200],
    note: 'It needs heat from below.',
  });
  const [dish] = body.outputs;
  if (!dish || !('item' in dish)) return body;
  const [given] = file.outputs(file.get('container'));
  const container = given && 'item' in given ? given.item : usualContainer(dish.item);
  // Another mod's dish has its container in that mod's code.
  const guessed = !given && ![MOD, 'minecraft'].includes(namespaceOf(dish.item));
  const { recipes } = withRemainders({ ...body, guessed }, file.context);
  const served = container ? [{ item: container, count: dish.count }] : [];
  return { recipes: recipes.map((recipe) => ({ ...recipe, inputs: [...recipe.inputs, ...served] })) };
};

/** A tool is an ingredient, an action such as `axe_strip`, or a list of these. */
function toolOf(raw: unknown): unknown {
  if (Array.isArray(raw)) return raw.map(toolOf);
  if (!isRecord(raw) || typeof raw.action !== 'string') return raw;
  const [tool] = raw.action.split('_');
  return tool === 'shears' ? 'minecraft:shears' : tool === 'knife' ? `#${MOD}:tools/knives` : `#minecraft:${tool}s`;
}

const cutting: RecipeFormat = (file) => {
  const body = readLayout(file, {
    inputs: { ingredients: 'items' },
    outputs: { result: 'items' },
    ticks: HANDWORK_TICKS,
  });
  return { ...body, inputs: [...body.inputs, kept(file.input(toolOf(file.need('tool'))))] };
};

export const farmersDelight: ModSupport = {
  id: MOD,
  formats: { cooking, cutting, food_serving: NOT_A_MACHINE },

  *remainders(recipes) {
    for (const { type, result, container } of recipes) {
      const dish = isRecord(result) && String(result.id ?? result.item);
      if (type !== `${MOD}:cooking` || container || !dish || namespaceOf(dish) !== MOD) continue;
      const left = usualContainer(dish);
      if (left) yield [dish, left];
    }
  },

  machines: () =>
    machinesOf(MOD, [
      ['Cooking Pot', 'cooking'],
      ['Cutting Board', 'cutting'],
    ]),
};
