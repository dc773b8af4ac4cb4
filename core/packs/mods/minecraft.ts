import { crafting } from '../formats/crafting.ts';
import type { RecipeFormat } from '../formats/format.ts';
import { HANDWORK_TICKS } from '../formats/format.ts';
import { laidOut } from '../formats/layout.ts';
import { whole } from '../json.ts';
import { Skip } from '../pack.ts';
import type { ModSupport } from './mod-support.ts';

function cooking(usualTicks: number): RecipeFormat {
  return (file) => {
    const inputs = [{ ...file.input(file.need('ingredient')), count: 1 }];
    const [made] = file.outputs(file.need('result'));
    const { mods } = file.context;
    // The game itself ignores the count, but these loaders honour it.
    const isCounted = mods.has('forge') || mods.has('neoforge');
    file.ignoreRest();
    return {
      // Only this spelling counts: the game takes no notice of "cookingTime".
      ticks: whole(file.json.cookingtime ?? usualTicks, 'cookingtime'),
      inputs,
      outputs: made ? [isCounted ? made : { ...made, count: 1 }] : [],
    };
  };
}

const stonecutting: RecipeFormat = (file) => {
  const result = file.need('result');
  const inputs = [{ ...file.input(file.need('ingredient')), count: 1 }];
  // Before 1.20.5 the count stands beside the result.
  const outputs = file.outputs(typeof result === 'string' ? { item: result, count: file.get('count') } : result);
  file.ignoreRest();
  return { ticks: HANDWORK_TICKS, inputs, outputs };
};

const smithing = laidOut({
  inputs: { 'template?': 'item', base: 'item', addition: 'item' },
  outputs: { result: 'item' },
  ticks: HANDWORK_TICKS,
});

export const minecraft: ModSupport = {
  id: 'minecraft',
  formats: {
    smelting: cooking(200),
    blasting: cooking(100),
    smoking: cooking(100),
    campfire_cooking: cooking(100),
    crafting_shaped: crafting,
    crafting_shapeless: crafting,
    'kubejs:shaped': crafting,
    'kubejs:shapeless': crafting,
    stonecutting,
    smithing,
    smithing_transform: smithing,
  },
  anyType: ({ type }) => {
    throw new Skip(`The recipe type ${type} is not supported.`);
  },
};
