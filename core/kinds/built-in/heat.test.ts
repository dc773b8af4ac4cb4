import { expect, it } from 'vitest';
import { scenarioOf, simulate } from '../../testing/build-scenario.ts';

const stack = (item, count = 1) => ({ item, count });

it('counts heat that burns with nothing to cook as lost', () => {
  const { ledger } = simulate({ f: ['furnace', { input: stack('sand'), fuel: stack('coal') }] }).at(2000);
  expect(ledger.heat).toMatchObject({ made: 1600, used: 200, lost: 1400, stored: 0 });
});

it('takes a log as input unless the link names the fuel port', () => {
  const logs = ['chest', { items: [stack('oak_log', 4)] }];
  const run = simulate({ a: logs, b: logs, f: ['furnace'], g: ['furnace'] }, [
    'a f item',
    ['b g item', { port: 'fuel' }],
  ]);
  expect([run.at(1).nodes.f.status, run.at(1).nodes.g.status]).toEqual(['no-fuel', 'starved']);
});

it('pushes the bucket that lava leaves', () => {
  const run = simulate({ f: ['furnace', { input: stack('sand'), fuel: stack('lava_bucket') }], out: ['chest'] }, [
    'f out item',
  ]);
  expect(run.at(2).nodes.out.items).toEqual({ 'minecraft:bucket': 1 });
});

it('shares a furnace’s heat beyond its own need', () => {
  const run = simulate(
    { f: ['furnace', { input: stack('sand', 9), fuel: stack('coal') }], g: ['furnace', { input: stack('sand', 9) }] },
    ['f g heat'],
  );
  expect([run.at(2000).nodes.f.crafts, run.at(2000).nodes.g.crafts]).toEqual([4, 3]);
});

it('takes heat only while it can cook, and never past the offered fuel’s burn time', () => {
  const fast = { rate: 10_000 };
  const run = simulate(
    { b: ['burner', { fuel: stack('coal', 9) }], f: ['furnace', { input: stack('sand') }], idle: ['furnace'] },
    [
      ['b f heat', fast],
      ['b idle heat', fast],
    ],
  );
  expect([run.at(5).nodes.f.heat, run.at(5).nodes.idle.heat]).toEqual([1599, 0]);
});

const kiln = {
  furnaceTypes: [{ id: 'kiln', burn: 3, cooks: 'demo:firing' }],
  recipes: [
    { id: 'fire', type: 'demo:firing', ticks: 10, inputs: [{ item: 'clay' }], outputs: [{ item: 'demo:pot' }] },
  ],
};
const pottery = [
  { b: ['burner', { fuel: stack('coal') }], k: ['furnace', { variant: 'kiln', input: stack('clay', 5) }] },
  ['b k heat'],
];

it('gives a scenario’s own fuel-burning machine a heat port', () => {
  const { nodes, ledger } = simulate(...pottery, kiln).at(100);
  expect([nodes.k.items, ledger.heat.used]).toEqual([{ 'demo:pot': 5 }, 150]);
});

it.each(['kiln', 'furnace'])('takes the heat port away when %s is blacklisted', (name) => {
  expect(() => scenarioOf(...pottery, { ...kiln, heatBlacklist: [name] })).toThrow('never takes heat');
});
