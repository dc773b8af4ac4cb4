import { expect, it } from 'vitest';
import { catalogOf } from '../model/catalog/catalog.ts';
import { mergePacks } from './merge.ts';
import { collectPack } from './pack.ts';
import { isOfUse, openSource } from './sources/open-source.ts';
import { load, outcomeOf, smelting, ZINC_MOD, zipOf } from './testing/small-packs.ts';
import { zipEntries } from './zip.ts';

const SMELT = smelting('a:x', 'a:y');

it('reads names, icons and fuels, and reports what it could not use', async () => {
  const { data, icons, summaries, undefinedTags } = await load(ZINC_MOD);
  expect(catalogOf(data).recipe('zinc:plate')?.name).toBe('Zinc Plate (Crafting)');
  expect(catalogOf(data).burnTime('zinc:peat')).toBe(400);
  expect([...icons.keys()]).toEqual(['zinc:dust']);
  expect(summaries[0].skipped.map(({ file }) => file)).toEqual(['data/zinc/recipe/trim.json']);
  expect(undefinedTags).toEqual([{ tag: '#c:ingots/tin', of: 'item', recipes: 1 }]);
});

it.each(['mod/', 'data/', 'a\\b\\'])('finds a pack inside the folder %s', async (folder) => {
  const files = Object.entries(ZINC_MOD).map(([path, content]) => [folder + path, content]);
  const litter = { '__MACOSX/data/zinc/recipe/._grind.json': 'junk' };
  expect((await load({ ...Object.fromEntries(files), ...litter })).data).toEqual((await load(ZINC_MOD)).data);
});

it('lets a later pack replace a recipe, and lists overlays as skipped', async () => {
  const later = { 'data/a/recipe/r.json': smelting('a:x', 'a:z'), 'v2/data/a/recipe/r.json': SMELT };
  const { data, summaries } = await load({ 'data/a/recipes/r.json': SMELT }, later);
  expect(data.recipes?.map(({ outputs }) => outputs)).toEqual([[{ item: 'a:z' }]]);
  expect(summaries[0].skipped[0].reason).toBe('It is replaced by pack-2.');
  expect(summaries[1].skipped[0].reason).toContain('overlay');
});

it('appends, replaces, removes and nests tags, through a cycle', async () => {
  const optional = [
    { id: 'absent:x', required: false },
    { id: '#c:absent', required: false },
    { id: 'stone', required: false },
  ];
  const { data, undefinedTags } = await load(
    { 'data/c/tags/items/a.json': { values: ['m:one', '#c:b'] }, 'data/c/tags/items/b.json': { values: ['m:old'] } },
    {
      'data/c/tags/item/a.json': { values: optional },
      'data/c/tags/item/b.json': { replace: true, values: ['m:two', '#c:a'] },
      'data/c/tags/item/c.json': { values: ['#c:a'], remove: ['m:one'] },
      'data/minecraft/tags/item/coals.json': { replace: true, values: ['m:coke'] },
    },
  );
  const members = (tag: string) => [...catalogOf(data).members(tag, 'item')].sort();
  expect(members('#c:a')).toEqual(['m:one', 'm:two', 'minecraft:stone']);
  expect(members('#c:c')).toEqual(['m:two', 'minecraft:stone']);
  expect(members('#minecraft:coals')).toEqual(['m:coke']);
  expect(undefinedTags).toEqual([]);
});

it.each([
  { 'fabric:load_conditions': [{ condition: 'fabric:all_mods_loaded', values: ['minecraft', 'zinc'] }] },
  { 'fabric:load_conditions': { condition: 'fabric:tags_populated', values: ['c:ores/zinc'] } },
  { 'neoforge:conditions': [{ type: 'neoforge:item_exists', item: 'zinc:dust' }] },
  { conditions: [{ type: 'forge:not', value: { type: 'forge:tag_empty', tag: 'c:ores/zinc' } }] },
  { conditions: { 'reborncore:mod': 'zinc' } },
])('loads a recipe with %j only beside that mod', async (condition) => {
  const pack = { 'data/a/recipe/r.json': { ...SMELT, ...condition } };
  expect((await load(pack)).summaries[0].skipped[0].reason).toContain('load condition fails');
  expect((await load(pack, ZINC_MOD)).summaries[0].skipped).toEqual([]);
});

it('does not take a dependency for a loaded mod, nor guess at an unknown condition', async () => {
  const toml = { 'META-INF/neoforge.mods.toml': '[[mods]]\nmodId="own"\n[[dependencies.own]]\nmodId="dep"' };
  const needing = (condition: object) => outcomeOf({ ...SMELT, 'neoforge:conditions': [condition] }, toml);
  expect(await needing({ type: 'neoforge:mod_loaded', modid: 'own' })).toHaveProperty('id');
  expect(await needing({ type: 'neoforge:mod_loaded', modid: 'dep' })).toContain('"dep" is not loaded');
  expect(await needing({ type: 'neoforge:not', value: { type: 'own:config' } })).toContain('decided by the game');
});

it.each(['burning/tags/block', 'mine/burning/tags/blocks'])('reads Burning’s blacklist under %s', async (folder) => {
  const { data } = await load({
    [`data/${folder}/blacklist.json`]: { values: ['smoker', 'a:kiln'] },
    'data/mine/burning/dynamic_storage/kiln.json':
      '{ // Burning’s example has comments\n"type": "a:kiln", "lit_time": "t", "lit_duration": "d" }',
  });
  expect(data).toMatchObject({ heatBlacklist: ['smoker'], furnaceTypes: [{ id: 'a:kiln' }] });
});

it('skips only the damaged entry of an archive', async () => {
  const bytes = zipOf({ 'data/a/recipe/bad.json': SMELT, 'data/a/recipe/good.json': SMELT });
  bytes[60] ^= 0xff;
  const { data, summaries } = mergePacks([await openSource('a', bytes)]);
  expect(data.recipes?.map(({ id }) => id)).toEqual(['a:good']);
  expect(summaries[0].skipped[0].reason).toContain('damaged');
});

it('refuses what is too large before reading any of it, and what is no pack', async () => {
  const entry = { path: 'data/a/recipe/r.json', size: 2 ** 29, read: () => expect.unreachable() };
  await expect(collectPack('a', [entry, entry, entry])).rejects.toThrow('1 GB');
  await expect(collectPack('a', Array(200_001).fill({ ...entry, size: 0 }))).rejects.toThrow('200,000');
  expect(isOfUse(await openSource('a', zipOf({ 'notes.txt': 'hello' })))).toBe(false);
  expect(() => zipEntries(zipOf(ZINC_MOD).subarray(0, 500))).toThrow('cut short');
  expect(() => zipEntries(new Uint8Array())).toThrow('not a zip');
});
