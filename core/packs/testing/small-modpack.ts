import type { Files } from './small-packs.ts';
import { zipOf } from './small-packs.ts';

export function modsToml(id: string, name: string, more = ''): string {
  return `modLoader="javafml"\n[[mods]]\nmodId="${id}"\ndisplayName="${name}"\nversion="1.0"\n${more}`;
}

/** Ore is crushed by Mekanism's machine. */
const MINE_MOD: Files = {
  'META-INF/neoforge.mods.toml': modsToml('mine', 'Deep Mining'),
  'assets/mine/lang/en_us.json': { 'block.mine.ore': 'Tin Ore', 'item.mine.dust': 'Tin Dust' },
  'data/c/tags/item/dusts/tin.json': { values: ['mine:dust'] },
  'data/mine/recipe/crush.json': {
    type: 'mekanism:crushing',
    input: { item: 'mine:ore', count: 1 },
    output: { id: 'mine:dust', count: 2 },
  },
};

/** That dust is cast in a machine of the mod's own, whose format has to be guessed. */
const CAST_MOD: Files = {
  'META-INF/neoforge.mods.toml': modsToml('cast', 'Fine Casting'),
  'assets/cast/lang/en_us.json': { 'item.cast.gear': 'Tin Gear', 'item.cast.rod': 'Tin Rod' },
  ...Object.fromEntries(
    ['gear', 'rod'].map((part) => [
      `data/cast/recipe/${part}.json`,
      {
        type: 'cast:caster',
        'neoforge:conditions': [{ type: 'neoforge:mod_loaded', modid: 'mine' }],
        ingredient: { tag: 'c:dusts/tin', count: 2 },
        result: { id: `cast:${part}` },
        heat: 3,
        energy: 600,
      },
    ]),
  ),
};

/** An instance with two mods, a library, a broken jar and a script, by path. */
export const SMALL_MODPACK: Readonly<Record<string, Uint8Array | string>> = {
  'mods/mine.jar': zipOf(MINE_MOD),
  'mods/cast.jar': zipOf(CAST_MOD),
  'mods/library.jar': zipOf({ 'META-INF/neoforge.mods.toml': modsToml('library', 'Library'), 'a/B.class': 'code' }),
  'mods/broken.jar': 'PK and no more',
  'kubejs/server_scripts/main.js': 'ServerEvents.recipes(event => event.remove({ mod: "cast" }))',
};
