import type { Catalog } from '../../model/catalog/catalog.ts';
import { type Good, goodOf, idOf, mediumOf, modOf, pathOf } from './good.ts';

/** The game's own things that are mined, grown or dropped, by the cost of one. An iron ore costs 1. */
const GAME_ITEMS: readonly (readonly [cost: number, paths: string])[] = [
  [0.05, 'cobblestone cobbled_deepslate dirt netherrack snowball'],
  [
    0.3,
    `sand red_sand gravel andesite diorite granite tuff calcite basalt blackstone sandstone red_sandstone mud ice
    soul_sand soul_soil end_stone clay_ball clay flint grass_block moss_block dripstone_block pointed_dripstone
    sugar_cane bamboo cactus kelp seagrass vine short_grass grass fern wheat carrot potato beetroot melon_slice melon
    pumpkin sweet_berries glow_berries cocoa_beans brown_mushroom red_mushroom crimson_fungus warped_fungus`,
  ],
  [
    1,
    `coal apple nether_wart chorus_fruit sea_pickle lily_pad glow_lichen egg feather leather string bone rotten_flesh
    spider_eye ink_sac white_wool beef porkchop chicken mutton rabbit cod salmon honeycomb dandelion poppy blue_orchid
    allium azure_bluet red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy cornflower lily_of_the_valley
    sunflower lilac rose_bush peony pink_petals magma_block packed_ice`,
  ],
  [1.5, 'redstone'],
  [
    3,
    `lapis_lazuli quartz glowstone_dust amethyst_shard gunpowder slime_ball obsidian glow_ink_sac prismarine_shard
    prismarine_crystals rabbit_hide pufferfish tropical_fish poisonous_potato magma_cream cobweb sculk blue_ice`,
  ],
  [8, 'glowstone blaze_rod breeze_rod ender_pearl crying_obsidian phantom_membrane rabbit_foot amethyst_cluster'],
  [40, 'diamond emerald ghast_tear shulker_shell nautilus_shell turtle_scute armadillo_scute wet_sponge wither_rose'],
  [150, 'ancient_debris wither_skeleton_skull echo_shard dragon_breath totem_of_undying'],
  [600, 'nether_star heart_of_the_sea'],
];
const GAME_COSTS = new Map<string, number>(
  GAME_ITEMS.flatMap(([cost, paths]) => paths.split(/\s+/).map((path) => [`minecraft:${path}`, cost] as const)),
);

/** What an ore costs, by the material in its name. Any other costs 1. */
const RARE_ORES: readonly (readonly [RegExp, number])[] = [
  [/debris|netherite/, 150],
  [/diamond|emerald|iridium/, 40],
  [/platinum|sheldonite|tungsten|titanium|uranium|ruby|sapphire|peridot|monazite/, 10],
  [/lapis|redstone/, 8],
  [/gold|silver|quartz|antimony/, 3],
];
/** A raw metal costs more than its ore, which can be made to give several. */
const RAW_METAL = 1.5;
/** The plain ore wins a tie with its deepslate, nether and end forms. */
const OTHER_STONE = 1.05;

const PUMPED: readonly (readonly [RegExp, number])[] = [
  [/^water$/, 0.001],
  [/^(lava|milk|honey)$/, 1],
  [/^(still_)?(crude_)?oil$/, 2],
  // Steam drives machines, and is brought in as energy is.
  [/^steam$/, 2.5],
];
const GROWN = /^(?!stripped_).*_(log|stem|sapling|leaves|seeds)$|^sap$/;
const GROWN_TAG = /^#(c|forge):(crops|seeds|mushrooms)(\/|$)|^#minecraft:(saplings|leaves|(small_)?flowers)$/;
const ORE_TAG = /^#(c|forge):(ores(\/|$)|\w+_ores$)/;
const RAW_METAL_TAG = /^#(c|forge):(raw_materials(\/|$)|raw_\w+_ores$)/;

export interface RawMaterials {
  /** Undefined for what is not mined, pumped, grown or dropped. */
  costOf(good: Good): number | undefined;
  isOre(good: Good): boolean;
}

export function rawMaterialsOf(catalog: Catalog): RawMaterials {
  const tags = catalog.tagIds('item');
  const tagged = (pattern: RegExp): Set<Good> =>
    new Set(
      tags.flatMap((tag) => (pattern.test(tag) ? catalog.members(tag, 'item') : [])).map((id) => goodOf('item', id)),
    );
  const [ores, metals, grown] = [ORE_TAG, RAW_METAL_TAG, GROWN_TAG].map(tagged);
  const isMetal = (good: Good): boolean => metals.has(good) || /^item minecraft:raw_(iron|gold|copper)$/.test(good);
  // Mods call their half-processed goods ores too.
  const isOre = (good: Good): boolean =>
    !isMetal(good) && (ores.has(good) || /^item (?!.*(crushed|purified|washed|dirty|poor)_).*_ore$/.test(good));
  return {
    isOre,
    costOf(good) {
      const path = pathOf(good);
      if (mediumOf(good) === 'fluid') return PUMPED.find(([pattern]) => pattern.test(path))?.[1];
      const listed = GAME_COSTS.get(idOf(good));
      if (listed !== undefined) return listed;
      if (isOre(good) || isMetal(good) || path.startsWith('resource_node')) {
        const rarity = RARE_ORES.find(([pattern]) => pattern.test(path))?.[1] ?? 1;
        return rarity * (isMetal(good) ? RAW_METAL : /^(deepslate|nether|end)_/.test(path) ? OTHER_STONE : 1);
      }
      if (!grown.has(good) && (!GROWN.test(path) || path.includes('stripped'))) return undefined;
      return modOf(idOf(good)) === 'minecraft' && path.startsWith('oak_') ? 0.5 : 0.55;
    },
  };
}
