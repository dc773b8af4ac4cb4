import { expect, it } from 'vitest';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { load, outcomeOf, smelting } from '../testing/small-packs.ts';

const grinder = { type: 'techreborn:grinder', power: 4, time: 30, ingredients: [{ item: 'a:ore', count: 2 }] };
const mixer = { type: 'modern_industrialization:mixer', eu: 2, duration: 50, item_outputs: { item: 'a:mud' } };
const dust = { results: [{ item: 'a:dust' }] };

it.each([
  [{ tag: 'c:ores' }, 'a:ingot'],
  [[{ tag: 'c:ores' }], { id: 'a:ingot', count: 3 }],
  ['#c:ores', { id: 'a:ingot', components: {} }],
])('reads smelting of %j', async (ingredient, result) => {
  expect(await outcomeOf(smelting(ingredient, result))).toEqual({
    id: 'demo:one',
    name: 'Ingot (Smelting)',
    type: 'minecraft:smelting',
    ticks: 200,
    inputs: [{ item: '#c:ores' }],
    outputs: [{ item: 'a:ingot' }],
  });
});

it.each([
  [['a:x', 'y']],
  [{ 'fabric:type': 'fabric:any', ingredients: [{ item: 'a:x' }, { item: 'y' }] }],
  [{ 'neoforge:ingredient_type': 'neoforge:compound', children: ['a:x', 'y'] }],
])('reads the alternatives %j', async (ingredient) => {
  expect(await outcomeOf({ ...smelting(ingredient, 'a:z'), type: 'blasting' })).toMatchObject({
    ticks: 100,
    inputs: [{ item: 'a:x', or: ['minecraft:y'] }],
  });
});

it('merges the squares of a pattern and gives the buckets back', async () => {
  const key = { M: 'milk_bucket', W: { item: 'wheat' }, V: 'wheat' };
  expect(
    await outcomeOf({ type: 'crafting_shaped', pattern: ['MMM', 'W V'], key, result: { item: 'cake' } }),
  ).toMatchObject({
    inputs: [
      { item: 'minecraft:milk_bucket', count: 3 },
      { item: 'minecraft:wheat', count: 2 },
    ],
    outputs: [{ item: 'minecraft:cake' }, { item: 'minecraft:bucket', count: 3 }],
  });
});

it.each([{ result: 'a:slab', count: 2 }, { result: { id: 'a:slab', count: 2 } }])(
  'counts stonecutting %j',
  async (rest) => {
    expect(await outcomeOf({ type: 'stonecutting', ingredient: 'stone', ...rest })).toMatchObject({
      outputs: [{ item: 'a:slab', count: 2 }],
    });
  },
);

it.each([
  { tank: { fluid: 'water', amount: 250 }, ...dust },
  { tank: { fluid: 'water', amount: { droplets: 20_250 } }, ...dust },
  { fluid: { fluid: { fluid: 'water' }, amount: { value: 20_250 } }, outputs: [{ id: 'a:dust' }] },
])('reads a quarter bucket from the Tech Reborn tank %j', async (rest) => {
  expect(await outcomeOf({ ...grinder, type: 'techreborn:industrial_grinder', ...rest })).toMatchObject({
    ticks: 30,
    energy: 4,
    inputs: [
      { item: 'a:ore', count: 2 },
      { fluid: 'minecraft:water', amount: '1/4' },
    ],
    outputs: [{ item: 'a:dust' }],
  });
});

it('takes the fluid replicator’s tank for an output', async () => {
  const tank = { fluid: 'lava', amount: { buckets: 2 } };
  expect(await outcomeOf({ ...grinder, type: 'techreborn:fluid_replicator', results: [], tank })).toMatchObject({
    outputs: [{ fluid: 'minecraft:lava', amount: 2 }],
  });
});

it.each([
  { holder: 'techreborn:cell', fluid: 'a:oil' },
  { item: 'techreborn:cell', nbt: { fluid: 'a:oil' } },
  {
    'fabric:type': 'fabric:components',
    base: { item: 'techreborn:cell' },
    components: { 'techreborn:fluid': 'a:oil' },
  },
])('makes an item that can be emptied of the cell %j', async (cell) => {
  const { data } = await load({ 'data/a/recipes/r.json': { ...grinder, ...dust, ingredients: [cell] } });
  expect(data.recipes?.[0].inputs).toEqual([{ item: 'techreborn:cell/a/oil' }]);
  expect(catalogOf(data).nameOf('techreborn:cell/a/oil')).toBe('Oil Cell');
  expect(catalogOf(data).drain('techreborn:cell/a/oil')).toEqual({
    empty: 'techreborn:cell',
    fluid: 'a:oil',
    amount: 1,
  });
});

it('reads a fluid generator’s recipe as the energy in a bucket', async () => {
  const { data } = await load({
    'data/a/recipe/r.json': { type: 'techreborn:gas_generator', fluid: 'a:gas', power: 45 },
  });
  expect(data.fluids).toEqual([{ id: 'a:gas', fuelEnergy: 45_000 }]);
});

it('reads Modern Industrialization’s millibuckets, chances, catalysts and conditional entries', async () => {
  const absent = [{ type: 'neoforge:mod_loaded', modid: 'other' }];
  const recipe = await outcomeOf({
    ...mixer,
    item_inputs: [
      { tag: 'c:molds', probability: 0 },
      { ingredient: { item: 'dirt' }, amount: 3 },
    ],
    fluid_inputs: [
      { fluid: 'water', amount: 100 },
      { fluid: 'water', amount: 0.5 },
    ],
    item_outputs: [
      { item: 'a:mud', probability: 0.25 },
      { item: 'other:gem', 'neoforge:conditions': absent },
    ],
  });
  expect(recipe).toMatchObject({
    ticks: 50,
    energy: 2,
    inputs: [{ item: '#c:molds', chance: 0 }, { item: 'minecraft:dirt', count: 3 }, { amount: '201/2000' }],
    outputs: [{ item: 'a:mud', chance: 0.25 }],
  });
});

it.each([
  [smelting('a:x', { id: 'a:x', components: { damage: 1 } }), 'only item data'],
  [smelting({ type: 'neoforge:components', items: 'a:x', components: { damage: 1 } }, 'a:y'), 'Item data'],
  [smelting({ 'fabric:type': 'other:magic' }, 'a:y'), 'custom ingredient'],

  [smelting([], 'a:y'), 'empty list'],
  [smelting('A B', 'a:y'), 'not a valid id'],

  [{ type: 'crafting_shaped', pattern: ['X'], key: {}, result: 'a:y' }, '"key" lacks'],
  [{ ...grinder, results: [{ item: 'techreborn:cell', nbt: { fluid: 'a:b', other: 1 } }] }, 'Item data'],
  [{ ...grinder, ...dust, time: 0 }, '"time"'],
  [{ ...grinder, ...dust, fluid: { fluid: 'water', amount: 1000 } }, 'unit'],
  [{ ...grinder, ...dust, tank: { fluid: 'water', amount: 1000 } }, 'fills or drains'],
  [{ ...grinder, ...dust, type: 'techreborn:recycler' }, 'any item'],

  [{ ...mixer, item_inputs: { item: 'a:x', probability: 2 } }, 'probability'],
  [{ type: 'create:mixing' }, '"ingredients" is missing'],
  ['{ "type": ', 'not valid JSON'],
  ['[]', 'not an object'],
])('skips %j', async (json, reason) => {
  expect(await outcomeOf(json)).toContain(reason);
});
