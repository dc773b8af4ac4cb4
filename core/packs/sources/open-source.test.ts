import { gzipSync, strToU8 } from 'fflate';
import { expect, it } from 'vitest';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { MergedPacks } from '../merge.ts';
import { mergePacks } from '../merge.ts';
import { recipesRead } from '../pack-stack.ts';
import { modsToml, SMALL_MODPACK } from '../testing/small-modpack.ts';
import type { Files } from '../testing/small-packs.ts';
import { load, smelting, ZINC_MOD, zipOf } from '../testing/small-packs.ts';
import { openSource } from './open-source.ts';

const makes = (item: string) => ({ 'data/a/recipe/r.json': smelting('a:x', item) });
const fabric = (id: string, rest: object = {}) => ({ 'fabric.mod.json': { id, version: '1.0', ...rest } });
const under = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));
const names = ({ summaries }: MergedPacks) => summaries.map(({ name }) => name);
const winner = (merged: MergedPacks) => catalogOf(merged.data).recipe('a:r')?.outputs[0];

const GAME = {
  'version.json': { name: '1.20.1', world_version: 3465 },
  'data/minecraft/tags/items/planks.json': { values: ['oak_planks'] },
  ...makes('a:game'),
};

/** The lists of data packs in a `level.dat`, and when it was played. */
function level(enabled: string[], disabled: string[], played: number): Uint8Array {
  const text = (words: string) => [0, words.length, ...strToU8(words)];
  const list = (name: string, files: string[]) => [9, ...text(name), 8, 0, 0, 0, files.length, ...files.flatMap(text)];
  const time = [4, ...text('LastPlayed'), 0, 0, 0, 0, 0, 0, 0, played];
  return gzipSync(Uint8Array.from([10, 0, 0, ...list('Enabled', enabled), ...list('Disabled', disabled), ...time, 0]));
}

it.each(['', 'minecraft/', 'My Pack/.minecraft/'])('reads an instance under "%s", past what is broken', async (top) => {
  const source = await openSource(
    'pack',
    zipOf(under(top, { ...SMALL_MODPACK, 'mods/old.jar.disabled': zipOf(makes('a:y')) })),
  );
  const merged = mergePacks([source]);
  expect(merged.summaries.map(({ title }) => title)).toEqual(['Fine Casting', 'Deep Mining']);
  expect(merged.data.recipes?.map(({ id }) => id)).toEqual(['cast:gear', 'cast:rod', 'mine:crush']);
  expect(source.passedOver).toEqual(['library.jar']);
  expect(merged.notices).toEqual([
    'broken.jar was left out. The archive is damaged or cut short.',
    expect.stringMatching(/kubejs\/server_scripts\/main.js changes recipes.*\/kubejs export/),
    expect.stringContaining('The game’s own jar'),
  ]);
});

it('loads a mod after those that it depends on, whatever their names', async () => {
  const before = '[[dependencies.z]]\nmodId="b"\nordering="BEFORE"';
  const merged = await load({
    'a.jar': zipOf({ ...fabric('a', { depends: { b: '*' } }), ...makes('a:a') }),
    'b.jar': zipOf({ ...fabric('b'), ...makes('a:b') }),
    'z.jar': zipOf({ 'META-INF/mods.toml': modsToml('z', 'Z', before), ...makes('a:z') }),
  });
  expect(names(merged)).toEqual(['z.jar', 'b.jar', 'a.jar']);
  expect(winner(merged)).toEqual({ item: 'a:a' });
});

it('finds jars within jars, takes the newest copy of each, and counts a library as loaded', async () => {
  const inner = (version: string) => zipOf({ ...fabric('inner', { version }), ...makes(`a:v${version}`) });
  const needing = { 'fabric:load_conditions': [{ condition: 'fabric:all_mods_loaded', values: ['lib'] }] };
  const merged = await load({
    'mods/one.jar': zipOf({
      ...fabric('one'),
      'META-INF/jars/mid.jar': zipOf({ ...fabric('lib'), 'META-INF/jars/new.jar': inner('1.10') }),
    }),
    'mods/two.jar': zipOf({
      'data/two/recipe/r.json': { ...smelting('a:x', 'a:y'), ...needing },
      'META-INF/jarjar/old.jar': inner('1.9'),
    }),
  });
  expect(merged.data.recipes?.map(({ outputs }) => outputs[0])).toEqual([{ item: 'a:v1.10' }, { item: 'a:y' }]);
});

it('stops at jars that are nested without end, and keeps the rest', async () => {
  const nest = (depth: number): Uint8Array =>
    zipOf(depth === 0 ? makes('a:deep') : { 'META-INF/jars/n.jar': nest(depth - 1) });
  const merged = await load({ ...makes('a:top'), 'META-INF/jars/n.jar': nest(6) });
  expect(winner(merged)).toEqual({ item: 'a:top' });
  expect(merged.notices).toEqual([expect.stringContaining('more than 4 other jars')]);
});

it('reads a jar with leading bytes', async () => {
  const bytes = Uint8Array.from([...strToU8('#!/bin/sh\nexec java -jar "$0"\n'), ...zipOf(ZINC_MOD)]);
  expect(mergePacks([await openSource('pack-1', bytes)])).toEqual(await load(ZINC_MOD));
});

it('takes the game out of a bundled server jar, and loads it first with its own tags', async () => {
  const server = zipOf({
    'META-INF/versions.list': 'hash\t1.20.1\t1.20.1/server-1.20.1.jar',
    'META-INF/versions/1.20.1/server-1.20.1.jar': zipOf(GAME),
    'version.json': GAME['version.json'],
  });
  const mod = zipOf({ ...fabric('a'), 'data/a/recipes/r.json': smelting('a:x', 'a:mod') });
  const folder = await load({ 'server.jar': server, 'mods/a.jar': mod });
  const apart = mergePacks([await openSource('a.jar', mod), await openSource('server.jar', server)]);
  for (const merged of [folder, apart]) {
    expect(names(merged)).toEqual(['server-1.20.1.jar', 'a.jar']);
    expect(winner(merged)).toEqual({ item: 'a:mod' });
    expect(catalogOf(merged.data).members('#minecraft:planks', 'item')).toEqual(['minecraft:oak_planks']);
    expect(merged.notices).toEqual([]);
  }
});

it('takes the game that suits the mods, where a launcher has several', async () => {
  const merged = await load({
    'versions/1.20.1/1.20.1.jar': zipOf(GAME),
    'versions/1.21.1/1.21.1.jar': zipOf({ ...GAME, 'version.json': { name: '1.21.1', world_version: 3955 } }),
    'mods/a.jar': zipOf(fabric('a', { depends: { minecraft: '~1.20.1' } })),
  });
  expect(names(merged)).toEqual(['1.20.1.jar']);
});

it('loads the data packs of the world that was played last as it lists them, and then KubeJS’s', async () => {
  const merged = await load({
    'mods/a.jar': zipOf({ ...fabric('a'), ...makes('a:mod') }),
    'saves/new/level.dat': level(['vanilla', 'file/z', 'file/b.zip'], ['file/off.zip'], 9),
    'saves/new/datapacks/b.zip': zipOf(makes('a:b')),
    'saves/new/datapacks/off.zip': zipOf(makes('a:off')),
    ...under('saves/new/datapacks/z/', makes('a:z')),
    'saves/early/level.dat': level([], [], 1),
    'saves/early/datapacks/early.zip': zipOf(makes('a:early')),
    'kubejs/data/extra.zip': zipOf(makes('a:extra')),
    ...under('kubejs/', makes('a:kube')),
  });
  expect(names(merged)).toEqual(['a.jar', 'z', 'b.zip', 'extra.zip', 'kubejs']);
  expect(winner(merged)).toEqual({ item: 'a:kube' });
  expect(merged.notices[0]).toContain('those of “new” were read');
});

it('takes a KubeJS export for all the recipes there are', async () => {
  const exported = {
    'recipes/a/r.json': smelting('#c:x', 'a:changed'),
    'recipes/kubejs/new.json': smelting('a:x', 'a:new'),
    'tags/minecraft/item/c/x.json': ['a:only'],
  };
  const merged = await load({
    'mods/a.jar': zipOf({
      ...makes('a:mod'),
      'data/a/recipe/gone.json': smelting('a:x', 'a:y'),
      'data/c/tags/item/x.json': { values: ['a:x'] },
    }),
    'kubejs/server_scripts/main.js': 'ServerEvents.recipes(() => {})',
    ...under('local/kubejs/export/', exported),
  });
  expect(merged.data.recipes?.map(({ id }) => id)).toEqual(['a:r', 'kubejs:new']);
  expect(winner(merged)).toEqual({ item: 'a:changed' });
  expect(catalogOf(merged.data).members('#c:x', 'item')).toEqual(['a:only']);
  expect(merged.summaries.map(recipesRead)).toEqual([1, 1]);
  expect(merged.summaries[0].skipped).toEqual([
    { file: 'data/a/recipe/gone.json', reason: expect.stringContaining('removed') },
  ]);
  expect(merged.notices.join()).not.toContain('script');
  expect((await load(exported)).data.recipes).toHaveLength(2);
});

it('says which mods a downloaded modpack only lists, and reads what it brings', async () => {
  const curse = await load({
    'manifest.json': {
      manifestType: 'minecraftModpack',
      overrides: 'own',
      files: [{ projectID: 1 }, { projectID: 2 }],
    },
    'own/mods/a.jar': zipOf(makes('a:curse')),
  });
  expect(winner(curse)).toEqual({ item: 'a:curse' });
  expect(curse.notices[0]).toMatch(/pack-1 lists 2 mods that are not inside it.*Install/);

  const modrinth = await load({
    'modrinth.index.json': {
      files: [{ path: 'mods/far.jar' }, { path: 'mods/a.jar' }],
      dependencies: { minecraft: '1.18.2' },
    },
    'overrides/mods/a.jar': zipOf(makes('a:plain')),
    'server-overrides/mods/a.jar': zipOf(makes('a:server')),
  });
  expect(winner(modrinth)).toEqual({ item: 'a:server' });
  expect(modrinth.notices[0]).toContain('lists 1 mod that is not inside it (far.jar)');
  expect(catalogOf(modrinth.data).matches('#minecraft:planks', 'minecraft:mangrove_planks', 'item')).toBe(false);
});

it('leaves out a jar that is past the limit without reading it', async () => {
  const good = zipOf(makes('a:y'));
  const { packs, notices } = await openSource('mods', [
    { path: 'good.jar', size: good.length, read: () => good },
    { path: 'huge.jar', size: 2 ** 31, read: () => expect.unreachable() },
  ]);
  expect(packs.map(({ name }) => name)).toEqual(['good.jar']);
  expect(notices).toEqual([expect.stringMatching(/^huge.jar was left out.*1 GB/)]);
});

it('asks for one instance of a folder that has several', async () => {
  await expect(load({ ...under('a/', SMALL_MODPACK), ...under('b/', SMALL_MODPACK) })).rejects.toThrow(
    'several instances',
  );
});
