import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { ZINC_MOD, zipOf } from '../core/packs/testing/small-packs.ts';
import { scratchFolder } from '../system/testing/scratch-folder.ts';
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
