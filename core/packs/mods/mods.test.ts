import { expect, it } from 'vitest';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { recipesRead } from '../pack-stack.ts';
import { load, outcomeOf, smelting } from '../testing/small-packs.ts';

const item = (id: string, count?: number, chance?: number) => ({
  item: id,
  ...(count && { count }),
  ...(chance !== undefined && { chance }),
});
const water = (amount: string | number) => ({ fluid: 'minecraft:water', amount });
const ore = { item: 'a:ore' };

/** The behaviour, a file, and what it comes to. */
const CASES: [string, object, object][] = [
  ...[
    [
      { fluid: 'water', amount: 250, nbt: {} },
      { fluid: 'a:tea', amount: 500 },
      { item: 'a:dregs', chance: 0.5 },
    ],
    [
      { type: 'fluid_stack', fluid: 'water', amount: 250 },
      { id: 'a:tea', amount: 500 },
      { item: 'a:dregs', chance: 0.5 },
    ],
    [
      { type: 'neoforge:single', fluid: 'water', amount: 250 },
      { id: 'a:tea', amount: 500 },
      { id: 'a:dregs', chance: 0.5 },
    ],
  ].map(([fluid, ...results]): [string, object, object] => [
    'Create’s basin mixes items and fluids, and gives a bottle back',
    {
      type: 'create:mixing',
      heatRequirement: 'heated',
      ingredients: [ore, ore, { item: 'honey_bottle' }, fluid],
      results,
    },
    {
      note: expect.stringContaining('blaze burner'),
      inputs: [item('a:ore', 2), item('minecraft:honey_bottle'), water('1/4')],
      outputs: [{ fluid: 'a:tea', amount: '1/2' }, item('a:dregs', 0, 0.5), item('minecraft:glass_bottle')],
    },
  ]),
  [
    'a deployer keeps its tool',
    { type: 'create:item_application', ingredients: [ore, { tag: 'minecraft:axes' }], results: [{ id: 'a:bare' }] },
    { inputs: [ore, item('#minecraft:axes', 0, 0)] },
  ],
  [
    'an assembly line spends on each pass, and its chances are weights',
    {
      type: 'create:sequenced_assembly',
      ingredient: ore,
      loops: 3,
      transitional_item: { id: 'a:half' },
      sequence: [
        { type: 'create:deploying', ingredients: [{ item: 'a:half' }, { item: 'a:cog' }], results: [{ id: 'a:half' }] },
        { type: 'create:pressing', ingredients: [{ item: 'a:half' }], results: [{ id: 'a:half' }] },
      ],
      results: [{ id: 'a:clock', chance: 3 }, { id: 'a:scrap' }],
    },
    {
      ticks: 90,
      rotation: { stress: 12 },
      inputs: [ore, item('a:cog', 3)],
      outputs: [item('a:clock', 0, 0.75), item('a:scrap', 0, 0.25)],
    },
  ],
  ...[
    {
      itemInput: { ingredient: ore, amount: 3 },
      chemicalInput: { gas: 'a:gas', amount: 2 },
      output: { item: 'a:clump' },
    },
    {
      item_input: { ...ore, count: 3 },
      chemical_input: { chemical: 'a:gas', amount: 2 },
      output: { id: 'a:clump' },
      per_tick_usage: true,
    },
  ].map((keys): [string, object, object] => [
    'Mekanism’s chemical is per tick',
    { type: 'mekanism:purifying', ...keys },
    { ticks: 200, energy: 200, energyUnit: 'J', inputs: [item('a:ore', 3), { fluid: 'a:gas', amount: '2/5' }] },
  ]),
  [
    'Ender IO’s energy is a total, and an empty tag makes nothing',
    {
      type: 'enderio:sag_milling',
      energy: 2400,
      input: ore,
      outputs: [{ item: { id: 'a:dust', count: 2 } }, { item: { tag: 'c:none' }, optional: true }],
    },
    { ticks: 120, energy: 20, outputs: [item('a:dust', 2)] },
  ],
  [
    'Oritech counts droplets',
    {
      type: 'oritech:centrifuge_fluid',
      ingredients: [ore],
      results: [{ id: 'a:gem' }],
      fluidInput: { variant: 'water', amount: 40_500 },
    },
    { ticks: 60, energy: 64, inputs: [ore, water('1/2')] },
  ],
  [
    'a cooking pot serves in a bowl',
    { type: 'farmersdelight:cooking', ingredients: [ore], result: { id: 'farmersdelight:stew', count: 2 } },
    { inputs: [ore, item('minecraft:bowl', 2)] },
  ],
  [
    'an inscriber keeps its press',
    {
      type: 'ae2:inscriber',
      mode: 'inscribe',
      ingredients: { top: { item: 'a:press' }, middle: ore },
      result: { id: 'a:print' },
    },
    { energyUnit: 'AE', inputs: [ore, item('a:press', 0, 0)] },
  ],
  [
    'stonework needs water, and uses only lava',
    {
      type: 'industrialforegoing:stonework_generate',
      waterNeed: 1000,
      waterConsume: 0,
      lavaNeed: 1000,
      lavaConsume: 500,
      output: { id: 'a:rock' },
    },
    {
      inputs: [
        { ...water(1), chance: 0 },
        { fluid: 'minecraft:lava', amount: '1/2' },
      ],
    },
  ],
  [
    'charging goes no faster than the coil',
    { type: 'createaddition:charging', input: ore, result: { item: 'a:live' }, energy: '10000', maxChargeRate: 5000 },
    { ticks: 5, energy: 2000 },
  ],
  [
    'a metal press keeps its mould',
    {
      type: 'immersiveengineering:metal_press',
      energy: 2400,
      mold: 'a:mold',
      input: { basePredicate: ore, count: 4 },
      result: { id: 'a:gear' },
    },
    { ticks: 60, energy: 40, inputs: [item('a:ore', 4), item('a:mold', 0, 0)] },
  ],
  [
    'a Thermal chance above 1 is a mean yield',
    {
      type: 'thermal:pulverizer',
      ingredient: { value: [ore, { tag: 'c:ores' }], count: 2 },
      energy_mod: 0.5,
      result: [{ item: 'a:dust', chance: -2.25 }],
    },
    {
      ticks: 100,
      energy: 20,
      inputs: [{ ...item('a:ore', 2), or: ['#c:ores'] }],
      outputs: [item('a:dust', 2), item('a:dust', 0, 0.25)],
    },
  ],
  [
    'Tech Reborn for 1.16 has the rolling machine’s figures in its settings',
    {
      type: 'techreborn:rolling_machine',
      shaped: { pattern: ['II'], key: { I: { ...ore, nbt: 'null' } }, result: { item: 'a:rail' } },
    },
    { ticks: 250, energy: 5, inputs: [item('a:ore', 2)] },
  ],
  [
    'Modern Industrialization for 1.20.1 has a hammer’s wear as its energy',
    {
      type: 'modern_industrialization:forge_hammer',
      eu: 20,
      duration: 0,
      item_inputs: { ...ore, amount: 1 },
      item_outputs: { item: 'a:plate', amount: 2 },
    },
    { inputs: [ore, item('#modern_industrialization:forge_hammer_tools', 0, 0)], outputs: [item('a:plate', 2)] },
  ],
  ['the game takes no notice of a misspelt time', { ...smelting(ore, 'a:y'), cookingTime: 50 }, { ticks: 200 }],
  [
    'crafting that carries data over is crafting',
    {
      type: 'mekanism:mek_data',
      pattern: ['O'],
      key: { O: ore },
      result: { id: 'a:tank', components: { 'a:size': 2 } },
    },
    { name: 'Tank (Crafting)', outputs: [item('a:tank')] },
  ],
  [
    'the first of Forge’s conditional recipes that holds is used',
    {
      type: 'forge:conditional',
      recipes: ['absent', 'minecraft'].map((modid) => ({
        conditions: [{ type: 'forge:mod_loaded', modid }],
        recipe: smelting(ore, `a:${modid}`),
      })),
    },
    { outputs: [item('a:minecraft')] },
  ],
  [
    'a difference is what is left of a tag',
    smelting({ type: 'neoforge:difference', base: { tag: 'coals' }, subtracted: { item: 'coal' } }, 'a:y'),
    { inputs: [item('minecraft:charcoal')] },
  ],
];

it.each(CASES)('%s', async (_, file, expected) => {
  const recipe = await outcomeOf(file);
  expect(recipe).toMatchObject(expected);
  expect(recipe).not.toHaveProperty('guessed');
});

it('tells a chemical from the liquid of the same id, and turns each into the other', async () => {
  const { data } = await load({
    'assets/m/lang/en_us.json': {
      'chemical.m.oxygen': 'Oxygen',
      'block.m.oxygen': 'Liquid Oxygen',
      'item.m.oxygen_bucket': 'Bucket',
    },
    'data/c/tags/fluid/oxygen.json': { values: ['m:oxygen', 'm:flowing_oxygen'] },
    'data/m/recipe/r.json': {
      type: 'mekanism:rotary',
      fluid_input: { tag: 'c:oxygen', amount: 1 },
      chemical_output: { id: 'm:oxygen', amount: 1 },
      chemical_input: { chemical: 'm:oxygen', amount: 1 },
      fluid_output: { id: 'm:oxygen', amount: 1 },
    },
  });
  expect(data.recipes?.map(({ name }) => name)).toEqual(['Oxygen (Rotary)', 'Liquid Oxygen (Rotary)']);
  expect(catalogOf(data).members('#c:oxygen', 'fluid')).toEqual(['m:liquid/oxygen']);
  expect(catalogOf(data).drain('m:oxygen_bucket')?.fluid).toBe('m:liquid/oxygen');
});

it('makes a recipe for each container that an ingredient may come in', async () => {
  const { data } = await load({
    'data/c/tags/item/milk.json': { values: ['milk_bucket', 'a:milk_bottle'] },
    'data/a/recipe/r.json': { type: 'crafting_shapeless', ingredients: ['#c:milk', '#c:milk'], result: 'a:cheese' },
  });
  expect(data.recipes?.map(({ inputs, outputs }) => [inputs[0], outputs[1]])).toEqual([
    [item('minecraft:milk_bucket', 2), item('minecraft:bucket', 2)],
    [item('a:milk_bottle', 2), item('minecraft:glass_bottle', 2)],
  ]);
});

it('makes one recipe of all that a scrap box may give', async () => {
  const box = (id: string) => ({
    type: 'techreborn:scrapbox',
    power: 10,
    time: 20,
    ingredients: [ore],
    results: [{ item: id }],
  });
  const { data, summaries } = await load({ 'data/a/recipes/x.json': box('a:x'), 'data/a/recipes/y.json': box('a:y') });
  expect(data.recipes).toMatchObject([{ outputs: [item('a:x', 0, 0.5), item('a:y', 0, 0.5)] }]);
  expect(recipesRead(summaries[0])).toBe(2);
});

it('takes fluid fuels from Modern Industrialization’s data map, in E', async () => {
  const { data } = await load({
    'fabric.mod.json': { id: 'modern_industrialization' },
    'data/modern_industrialization/data_maps/fluid/fluid_fuels.json': { values: { 'a:oil': { eu_per_mb: 16 } } },
  });
  expect(data.fluids).toEqual([{ id: 'a:oil', fuelEnergy: 160_000 }]);
  expect(catalogOf(data).generatorType('modern_industrialization:lv_diesel_generator')).toMatchObject({
    output: 640,
    fuels: [{ fluid: 'a:oil', energy: 160_000 }],
  });
});

it('says which readers were not tried on real files', async () => {
  const { notices } = await load({
    'data/a/recipe/r.json': { type: 'thermal:furnace', ingredient: ore, result: { item: 'a:y' } },
  });
  expect(notices).toEqual([expect.stringMatching(/Thermal.*not tried/)]);
});

it.each([
  [{ minecraft: '1.16.x' }, 'oak', [true, false, false]],
  [{ fabricloader: '>=0.11.6' }, 'oak', [true, false, false]],
  [{ minecraft: '>=1.16' }, 'mangrove', [true, true, false]],
  [{ minecraft: '~1.20.1' }, 'oak', [true, true, true]],
])('gives a mod that needs %j and names %s the planks of its game', async (depends, wood, expected) => {
  const { data } = await load({
    'fabric.mod.json': { id: 'a', depends },
    'data/a/recipes/r.json': smelting(`minecraft:${wood}_log`, 'a:y'),
  });
  const isPlank = (name: string) => catalogOf(data).matches('#minecraft:planks', `minecraft:${name}_planks`, 'item');
  expect(['crimson', 'mangrove', 'cherry'].map(isPlank)).toEqual(expected);
});
