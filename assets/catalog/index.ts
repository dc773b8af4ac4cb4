import type { CatalogData } from '../../core/model/catalog/catalog-data.ts';
import { COOKING } from './cooking.ts';
import { FUELS } from './fuels.ts';
import { ITEMS } from './items.ts';
import { MACHINE_RECIPES } from './machine-recipes.ts';
import { ITEM_TAGS } from './tags.ts';

/** What every scenario can use without declaring it. */
export const BUILT_IN: Required<CatalogData> = {
  items: ITEMS,
  fluids: [
    { id: 'minecraft:water', colour: '#3f8cf4', temperature: 300 },
    { id: 'minecraft:lava', colour: '#f2661b', temperature: 1300, fuelEnergy: 60_000 },
    { id: 'minecraft:milk', colour: '#e6dfcf', temperature: 300 },
    { id: 'tickworks:honey', colour: '#e9a91e', temperature: 300 },
    { id: 'tickworks:steam', colour: '#a9bccb', temperature: 373 },
  ],
  fuels: FUELS,
  tags: [
    ...ITEM_TAGS,
    { id: 'minecraft:water', of: 'fluid', values: ['minecraft:water'] },
    { id: 'minecraft:lava', of: 'fluid', values: ['minecraft:lava'] },
  ],
  recipes: [...MACHINE_RECIPES, ...COOKING],
  containers: [
    { empty: 'minecraft:bucket', full: '{namespace}:{path}_bucket', amount: 1 },
    { empty: 'minecraft:glass_bottle', full: 'minecraft:potion', fluid: 'minecraft:water', amount: '1/3' },
    { empty: 'minecraft:glass_bottle', full: 'minecraft:honey_bottle', fluid: 'tickworks:honey', amount: '1/3' },
  ],
  fluidProperties: [{ id: 'temperature', name: 'Temperature', unit: 'K', default: 300, merge: 'average' }],
  furnaceTypes: [
    { id: 'furnace', name: 'Furnace', burn: 1, cooks: 'minecraft:smelting' },
    { id: 'blast', name: 'Blast furnace', burn: 2, cooks: 'minecraft:blasting' },
    { id: 'smoker', name: 'Smoker', burn: 2, cooks: 'minecraft:smoking' },
  ],
  machineTypes: [],
  generatorTypes: [],
  heatBlacklist: [],
};
