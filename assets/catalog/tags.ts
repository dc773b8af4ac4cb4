import type { TagDefinition } from '../../core/model/catalog/catalog-data.ts';
import { ids } from './ids.ts';

const TREES = 'oak spruce birch jungle acacia dark_oak mangrove cherry';
const FUNGI = 'crimson warped';
const WOODS = `${TREES} bamboo ${FUNGI}`;
export const COLOURS =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black';

/** Each form with each material in place of its `*`. */
export function each(materials: string, forms: string): string {
  return materials.replace(/\S+/g, (material) => forms.replaceAll('*', material));
}

export const TOOL_FORMS = '*_shovel *_sword *_hoe *_axe *_pickaxe';
export const ARMOUR_FORMS = '*_helmet *_chestplate *_leggings *_boots';
const STEMS = '*_stem *_hyphae stripped_*_stem stripped_*_hyphae';
const WOODEN_PARTS = '*_planks *_stairs *_slab *_door *_trapdoor *_pressure_plate *_button *_fence *_fence_gate';

const MEMBERS: Readonly<Record<string, string>> = {
  logs_that_burn: each(TREES, '*_log *_wood stripped_*_log stripped_*_wood'),
  logs: `#logs_that_burn ${each(FUNGI, STEMS)}`,
  bamboo_blocks: 'bamboo_block stripped_bamboo_block',
  planks: each(WOODS, '*_planks'),
  wooden_stairs: each(WOODS, '*_stairs'),
  wooden_slabs: each(WOODS, '*_slab'),
  wooden_doors: each(WOODS, '*_door'),
  wooden_trapdoors: each(WOODS, '*_trapdoor'),
  wooden_pressure_plates: each(WOODS, '*_pressure_plate'),
  wooden_buttons: each(WOODS, '*_button'),
  wooden_fences: each(WOODS, '*_fence'),
  fence_gates: each(WOODS, '*_fence_gate'),
  signs: each(WOODS, '*_sign'),
  hanging_signs: each(WOODS, '*_hanging_sign'),
  boats: `${each(TREES, '*_boat *_chest_boat')} bamboo_raft bamboo_chest_raft`,
  saplings: `${each(TREES.replace('mangrove', ''), '*_sapling')} mangrove_propagule azalea flowering_azalea`,
  non_flammable_wood: each(FUNGI, `${STEMS} ${WOODEN_PARTS} *_sign *_hanging_sign`),
  banners: each(COLOURS, '*_banner'),
  wool: each(COLOURS, '*_wool'),
  wool_carpets: each(COLOURS, '*_carpet'),
  coals: 'coal charcoal',
  smelts_to_glass: 'sand red_sand',
  coal_ores: 'coal_ore deepslate_coal_ore',
  copper_ores: 'copper_ore deepslate_copper_ore',
  iron_ores: 'iron_ore deepslate_iron_ore',
  gold_ores: 'gold_ore deepslate_gold_ore nether_gold_ore',
  diamond_ores: 'diamond_ore deepslate_diamond_ore',
  emerald_ores: 'emerald_ore deepslate_emerald_ore',
  lapis_ores: 'lapis_ore deepslate_lapis_ore',
  redstone_ores: 'redstone_ore deepslate_redstone_ore',
};

/** The item tags of Minecraft 1.21 that its fuels and cooking recipes rest on. */
export const ITEM_TAGS: readonly TagDefinition[] = Object.entries(MEMBERS).map(([name, members]) => ({
  id: `minecraft:${name}`,
  values: ids(members),
}));
