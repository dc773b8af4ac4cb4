import type { ItemDefinition } from '../../core/model/catalog/catalog-data.ts';
import { ids } from './ids.ts';
import { ARMOUR_FORMS, COLOURS, each, ITEM_TAGS, TOOL_FORMS } from './tags.ts';

function stacking(stackSize: number, items: string): ItemDefinition[] {
  const members = (entry: string): readonly string[] =>
    ITEM_TAGS.find(({ id }) => `#${id}` === entry)?.values ?? [entry];
  return ids(items)
    .flatMap(members)
    .map((id) => ({ id, stackSize }));
}

const TOOLS = each('wooden stone iron golden diamond netherite', TOOL_FORMS);

/**
 * Items that the first release took to stack to 64. A file of that time may start with more of them than now fit,
 * and must still open.
 */
export const RESTACKED: ReadonlySet<string> = new Set(
  ids(`${each('leather chainmail iron golden diamond netherite', ARMOUR_FORMS)} turtle_helmet elytra shield wolf_armor
    ${each('leather iron golden diamond', '*_horse_armor')} saddle carrot_on_a_stick warped_fungus_on_a_stick
    minecart ${each('chest furnace tnt hopper command_block', '*_minecart')}
    shulker_box ${each(COLOURS, '*_shulker_box *_bed')} bundle
    ${each('powder_snow pufferfish salmon cod tropical_fish axolotl tadpole', '*_bucket')}
    cake mushroom_stew rabbit_stew suspicious_stew beetroot_soup splash_potion lingering_potion
    flint_and_steel spyglass brush trident mace goat_horn totem_of_undying debug_stick
    writable_book enchanted_book knowledge_book
    ${each('flower creeper skull mojang globe piglin flow guster', '*_banner_pattern')}
    ${each('13 cat blocks chirp creator creator_music_box far mall mellohi stal strad ward 11 wait otherside relic 5 pigstep precipice', 'music_disc_*')}`),
);

/** Only what differs from a plain item: one that stacks to 64 and is named after its id. */
export const ITEMS: readonly ItemDefinition[] = [
  ...stacking(
    16,
    'bucket snowball egg ender_pearl honey_bottle written_book armor_stand #signs #hanging_signs #banners',
  ),
  ...stacking(1, `water_bucket lava_bucket milk_bucket bow crossbow fishing_rod shears #boats ${TOOLS}`),
  ...[...RESTACKED].map((id) => ({ id, stackSize: 1 })),
  { id: 'minecraft:potion', name: 'Water Bottle', stackSize: 1 },
  { id: 'minecraft:beef', name: 'Raw Beef' },
  { id: 'minecraft:cooked_beef', name: 'Steak' },
  { id: 'minecraft:quartz', name: 'Nether Quartz' },
  { id: 'tickworks:portable_tank', stackSize: 16, fluidCapacity: 4 },
  { id: 'tickworks:battery_cell', stackSize: 16, energyCapacity: 10_000 },
];
