import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../../assets/examples/index.ts';
import { readScenario } from '../../../../core/file/read.ts';
import { writeScenario } from '../../../../core/file/write.ts';
import { reviseCatalog } from './revise-catalog.ts';
import { saveEntry } from './save-entry.ts';

const { scenario } = readScenario(EXAMPLES.find(({ id }) => id === 'sieve-and-kiln').text);

function valid(edit) {
  expect(edit.reason).toBeUndefined();
  expect(readScenario(writeScenario(edit.scenario)).scenario).toEqual(edit.scenario);
  return edit;
}

test.each([
  ['items', { name: 'Mesh' }, { id: 'custom:mesh_2' }],
  ['fluids', { name: 'Crude oil', colour: '123' }, { id: 'custom:crude_oil', colour: '#112233' }],
  ['fuels', { item: 'custom:mesh', burnTime: 50 }, { burnTime: 50 }],
  ['tags', { id: '#custom:wet', of: 'fluid', values: ['water'] }, { id: 'custom:wet', values: ['minecraft:water'] }],
  ['containers', { empty: 'custom:can', full: 'custom:{path}_can', amount: '1/4' }, { full: 'custom:{path}_can' }],
  ['fluidProperties', { name: 'Clean', default: 'true', merge: 'min' }, { id: 'clean', default: true }],
  ['furnaceTypes', { name: 'Smoker' }, { id: 'smoker_2', cooks: 'custom:smoker_2' }],
] as const)('a new entry in %s is stored as the file would have it', (list, draft, stored) => {
  expect(valid(saveEntry(scenario, { list, draft })).scenario[list].at(-1)).toMatchObject(stored);
});

test('a recipe that loses an input drops the stock of it, and says so', () => {
  const [sift] = scenario.recipes;
  const draft = { ...sift, inputs: sift.inputs.slice(1) };
  const { dropped } = valid(saveEntry(scenario, { list: 'recipes', index: 0, draft }));
  expect(dropped).toEqual(['Reset starting items of "Sieves".']);
});

test('deleting a variant in use leaves a plain furnace', () => {
  expect(valid(reviseCatalog(scenario, 'furnaceTypes', [])).dropped).toContain('Reset variant of "Kiln".');
});
