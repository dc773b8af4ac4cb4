import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { SMALL_MODPACK } from '../core/packs/testing/small-modpack.ts';
import { ZINC_MOD, zipOf } from '../core/packs/testing/small-packs.ts';
import { scratchFolder } from '../system/testing/scratch-folder.ts';
import { writeFolder } from '../system/testing/write-folder.ts';
import { buildCommand } from './testing/command.ts';

const command = await buildCommand();
afterAll(() => command.remove());

function zincJar(): string {
  const path = join(scratchFolder(), 'zinc.jar');
  writeFileSync(path, zipOf(ZINC_MOD));
  return path;
}

it('says what it read and skipped, and writes a catalog that other commands take', async () => {
  const { stdout } = await command.run('import', zincJar(), '--json', '--out', 'zinc.json');
  expect(JSON.parse(stdout)).toEqual({
    recipes: { 'minecraft:smelting': 2, 'minecraft:crafting_shapeless': 1, 'techreborn:grinder': 1 },
    skipped: [{ file: 'data/zinc/recipe/trim.json', reason: expect.stringContaining('not supported') }],
    warnings: [],
    undefinedTags: ['#c:ingots/tin'],
    guessed: {},
    packs: [{ name: 'zinc.jar', title: 'zinc.jar', read: 4, guessed: 0, skipped: 1 }],
    passedOver: [],
    notices: [],
  });
  expect((await command.run('size', '1 zinc plate/s', 'zinc.json')).stdout).toContain('Confirmed');
}, 30_000);

it('runs a file that names a pack’s recipe only with --pack', async () => {
  const settings = { recipe: 'zinc:grind', energy: 20, items: [{ item: 'zinc:ore' }] };
  const checks = [{ tick: 10, path: ['nodes', 'm', 'items', 'zinc:dust'], equals: 2 }];
  const file = command.file('grind.json', { nodes: [{ id: 'm', kind: 'machine', settings }], checks });
  expect((await command.run('check', file, '--pack', zincJar())).stdout).toContain('1 check passed');
  expect((await command.run('check', file)).code).toBe(2);
}, 30_000);

it('names a pack that it cannot read, and never writes over one', async () => {
  const bad = await command.run('import', command.file('notes.zip', 'hello'));
  expect(bad).toMatchObject({ code: 2, stderr: 'tickworks: notes.zip: It is not a zip archive or a jar.\n' });
  const jar = zincJar();
  expect((await command.run('import', jar, '--out', jar)).stderr).toContain('is the pack itself');
}, 30_000);

it('reads an instance by mod, and says what it guessed, passed over and could not read', async () => {
  const { code, stdout } = await command.run('import', writeFolder(scratchFolder(), SMALL_MODPACK));
  expect(code).toBe(0);
  expect(stdout).toContain('cast.jar (Fine Casting): 2 recipes read (2 guessed), 0 skipped');
  expect(stdout).toMatch(/Passed over.*library.jar[\s\S]*2 +cast:caster[\s\S]*broken.jar was left out/);
}, 30_000);

it('goes on past a broken pack and a library among others, but not past a path that names nothing', async () => {
  const library = join(writeFolder(scratchFolder(), SMALL_MODPACK), 'mods', 'library.jar');
  const { stdout } = await command.run('import', command.file('notes.zip', 'hello'), library, zincJar(), '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    packs: [{ name: 'zinc.jar', read: 4 }],
    passedOver: ['library.jar'],
    notices: [expect.stringContaining('notes.zip')],
  });
  expect((await command.run('import', library)).stderr).toContain('it has no recipes');
  expect((await command.run('import', zincJar(), 'absent.jar')).code).toBe(2);
}, 30_000);
