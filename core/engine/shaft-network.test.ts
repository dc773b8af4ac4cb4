import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diagnoseAfter } from '../analysis/diagnosis.ts';
import { simulate } from '../testing/build-scenario.ts';
import { meansOf } from './means/means.ts';
import { nodeReading } from './readings.ts';
import type { Simulation } from './simulation.ts';

const catalog = {
  recipes: ['milling', 'mixing'].map((type) => ({
    id: type,
    type: `a:${type}`,
    ticks: 1,
    rotation: { work: 160 },
    inputs: [{ item: 'wheat' }],
    outputs: [{ item: 'a:flour' }],
  })),
  machineTypes: [
    { id: 'millstone', runs: ['a:milling'], stress: 4, pace: 'millstone' },
    { id: 'mixer', runs: ['a:mixing'], stress: 4, pace: 'mixer', leastSpeed: 30 },
  ],
};
const wheat = [{ item: 'wheat', count: 64 }];
const mill = (count = 1) => ['machine', { recipe: 'milling', machineType: 'millstone', items: wheat, count }];
const gears = (ratio: number) => ['kinetic-gearing', { ratio }];
const shafts = (...ends: string[]) => ends.map((each) => `${each} rotation`);
const geared = (ratio: number, machine = mill(), rest = {}) =>
  simulate({ w: ['kinetic-wheel'], g: gears(ratio), m: machine }, shafts('w g', 'g m'), { ...catalog, ...rest });
const firstProblem = (run: Simulation, ticks = 100) => diagnoseAfter(run, ticks).problems[0]?.cause;

it.each([
  [1, 8, 161],
  [4, 32, 81],
  [8, 64, 41],
])('geared by %i, a millstone turns at %i rpm and takes %i ticks', (ratio, rpm, ticks) => {
  const run = geared(ratio);
  expect(run.at(ticks - 1).nodes.m).toMatchObject({ crafts: 0, rpm, stress: 4 * rpm, stressCapacity: 256 });
  expect(run.at(ticks).nodes.m.crafts).toBe(1);
});

it('stops the whole network while the load is above the capacity, and says so with its numbers', () => {
  const run = geared(8, mill(2), { events: [{ tick: 201, node: 'w', set: { count: 2 } }] });
  expect(firstProblem(run, 0)).toMatchObject({ type: 'overstressed' });
  expect(firstProblem(run)).toMatchObject({
    nodes: ['w'],
    text: expect.stringMatching(/carries 256 SU, and the load is 512 SU/),
  });
  for (const node of Object.values(run.report().nodes))
    expect(node).toMatchObject({ status: 'overloaded', overloaded: true, rpm: 0 });
  expect(nodeReading(run.world.nodes[2], meansOf(run.world))).toMatchObject({ unit: 'stress', value: 512, limit: 256 });
  expect(run.at(241).nodes.m).toMatchObject({ status: 'working', crafts: 2 });
});

it('takes its speed from the fastest source, and from each the capacity at its own', () => {
  const nodes = { w: ['kinetic-wheel', { large: true }], s: ['kinetic-windmill', { sails: 100 }], m: mill() };
  expect(simulate(nodes, shafts('w m', 's m'), catalog).at(1).nodes.m).toMatchObject({
    rpm: 12,
    stressCapacity: 512 + 12 * 512,
  });
});

it('names what keeps a machine from turning', () => {
  const mixer = ['machine', { recipe: 'mixing', machineType: 'mixer', items: wheat }];
  const loop = simulate({ w: ['kinetic-wheel'], g: gears(2), m: mill() }, shafts('w g', 'g m', 'w m'), catalog);
  const engine = { water: ['supply', { carries: 'fluid', resource: 'water' }], e: ['kinetic-engine'], m: mill() };
  expect(firstProblem(geared(2, mixer))?.text).toContain('turns at 16 rpm, and needs 30');
  expect(firstProblem(geared(64))?.text).toContain('would turn at 512 rpm');
  expect(firstProblem(loop)?.type).toBe('gears-jammed');
  expect(firstProblem(simulate({ m: mill() }, [], catalog))?.text).toContain('No shaft leads from a source');
  expect(
    firstProblem(geared(2, mill(), { events: [{ tick: 1, link: 'w->g', set: { enabled: false } }] })),
  ).toMatchObject({ link: 'w->g' });
  expect(firstProblem(simulate(engine, ['water e fluid', 'e m rotation'], catalog))).toMatchObject({
    type: 'no-fuel',
    nodes: ['e'],
  });
});

it('runs a steam engine for as long as its coal burns', () => {
  const nodes = {
    water: ['supply', { carries: 'fluid', resource: 'water' }],
    e: ['kinetic-engine', { fuel: { item: 'coal' } }],
    m: mill(),
  };
  const run = simulate(nodes, ['water e fluid', 'e m rotation'], catalog);
  expect(run.at(1601).nodes.m).toMatchObject({ rpm: 64, stressCapacity: 16_384, crafts: 39 });
  expect(run.at(1602)).toMatchObject({
    nodes: { m: { status: 'no-rotation' } },
    ledger: { 'minecraft:water': { used: '16' } },
  });
});

it('gives back three quarters of a motor’s energy through an alternator', () => {
  const nodes = {
    grid: ['supply', { rate: 120 }],
    motor: ['kinetic-motor', { rpm: 64 }],
    a: ['kinetic-alternator'],
    load: ['sink'],
  };
  expect(simulate(nodes, ['grid motor', 'motor a rotation', 'a load']).at(101).nodes.load.used).toBe(100 * 90);
});

it('comes out the same in any order of nodes, cut into blocks, and after a rewind', () => {
  const member = fc.oneof(
    fc.constantFrom(['kinetic-wheel'], ['kinetic-windmill'], ['kinetic-motor', { rpm: 16 }], ['kinetic-alternator']),
    fc.constantFrom(0.5, 1, 2, 3).map(gears),
    fc.integer({ min: 1, max: 3 }).map(mill),
  );
  const pair = fc.tuple(fc.nat(7), fc.nat(7), fc.integer({ min: 1, max: 120 }));
  fc.assert(
    fc.property(
      fc.array(member, { minLength: 8, maxLength: 8 }),
      fc.array(pair, { maxLength: 14 }),
      (members, pairs) => {
        const kindOf = (index: number) => String(members[index][0]);
        const fit = pairs.filter(
          ([from, to]) =>
            from !== to && !/machine|alternator/.test(kindOf(from)) && /machine|alternator|gearing/.test(kindOf(to)),
        );
        const links = [
          ...fit.map(([from, to], index) => [`n${from} n${to} rotation`, { id: `s${index}` }]),
          // Too little for a motor, so that it starts and stops.
          ...members.flatMap((_, index) => (kindOf(index) === 'kinetic-motor' ? `grid n${index}` : [])),
        ];
        const events = fit
          .slice(0, 2)
          .map(([, , tick], index) => ({ tick, link: `s${index}`, set: { enabled: false } }));
        const nodes = [['grid', ['supply', { rate: 20 }]], ...members.map((each, index) => [`n${index}`, each])];
        const plain = simulate(Object.fromEntries(nodes), links, { ...catalog, events }, { plain: true });
        const other = simulate(
          Object.fromEntries(nodes.toReversed()),
          links.toReversed(),
          { ...catalog, events },
          { blockNodes: 1 },
        );
        other.at(40);
        const early = other.snapshot();
        other.at(131);
        other.restore(early);
        expect(other.at(200)).toEqual(plain.at(200));
      },
    ),
    { seed: 14, numRuns: 30 },
  );
});
