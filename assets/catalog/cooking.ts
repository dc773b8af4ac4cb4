import { fullId, wordsFromId } from '../../core/base/id.ts';
import type { Recipe } from '../../core/model/catalog/catalog-data.ts';
import { ids } from './ids.ts';
import { ARMOUR_FORMS, COLOURS, each, TOOL_FORMS } from './tags.ts';

/** Each input, with what it becomes. */
type Cookings = Readonly<Record<string, string>>;

const ORES: Cookings = {
  raw_iron: 'iron_ingot',
  raw_gold: 'gold_ingot',
  raw_copper: 'copper_ingot',
  '#iron_ores': 'iron_ingot',
  '#gold_ores': 'gold_ingot',
  '#copper_ores': 'copper_ingot',
  '#coal_ores': 'coal',
  '#diamond_ores': 'diamond',
  '#emerald_ores': 'emerald',
  '#lapis_ores': 'lapis_lazuli',
  '#redstone_ores': 'redstone',
  nether_quartz_ore: 'quartz',
  ancient_debris: 'netherite_scrap',
};

const FOODS: Cookings = {
  beef: 'cooked_beef',
  porkchop: 'cooked_porkchop',
  chicken: 'cooked_chicken',
  mutton: 'cooked_mutton',
  rabbit: 'cooked_rabbit',
  cod: 'cooked_cod',
  salmon: 'cooked_salmon',
  potato: 'baked_potato',
  kelp: 'dried_kelp',
};

const MATERIALS: Cookings = {
  '#logs_that_burn': 'charcoal',
  '#smelts_to_glass': 'glass',
  cobblestone: 'stone',
  stone: 'smooth_stone',
  cobbled_deepslate: 'deepslate',
  stone_bricks: 'cracked_stone_bricks',
  sandstone: 'smooth_sandstone',
  red_sandstone: 'smooth_red_sandstone',
  quartz_block: 'smooth_quartz',
  basalt: 'smooth_basalt',
  clay_ball: 'brick',
  clay: 'terracotta',
  netherrack: 'nether_brick',
  cactus: 'green_dye',
  sea_pickle: 'lime_dye',
  wet_sponge: 'sponge',
  chorus_fruit: 'popped_chorus_fruit',
  nether_bricks: 'cracked_nether_bricks',
  deepslate_bricks: 'cracked_deepslate_bricks',
  deepslate_tiles: 'cracked_deepslate_tiles',
  polished_blackstone_bricks: 'cracked_polished_blackstone_bricks',
  ...Object.fromEntries(COLOURS.split(' ').map((colour) => [`${colour}_terracotta`, `${colour}_glazed_terracotta`])),
};

/** Tools and armour, which melt down to one nugget. */
function scrap(metal: string, gear: string): Recipe[] {
  const [item, ...or] = ids(gear);
  const process = { inputs: [{ item, or }], outputs: [{ item: `minecraft:${metal}_nugget` }] };
  return [
    {
      id: `minecraft:${metal}_nugget_from_smelting`,
      name: `Smelt ${metal} gear`,
      type: 'minecraft:smelting',
      ticks: 200,
      ...process,
    },
    {
      id: `minecraft:${metal}_nugget_from_blasting`,
      name: `Blast ${metal} gear`,
      type: 'minecraft:blasting',
      ticks: 100,
      ...process,
    },
  ];
}

const TAG_WORDS: Cookings = { '#logs_that_burn': 'logs', '#smelts_to_glass': 'sand' };

function recipes(type: string, verb: string, ticks: number, cookings: Cookings): Recipe[] {
  return Object.entries(cookings).map(([input, output]) => {
    const source = TAG_WORDS[input] ?? input.replace(/^#(.*)s$/, '$1');
    return {
      id: `minecraft:${output}_from_${type}_${source}`,
      name: `${verb} ${wordsFromId(source).toLowerCase()}`,
      type: `minecraft:${type}`,
      ticks,
      inputs: [{ item: fullId(input) }],
      outputs: [{ item: fullId(output) }],
    };
  });
}

/** The common furnace recipes of Minecraft 1.21. */
export const COOKING: readonly Recipe[] = [
  ...recipes('smelting', 'Smelt', 200, { ...ORES, ...MATERIALS }),
  ...recipes('smelting', 'Cook', 200, FOODS),
  ...recipes('blasting', 'Blast', 100, ORES),
  ...recipes('smoking', 'Smoke', 100, FOODS),
  ...scrap('iron', `${each('iron', `${TOOL_FORMS} ${ARMOUR_FORMS} *_horse_armor`)} ${each('chainmail', ARMOUR_FORMS)}`),
  ...scrap('gold', each('golden', `${TOOL_FORMS} ${ARMOUR_FORMS} *_horse_armor`)),
];
