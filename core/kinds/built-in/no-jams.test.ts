import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulate } from '../../testing/build-scenario.ts';

const RUNS = { seed: 12, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) };
const ITEMS = ['sand', 'gravel', 'dirt', 'egg', 'saddle'];
const FLUIDS = ['water', 'lava', 'tickworks:steam'];
const fast = (ends, settings) => [`${ends} item`, { rate: 64, interval: 1, ...settings }];
const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });

/** Has each lot of `arrivals` start to come in turn, down its own link, and runs on until all has settled. */
function craftsAfter(kind, settings, arrivals, rest = {}, throughJunction = false) {
  const nodes = { maker: [kind, settings], hub: ['junction', { carries: 'item' }], out: ['sink', { carries: 'item' }] };
  const links = [fast('maker out'), ...(throughJunction ? [fast('hub maker')] : [])];
  const events = arrivals.map(({ item, count, fluid, amount }, index) => {
    const id = `lot${index}`;
    nodes[id] = item
      ? ['chest', { items: [{ item, count }], slots: 300 }]
      : ['tank', { fluid, amount, capacity: 99, maxExtract: 99 }];
    const link = { id, enabled: false };
    links.push(item ? fast(`${id} ${throughJunction ? 'hub' : 'maker'}`, link) : [`${id} maker fluid`, link]);
    return { tick: 1 + 5 * index, link: id, set: { enabled: true } };
  });
  return simulate(nodes, links, { ...rest, events }).at(5 * arrivals.length + 220).nodes.maker.crafts;
}

describe('with inputs that suffice for a craft, and room for its outputs, whatever the order in which things arrive', () => {
  const choice = (ids) => fc.shuffledSubarray(ids, { minLength: 1 });
  /** An entry, and lots of its members that add up to just what it needs. */
  const entry = (ids, most) =>
    choice(ids).chain((members) =>
      fc
        .array(fc.tuple(fc.constantFrom(...members), fc.integer({ min: 1, max: most })), { minLength: 1, maxLength: 3 })
        .map((lots) => ({ members, lots, total: lots.reduce((sum, [, amount]) => sum + amount, 0) })),
    );
  const spare = (ids, most) =>
    fc.array(fc.tuple(fc.constantFrom(...ids), fc.integer({ min: 1, max: most })), { maxLength: 3 });
  const asItem = ([item, count]) => ({ item, count });
  const asFluid = ([fluid, sevenths]) => ({ fluid, amount: `${sevenths}/7` });

  const machines = fc
    .record({
      items: fc.array(entry(ITEMS, 40), { minLength: 1, maxLength: 4 }),
      fluids: fc.array(entry(FLUIDS, 9), { maxLength: 2 }),
      spareItems: spare(ITEMS, 200),
      spareFluids: spare(FLUIDS, 60),
    })
    .chain(({ items, fluids, spareItems, spareFluids }) => {
      const tags = fluids.map(({ members }, index) => ({ id: `test:fluid${index}`, of: 'fluid', values: members }));
      const inputs = [
        ...items.map(({ members: [item, ...or], total }) => ({ item, or, count: total })),
        ...fluids.map(({ total }, index) => ({ fluid: `#test:fluid${index}`, amount: `${total}/7` })),
      ];
      const recipes = [
        { id: 'mix', ticks: 3, inputs, outputs: [{ item: 'stick' }] },
        { id: 'never', ticks: 3, inputs: [{ item: 'sand' }, { item: 'diamond' }], outputs: [{ item: 'stick' }] },
      ];
      const lots = [
        ...[...items.flatMap(({ lots }) => lots), ...spareItems].map(asItem),
        ...[...fluids.flatMap(({ lots }) => lots), ...(fluids.length > 0 ? spareFluids : [])].map(asFluid),
      ];
      return fc.tuple(fc.constant({ tags, recipes }), shuffled(lots));
    });
  const settings = fc.constantFrom({ recipe: 'mix' }, { recipe: 'mix', count: 3 }, { recipes: ['never', 'mix'] });

  it('a machine crafts', () => {
    fc.assert(
      fc.property(machines, settings, fc.boolean(), ([catalog, arrivals], own, throughJunction) => {
        expect(craftsAfter('machine', own, arrivals, catalog, throughJunction)).toBeGreaterThan(0);
      }),
      RUNS,
    );
  });

  it('a filler fills', () => {
    const enough = fc.constantFrom(
      [
        ['bucket', 1],
        ['lava', 7],
      ],
      [
        ['glass_bottle', 1],
        ['water', 3],
      ],
    );
    const arrivals = fc
      .tuple(enough, spare(['bucket', 'glass_bottle', 'dirt'], 80), spare(FLUIDS, 70))
      .chain(([[container, fluid], items, fluids]) =>
        shuffled([...[container, ...items].map(asItem), ...[fluid, ...fluids].map(asFluid)]),
      );
    fc.assert(
      fc.property(arrivals, (lots) => void expect(craftsAfter('filler', { ticks: 2 }, lots)).toBeGreaterThan(0)),
      RUNS,
    );
  });

  it.each([
    ['furnace', { fuel: { item: 'coal' } }, 'sand'],
    ['charger', { mode: 'drain' }, 'tickworks:battery_cell'],
    ['emptier', {}, 'water_bucket'],
  ])('a %s works, though it starts with something useless', (kind, own, item) => {
    expect(
      craftsAfter(kind, { ...own, input: { item: 'dirt' } }, [
        { item: 'gravel', count: 9 },
        { item, count: 1 },
      ]),
    ).toBe(1);
  });
});

it('links cannot fill the slot in which a charger keeps what is of no use', () => {
  const nodes = { dirt: ['supply', { carries: 'item', resource: 'dirt' }], charger: ['charger'] };
  expect(simulate(nodes, [fast('dirt charger')]).at(5).nodes.charger.items).toEqual({});
});

it('a furnace that becomes a smoker puts its ore aside', () => {
  const nodes = {
    oven: ['furnace', { input: { item: 'raw_iron', count: 9 }, fuel: { item: 'coal' } }],
    meat: ['supply', { carries: 'item', resource: 'beef' }],
  };
  const run = simulate(nodes, ['meat oven item'], { events: [{ tick: 10, node: 'oven', set: { variant: 'smoker' } }] });
  expect(run.at(120).nodes.oven.items).toMatchObject({ 'minecraft:raw_iron': 9, 'minecraft:cooked_beef': 1 });
});

it('a last drop of one fuel does not keep another out of a thermal generator', () => {
  const nodes = {
    a: ['tank', { fluid: 'lava', amount: '1/81000' }],
    b: ['tank', { fluid: 'test:oil', amount: 1 }],
    engine: ['thermal'],
  };
  const run = simulate(nodes, ['a engine fluid', 'b engine fluid'], {
    fluids: [{ id: 'test:oil', fuelEnergy: 81_000 }],
  });
  expect(run.at(11).nodes.engine.energy).toBe(160);
});

it('a cart that waits to be full leaves with a part stack once nothing more fits', () => {
  const stops = [
    { station: 'here', leave: 'full' },
    { station: 'there', leave: 'empty' },
  ];
  const nodes = {
    in: [
      'chest',
      {
        items: [
          { item: 'sand', count: 3 },
          { item: 'dirt', count: 64 },
        ],
      },
    ],
    here: ['station'],
    there: ['station'],
    cart: ['cart', { capacity: 1, stops }],
    out: ['sink', { carries: 'item' }],
  };
  expect(simulate(nodes, [fast('in here'), fast('there out')]).at(400).nodes.out.used).toBe(67);
});

describe('a machine', () => {
  const recipe = (id, ticks, inputs, made) => ({ id, ticks, inputs, outputs: [{ item: made }] });
  const recipes = [
    recipe('frame', 1, [{ item: '#planks', count: 2 }, { item: 'oak_planks' }], 'stick'),
    recipe('crush', 20, [{ item: 'cobblestone' }], 'sand'),
    recipe('sift', 30, [{ item: 'gravel' }], 'flint'),
  ];
  const stacks = (counts) => Object.entries(counts).map(([item, count]) => ({ item, count }));
  const start = (settings, events = []) => simulate({ m: ['machine', settings] }, [], { recipes, events });

  it('keeps what fits several inputs for those that nothing else fits', () => {
    expect(start({ recipe: 'frame', items: stacks({ oak_planks: 7, birch_planks: 14 }) }).at(9).nodes.m.crafts).toBe(7);
  });

  it('of several has its idle ones start a later recipe', () => {
    const run = start({ recipes: ['crush', 'sift'], count: 3, items: stacks({ cobblestone: 1, gravel: 9 }) });
    expect(run.at(30).nodes.m.items).toEqual({ 'minecraft:sand': 1, 'minecraft:flint': 2, 'minecraft:gravel': 7 });
  });

  it('finishes its craft when an earlier recipe is added to its list', () => {
    const run = start({ recipe: 'sift', items: stacks({ gravel: 1 }) }, [
      { tick: 9, node: 'm', set: { recipes: ['crush', 'sift'] } },
    ]);
    expect(run.at(30).nodes.m.crafts).toBe(1);
  });
});

it('a file that starts with full stacks of what no longer stacks still opens whole', () => {
  const items = [{ item: 'iron_helmet', count: 200 }];
  expect(simulate({ box: ['chest', { items }] }).at(1).nodes.box.items).toEqual({ 'minecraft:iron_helmet': 200 });
});

it('a tank cart that waits to be full leaves when only another fluid is offered', () => {
  const stops = [{ station: 'here', leave: 'full' }];
  const nodes = {
    a: ['tank', { amount: '1/10' }],
    b: ['supply', { carries: 'fluid', resource: 'lava' }],
    here: ['station', { carries: 'fluid' }],
    cart: ['cart', { carries: 'fluid', stops }],
  };
  expect(simulate(nodes, ['a here fluid', 'b here fluid']).at(30).nodes.cart.status).toBe('travelling');
});
