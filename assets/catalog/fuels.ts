import type { FuelDefinition } from '../../core/model/catalog/catalog-data.ts';
import { ids } from './ids.ts';

function burning(burnTime: number, items: string): FuelDefinition[] {
  return ids(items).map((item) => ({ item, burnTime }));
}

/** The fuel table of Minecraft 1.21. */
export const FUELS: readonly FuelDefinition[] = [
  { item: 'minecraft:lava_bucket', burnTime: 20_000, remainder: 'minecraft:bucket' },
  ...burning(16_000, 'coal_block'),
  ...burning(4001, 'dried_kelp_block'),
  ...burning(2400, 'blaze_rod'),
  ...burning(1600, 'coal charcoal'),
  ...burning(1200, '#boats'),
  ...burning(800, '#hanging_signs'),
  ...burning(
    300,
    `#logs #bamboo_blocks #planks #wooden_stairs #wooden_trapdoors #wooden_pressure_plates #wooden_fences
    #fence_gates #banners bamboo_mosaic bamboo_mosaic_stairs note_block bookshelf chiseled_bookshelf lectern jukebox
    chest trapped_chest crafting_table daylight_detector bow crossbow fishing_rod ladder loom barrel
    cartography_table fletching_table smithing_table composter mangrove_roots`,
  ),
  ...burning(200, '#signs #wooden_doors wooden_shovel wooden_sword wooden_hoe wooden_axe wooden_pickaxe'),
  ...burning(150, '#wooden_slabs bamboo_mosaic_slab'),
  ...burning(100, '#wool #wooden_buttons #saplings stick bowl dead_bush'),
  ...burning(67, '#wool_carpets'),
  ...burning(50, 'bamboo scaffolding'),
  // Last, so that it takes the Nether's woods back out of the tags above.
  ...burning(0, '#non_flammable_wood'),
];
