import type { ItemDefinition } from '../../core/model/catalog/catalog-data.ts';
import { ids } from './ids.ts';
import { ITEM_TAGS } from './tags.ts';

function stacking(stackSize: number, items: string): ItemDefinition[] {
  const members = (entry: string): readonly string[] =>
    ITEM_TAGS.find(({ id }) => `#${id}` === entry)?.values ?? [entry];
  return ids(items)
    .flatMap(members)
    .map((id) => ({ id, stackSize }));
}

const TOOLS = 'wooden stone iron golden diamond netherite'.replace(
  /\S+/g,
  '$&_shovel $&_sword $&_hoe $&_axe $&_pickaxe',
);

/** Only what differs from a plain item: one that stacks to 64 and is named after its id. */
export const ITEMS: readonly ItemDefinition[] = [
  ...stacking(
    16,
    'bucket snowball egg ender_pearl honey_bottle written_book armor_stand #signs #hanging_signs #banners',
  ),
  ...stacking(1, `water_bucket lava_bucket milk_bucket bow crossbow fishing_rod shears #boats ${TOOLS}`),
  { id: 'minecraft:potion', name: 'Water Bottle', stackSize: 1 },
  { id: 'minecraft:beef', name: 'Raw Beef' },
  { id: 'minecraft:cooked_beef', name: 'Steak' },
  { id: 'minecraft:quartz', name: 'Nether Quartz' },
  { id: 'tickworks:portable_tank', stackSize: 16, fluidCapacity: 4 },
  { id: 'tickworks:battery_cell', stackSize: 16, energyCapacity: 10_000 },
];
