import type { Catalog } from './catalog.ts';

/** The game's item that a conventional tag holds, where the tag is not named after it. */
const NAMED_OTHERWISE = new Map(
  Object.entries({
    glass_blocks: 'glass',
    'rods/wooden': 'stick',
    wood_sticks: 'stick',
    'gems/lapis': 'lapis_lazuli',
    'gems/amethyst': 'amethyst_shard',
    'gems/prismarine': 'prismarine_crystals',
    'dusts/redstone': 'redstone',
    'ores/quartz': 'nether_quartz_ore',
    'ores/netherite_scrap': 'ancient_debris',
    'sands/red': 'red_sand',
    'cobblestones/deepslate': 'cobbled_deepslate',
    slimeballs: 'slime_ball',
    mushrooms: 'brown_mushroom',
    small_flowers: 'poppy',
    flowers: 'poppy',
    leaves: 'oak_leaves',
    stone_crafting_materials: 'cobblestone',
    soul_fire_base_blocks: 'soul_sand',
  }),
);
/** After a slash, these mean the plain form. */
const PLAIN = /\/(normal|wooden|cheap|colorless|silica)$/;

function pathsFor(name: string): string[] {
  const special = NAMED_OTHERWISE.get(name) ?? NAMED_OTHERWISE.get(name.replace(PLAIN, ''));
  if (special) return [special];
  const [group, material] = name.replace(PLAIN, '').split('/');
  const one = group.replace(/s$/, '');
  const named = material ? `${material}_${one}` : one;
  const byGroup = new Map([
    ['raw_materials', [`raw_${material}`]],
    ['storage_blocks', [`${material}_block`]],
    ['gems', [material]],
    ['crops', [material]],
    ['ores', [named, `deepslate_${named}`]],
  ]);
  return byGroup.get(group) ?? [named];
}

/** Gives the game's own things that a conventional tag is likely to hold: `#c:ingots/iron` suggests the iron ingot. */
export function memberSuggester(catalog: Catalog): (tag: string, of?: 'item' | 'fluid') => string[] {
  let known: Record<'item' | 'fluid', ReadonlySet<string>> | undefined;
  return (tag, of = 'item') => {
    known ??= { item: new Set(catalog.itemIds), fluid: new Set(catalog.fluidIds) };
    const ids = known[of];
    return pathsFor(tag.slice(tag.indexOf(':') + 1))
      .map((path) => `minecraft:${path}`)
      .filter((id) => ids.has(id));
  };
}
