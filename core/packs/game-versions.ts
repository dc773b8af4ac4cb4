import { BUILT_IN } from '../../assets/catalog/index.ts';

/** The game's items by the version that brought them, the newest first. */
const BROUGHT_BY: readonly (readonly [version: number, names: RegExp])[] = [
  [21, /pale_|resin|^mace$|^(chiseled_|polished_)?tuff_|copper_(bulb|door|grate|trapdoor)|chiseled_copper/],
  [20, /cherry|bamboo_|hanging_sign|torchflower|pitcher|^brush$/],
  [19, /mangrove|chest_boat|^mud|_mud/],
  [17, /deepslate|copper|^raw_(iron|gold)|azalea|amethyst|candle|^moss_|^tuff$|^calcite$/],
  [16, /crimson|warped|nether_gold|netherite|blackstone|basalt/],
];

/** The version that brought one of the game's items, as the 20 of 1.20.1; 0 for one that is older than all of these. */
export function firstGameWith(id: string): number {
  const [namespace, path] = id.split(':');
  return (namespace === 'minecraft' && BROUGHT_BY.find(([, names]) => names.test(path))?.[0]) || 0;
}

/** The built-in item tags that differ in an older game, each with the members that it has there. */
export function tagsOfOlderGame(game: number): Map<string, readonly string[]> {
  const tags = new Map<string, readonly string[]>();
  for (const { id, of, values } of BUILT_IN.tags) {
    const kept = values.filter((value) => firstGameWith(value) <= game);
    if (of !== 'fluid' && kept.length < values.length) tags.set(id, kept);
  }
  return tags;
}
