import { expect, test } from 'vitest';
import { fullId } from '../../base/id.ts';
import { catalogOf } from './catalog.ts';

const builtIn = catalogOf({});

test('an id gains the namespace of the game and loses its capitals', () => {
  expect([' Coal', '#planks', '#C:Ores'].map(fullId)).toEqual(['minecraft:coal', '#minecraft:planks', '#c:ores']);
});

test.each([
  ['coal', 1600],
  ['stripped_cherry_log', 300],
  ['bamboo_raft', 1200],
  ['red_carpet', 67],
  ['crimson_planks', 0],
  ['warped_stem', 0],
  ['stone', 0],
])('%s burns for %d ticks', (item, ticks) => {
  expect(builtIn.burnTime(fullId(item))).toBe(ticks);
});

test('each furnace cooks only its own recipes, in its own time', () => {
  const cook = (variant, item) => builtIn.cooking(builtIn.furnaceType(variant).cooks, fullId(item));
  expect(cook('furnace', 'birch_log')).toMatchObject({ ticks: 200, outputs: [{ item: 'minecraft:charcoal' }] });
  expect(cook('blast', 'raw_iron')).toMatchObject({ ticks: 100, outputs: [{ item: 'minecraft:iron_ingot' }] });
  expect(cook('smoker', 'potato').ticks).toBe(100);
  expect(cook('blast', 'sand')).toBeUndefined();
});

test('every tag that a built-in recipe takes has members', () => {
  expect(builtIn.recipes.length).toBeGreaterThan(70);
  for (const { inputs } of builtIn.recipes) expect(builtIn.members(inputs[0].item, 'item')).not.toEqual([]);
});

test('stack sizes are those of the game, and any filled bucket stands alone', () => {
  const items = ['stone', 'bucket', 'oak_sign', 'honey_bottle', 'iron_axe', 'demo:oil_bucket'];
  expect(items.map((item) => builtIn.stackSize(fullId(item)))).toEqual([64, 16, 16, 16, 1, 1]);
});

test('later definitions win, and keep what they do not state', () => {
  const glass = {
    id: 'a',
    type: 'smelting',
    ticks: 5,
    inputs: [{ item: 'x:a', or: ['minecraft:sand'] }],
    outputs: [{ item: 'x:b' }],
  };
  const catalog = catalogOf({
    items: [{ id: 'minecraft:bucket', name: 'Pail' }],
    fuels: [
      { item: 'minecraft:lava_bucket', burnTime: 5 },
      { item: 'minecraft:coal', burnTime: 0 },
    ],
    recipes: [glass, { ...glass, id: 'pair', outputs: [{ item: 'x:b', count: 2 }] }],
    fluidProperties: [{ id: 'pure', default: true, merge: 'min' }],
  });
  expect(catalog.item('minecraft:bucket')).toMatchObject({ name: 'Pail', stackSize: 16 });
  expect([catalog.burnTime('minecraft:lava_bucket'), catalog.burnTime('minecraft:coal')]).toEqual([5, 0]);
  expect(catalog.remainder('minecraft:lava_bucket')).toBe('minecraft:bucket');
  expect(catalog.cooking('minecraft:smelting', 'minecraft:sand')).toBe(glass);
  expect(catalog.fluidProperties.map(({ id }) => id)).toEqual(['temperature', 'pure']);
  expect(catalog.itemIds).toEqual(expect.arrayContaining(['x:a', 'x:b', 'tickworks:steam_bucket']));
});

test('tags nest, add up and survive cycles, and item tags are apart from fluid tags', () => {
  const catalog = catalogOf({
    tags: [
      { id: 'x:a', values: ['x:one', '#x:b'] },
      { id: 'x:b', values: ['x:two', '#x:a', '#x:unknown'] },
      { id: 'x:a', of: 'fluid', values: ['x:oil'] },
      { id: 'minecraft:planks', values: ['x:planks'] },
    ],
  });
  expect(catalog.members('#x:a', 'item')).toEqual(['x:one', 'x:two']);
  expect(catalog.members('#x:b', 'item')).toEqual(['x:two', 'x:one']);
  expect([catalog.matches('#x:a', 'x:oil', 'fluid'), catalog.matches('#x:a', 'x:oil', 'item')]).toEqual([true, false]);
  expect([catalog.burnTime('x:planks'), catalog.burnTime('minecraft:oak_planks')]).toEqual([300, 300]);
});

test('a container is filled by exact fluid, then tag, then any, and drains back to the same', () => {
  const catalog = catalogOf({
    tags: [{ id: 'x:oils', of: 'fluid', values: ['x:crude', 'x:diesel'] }],
    containers: [
      { empty: 'x:can', full: 'x:fuel_can', fluid: 'x:diesel', amount: 3 },
      { empty: 'x:can', full: 'x:{path}_drum', fluid: '#x:oils', amount: 2 },
      { empty: 'x:can', full: 'x:{path}_can', amount: 1 },
    ],
  });
  for (const [empty, fluid, full, amount] of [
    ['x:can', 'x:diesel', 'x:fuel_can', 3],
    ['x:can', 'x:crude', 'x:crude_drum', 2],
    ['x:can', 'tickworks:steam', 'x:steam_can', 1],
    ['minecraft:bucket', 'y:acid', 'y:acid_bucket', 1],
    ['minecraft:glass_bottle', 'minecraft:water', 'minecraft:potion', '1/3'],
  ]) {
    expect(catalog.fill(empty, fluid)).toEqual({ full, amount });
    expect(catalog.drain(full)).toEqual({ empty, fluid, amount });
  }
  expect(catalog.fill('minecraft:glass_bottle', 'minecraft:lava')).toBeUndefined();
  expect(catalog.drain('x:diesel_drum')).toBeUndefined();
  expect(catalog.drain('minecraft:bucket')).toBeUndefined();
});

test('what has no name is named after its id', () => {
  const names = ['minecraft:beef', 'x:tin_dust', '#c:ores/tin', '__proto__'].map((id) => builtIn.nameOf(id));
  expect(names).toEqual(['Raw Beef', 'Tin Dust', 'Any Tin Ores', 'Proto']);
});

test('the same lists give the same catalog', () => {
  const fuels = [{ item: 'x:peat', burnTime: 400 }];
  expect(catalogOf({ fuels, nodes: [1] })).toBe(catalogOf({ fuels, recipes: [], nodes: [2] }));
  expect(catalogOf({ fuels })).not.toBe(builtIn);
});
