import { expect, it } from 'vitest';
import { simulate } from '../testing/build-scenario.ts';
import { diagnoseAfter } from './diagnosis.ts';
import { energyFlow } from './energy/energy-flow.ts';
import { energyTally } from './energy/tally.ts';
import { findFixes } from './fixes/fixes.ts';

const causesOf = (run, ticks = 200) =>
  diagnoseAfter(run, ticks).problems.map(({ cause }) => `${cause.type} ${cause.link ?? cause.nodes}`);

/** The energy goes against the direction in which both cables are drawn. */
const grid = ({ far = {}, middle = {}, feed = 100 }) =>
  simulate(
    {
      a: ['junction'],
      b: ['junction', middle],
      c: ['junction'],
      feed: ['supply', { rate: feed }],
      load: ['sink', { rate: 50 }],
    },
    ['feed a', ['b a', { twoWay: true, ...far }], ['c b', { twoWay: true }], 'c load'],
  );

it.each([
  [{}, []],
  [{ far: { rate: 20 } }, ['link-limit b->a']],
  [{ far: { enabled: false } }, ['link-off b->a']],
  [{ far: { rate: 20, onOverload: 'trip' } }, ['link-tripped b->a']],
  [{ middle: { rate: 20 } }, ['node-limit b']],
  [{ feed: 30 }, ['too-little feed']],
])('a grid with %j has the problems %j', (fault, causes) => {
  expect(causesOf(grid(fault))).toEqual(causes);
});

it('a grid that is fed against its links is no mistake before a run', () => {
  expect(causesOf(grid({}), 0)).toEqual([]);
});

it('a thin cable in a grid is told with its figures, and a thicker one mends it', () => {
  const run = grid({ far: { rate: 20 } });
  const [problem] = diagnoseAfter(run, 100).problems;
  expect(problem.cause.text).toBe('The cable between Junction (b) and Junction (a) carries 20 of the 50 E/t needed.');
  expect(findFixes(run.snapshot(), run.scenario, problem)[0].title).toBe('Raise its rate to 50 E/t');
});

it('the energy flow follows a two-way link the way that it carried', () => {
  const run = grid({ far: { loss: 50 } });
  const start = energyTally(run.world);
  run.advance(10);
  const name = (end) => end.nodes?.[0] ?? end;
  const flows = energyFlow(run.world, start).flows.map(({ from, to, amount }) => `${name(from)} ${name(to)} ${amount}`);
  expect(flows).toEqual(expect.arrayContaining(['a b 500', 'a lost 499', 'b c 500']));
});

const recipes = [
  {
    id: 'table',
    ticks: 5,
    inputs: [{ item: '#planks', count: 2 }, { item: 'stick' }],
    outputs: [{ item: 'crafting_table' }],
  },
  { id: 'sift', ticks: 5, inputs: [{ item: 'gravel' }], outputs: [{ item: 'flint' }] },
];
const supplyOf = (resource) => ['supply', { carries: 'item', resource }];
const out = ['sink', { carries: 'item' }];

it('a machine with mixed inputs is short of the one that it lacks', () => {
  const items = [{ item: 'oak_planks' }, { item: 'birch_planks' }];
  const [{ cause }] = diagnoseAfter(
    simulate({ m: ['machine', { recipe: 'table', items }] }, [], { recipes }),
    50,
  ).problems;
  expect(cause.text).toBe('Machine needs Stick, and no link brings any.');
});

it.each([0, 200])('a machine that can run one of its recipes has no problem at tick %i', (ticks) => {
  const nodes = { in: supplyOf('gravel'), m: ['machine', { recipes: ['table', 'sift'] }], out };
  const run = simulate(
    nodes,
    [
      ['in m item', { interval: 1 }],
      ['m out item', { interval: 1 }],
    ],
    { recipes },
  );
  expect(causesOf(run, ticks)).toEqual([]);
});

it('a product that nothing beyond a junction takes is named', () => {
  const nodes = {
    in: supplyOf('gravel'),
    m: ['machine', { recipe: 'sift' }],
    hub: ['junction', { carries: 'item' }],
    out,
  };
  const run = simulate(nodes, ['in m item', 'm hub item', ['hub out item', { filter: ['sand'] }]], { recipes });
  expect(diagnoseAfter(run, 1000).problems[0].cause.text).toBe(
    'Junction leaves Flint where it is, since nothing beyond it takes that.',
  );
});

it('a jam is traced to its end through stations that are linked in a ring', () => {
  const stops = [{ station: 'a', leave: 'empty' }, { station: 'b' }];
  const nodes = {
    in: supplyOf('gravel'),
    m: ['machine', { recipe: 'sift' }],
    a: ['station'],
    b: ['station'],
    cart: ['cart', { capacity: 1, stops }],
  };
  const links = ['in m item', 'm a item', 'a b item', 'a b item', 'b a item', 'b a item'];
  expect(causesOf(simulate(nodes, links, { recipes }), 2000)).toEqual(['full cart']);
});
