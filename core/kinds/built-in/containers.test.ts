import { describe, expect, it } from 'vitest';
import { nodeDetails } from '../../engine/inspect.ts';
import { simulate } from '../../testing/build-scenario.ts';

const slotsOf = (run, id, store) =>
  nodeDetails(run.world, run.world.nodesById.get(id)).stores.find(({ name }) => name === store).slots;
const tank = (settings) => ['tank', { maxExtract: 16, ...settings }];

describe('fluid properties', () => {
  it('mix by amount, and are copied on a split', () => {
    const run = simulate(
      {
        cold: tank({ amount: 1 }),
        hot: tank({ amount: 3, properties: { temperature: 400 } }),
        mix: tank(),
        a: tank(),
        b: tank(),
      },
      ['cold mix fluid', 'hot mix fluid', 'mix a fluid', 'mix b fluid'],
    );
    const half = { fluids: { 'minecraft:water': '2' }, properties: { 'minecraft:water': { temperature: 375 } } };
    expect(run.at(1).nodes).toMatchObject({ a: half, b: half });
  });

  it('may be a scenario’s own', () => {
    const fluidProperties = [{ id: 'salty', default: false, merge: 'max' }];
    const run = simulate(
      { sea: tank({ amount: '1 mB', properties: { salty: true } }), lake: tank({ amount: 9 }) },
      ['sea lake fluid'],
      { fluidProperties },
    );
    expect([run.at(0), run.at(1)].map(({ nodes }) => nodes.lake.properties['minecraft:water'].salty)).toEqual([
      false,
      true,
    ]);
  });
});

it('a tank sorts fluids into its compartments by their filters', () => {
  const run = simulate(
    {
      a: tank({ amount: 5 }),
      b: tank({ fluid: 'lava', amount: 5 }),
      t: tank({ capacity: 2, filter: ['lava'], compartments: [{ capacity: 3 }] }),
    },
    ['a t fluid', 'b t fluid'],
  );
  expect(run.at(3).nodes.t.fluids).toEqual({ 'minecraft:lava': '2', 'minecraft:water': '3' });
});

describe('containers', () => {
  it('a bucket fills three bottles, and a part bottle is not rounded up', () => {
    const run = simulate({ t: tank({ amount: 1.3 }), f: ['filler', { input: { item: 'glass_bottle', count: 9 } }] }, [
      't f fluid',
    ]);
    expect(run.at(200).nodes.f).toMatchObject({ crafts: 3, status: 'starved', fluids: { 'minecraft:water': '3/10' } });
  });

  it('nothing is poured while the empty container has nowhere to go', () => {
    const run = simulate({ e: ['emptier', { input: { item: 'water_bucket', count: 20 }, tank: 50, ticks: 1 }] });
    expect(run.at(50).nodes.e).toMatchObject({
      status: 'blocked',
      fluids: { 'minecraft:water': '16' },
      items: { 'minecraft:bucket': 16, 'minecraft:water_bucket': 4 },
    });
  });

  it('portable tanks carry any amount with its properties, and stack again when empty', () => {
    const input = { item: 'tickworks:portable_tank', count: 2 };
    const run = simulate(
      {
        t: tank({ amount: 5, properties: { temperature: 350 } }),
        f: ['filler', { input, portion: '2/7' }],
        e: ['emptier', { input: { ...input, count: 1 } }],
      },
      ['t f fluid', ['f e item', { enabled: false }]],
    );
    expect(run.at(40).ledger['minecraft:water']).toMatchObject({ used: '0', stored: '5' });
    expect(slotsOf(run, 'f', 'output')).toMatchObject([
      { amount: 2, holds: { resource: 'minecraft:water', amount: '2/7' } },
    ]);
    run.operate({ link: 'f->e', set: { enabled: true } });
    expect(run.at(200).nodes.e).toMatchObject({
      fluids: { 'minecraft:water': '4/7' },
      properties: { 'minecraft:water': { temperature: 350 } },
    });
    expect(slotsOf(run, 'e', 'output')).toEqual([{ resource: input.item, amount: 3, capacity: 16 }]);
  });

  it('battery items carry energy from a charger to a discharger, or lose it in a sink', () => {
    const charger = ['charger', { input: { item: 'tickworks:battery_cell', count: 2 }, portion: 300 }];
    const run = simulate(
      {
        s: ['supply', { rate: 100 }],
        c: charger,
        d: ['charger', { mode: 'drain' }],
        load: ['sink'],
        bin: ['sink', { carries: 'item' }],
      },
      ['s c', 'c d item', 'c bin item', 'd load'],
    );
    expect([run.at(50).nodes.load.used, run.at(50).ledger.energy.lost]).toEqual([300, 300]);
  });
});

describe('inventories', () => {
  const fast = { rate: 64, interval: 1 };

  it('honour filters, ceilings and floors per slot', () => {
    const slotRules = [
      { slot: 1, filter: ['coal'], ceiling: 10, keep: 4 },
      { slot: 2, filter: ['sand'] },
    ];
    const run = simulate(
      {
        a: [
          'chest',
          {
            items: [
              { item: 'dirt', count: 3 },
              { item: 'coal', count: 30 },
            ],
          },
        ],
        c: ['chest', { slots: 2, slotRules }],
        out: ['chest'],
      },
      [
        ['a c item', fast],
        ['c out item', fast],
      ],
    );
    expect(run.at(1).nodes.out.items).toEqual({ 'minecraft:coal': 6 });
    expect(run.at(20).nodes).toMatchObject({
      a: { items: { 'minecraft:dirt': 3 } },
      c: { items: { 'minecraft:coal': 4 } },
    });
  });

  it('expose only some slots through a named port', () => {
    const items = [
      { item: 'dirt', count: 3 },
      { item: 'coal', count: 3 },
    ];
    const run = simulate({ c: ['chest', { items, ports: [{ name: 'second', slot: 2 }] }], out: ['chest'] }, [
      ['c out item', { ...fast, fromPort: 'second' }],
    ]);
    expect(run.at(9).nodes.out.items).toEqual({ 'minecraft:coal': 3 });
  });

  it('give the game’s comparator readings', () => {
    const chest = (count) => ['chest', { slots: 1, items: [{ item: 'dirt', count }] }];
    const { nodes } = simulate({
      a: chest(0),
      b: chest(1),
      c: chest(63),
      d: chest(64),
      f: ['furnace', { input: { item: 'sand', count: 64 } }],
    }).at(0);
    expect(Object.values(nodes).map(({ signal }) => signal)).toEqual([0, 1, 14, 15, 5]);
  });

  it('name what they hold only if it is all one thing', () => {
    const chest = (...items) => ['chest', { items: items.map((item) => ({ item, count: 40 })) }];
    const { nodes } = simulate({ a: chest('sand', 'sand'), b: chest('sand', 'glass') }).world;
    expect(nodes.map(({ behaviour }) => behaviour.reading().resource)).toEqual(['minecraft:sand', undefined]);
  });

  it('can drive a switch', () => {
    const run = simulate(
      {
        src: ['source', { fuelFree: true }],
        sw: ['switch', { comparator: { node: 't', when: 'below', signal: 8 } }],
        p: ['pump', { needsPower: true, rate: 1 }],
        t: ['tank'],
      },
      ['src sw power', 'sw p power', 'p t fluid'],
    );
    expect(run.at(100).nodes.t.fluids).toEqual({ 'minecraft:water': '8' });
  });
});
