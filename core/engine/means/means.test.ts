import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { forecast } from '../../analysis/forecast.ts';
import { ledgerRates } from '../../analysis/ledger-rates.ts';
import type { LinkReading, NodeReading } from '../../model/reading.ts';
import { Timeline } from '../../run/timeline.ts';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { linkReading, nodeReading } from '../readings.ts';
import { Simulation } from '../simulation.ts';
import { meansOf } from './means.ts';

interface Line {
  readonly ticks: number;
  readonly count?: number;
  readonly makes?: number;
  readonly chance?: number;
  /** Ticks between two ores, where that starves the machine. */
  readonly fedEvery?: number;
  /** E/t on offer, of the 8 that each machine needs. */
  readonly power?: number;
}

/** Ore, water and energy go into one machine, and ingots and lava come out. */
function line({ ticks, count = 1, makes = 1, chance = 1, fedEvery, power = 1000 }: Line): Simulation {
  const recipe = {
    id: 'test:smelt',
    ticks,
    energy: 8,
    inputs: [{ fluid: 'water', amount: '1/4' }, { item: 'iron_ore' }],
    outputs: [
      { item: 'iron_ingot', count: makes, chance },
      { fluid: 'lava', amount: '1/3' },
    ],
  };
  const nodes = {
    ore: ['supply', { carries: 'item', resource: 'iron_ore', rate: 64 }],
    water: ['supply', { carries: 'fluid', rate: 4 }],
    mains: ['supply', { rate: power }],
    hub: ['junction', { rate: 1000 }],
    machine: ['machine', { recipe: recipe.id, count }],
    out: ['sink', { carries: 'item' }],
    drain: ['sink', { carries: 'fluid' }],
  };
  const links = [
    ['ore machine item', fedEvery ? { interval: fedEvery } : { rate: 64, interval: 1 }],
    ['machine out item', { rate: ticks < 50 ? 64 : 1, interval: 1 }],
    'water machine fluid',
    'machine drain fluid',
    'mains hub',
    'hub machine',
  ];
  return averaged(new Simulation(scenarioOf(nodes, links, { recipes: [recipe] })));
}

function averaged(simulation: Simulation): Simulation {
  meansOf(simulation.world);
  return simulation;
}

function node({ world }: Simulation, id: string): NodeReading {
  return nodeReading(world.nodes.filter((each) => each.id === id)[0], meansOf(world));
}

function link({ world }: Simulation, id: string): LinkReading {
  return linkReading(world.links.filter((each) => each.id === id)[0], meansOf(world));
}

/** Each figure on screen, with the total in the report that it is the rate of. */
function figures(simulation: Simulation): [name: string, rate: number, total: number][] {
  const { nodes, links, ledger } = simulation.report();
  const rates = ledgerRates(simulation.world);
  const number = (amount: number | string | undefined): number => new Fraction(amount ?? 0).valueOf();
  const [ingot, lava] = ['minecraft:iron_ingot', 'minecraft:lava'];
  return [
    ...Object.entries(links).map(([id, { moved }]): [string, number, number] => [
      id,
      link(simulation, id).flow,
      number(moved),
    ]),
    ['crafts', node(simulation, 'machine').craftRate ?? NaN, number(nodes.machine.crafts)],
    ['item sink', node(simulation, 'out').rate ?? NaN, number(nodes.out.used)],
    ['drain', node(simulation, 'drain').value, number(nodes.drain.used)],
    ['supply', node(simulation, 'mains').value, number(ledger.energy.made)],
    ['junction', node(simulation, 'hub').value, number(links['hub->machine'].moved)],
    ['ingots made', rates.get(ingot)?.made ?? NaN, number(ledger[ingot].made)],
    ['lava made', rates.get(lava)?.made ?? NaN, number(ledger[lava].made)],
    ['energy used', rates.get('energy')?.used ?? NaN, number(ledger.energy.used)],
  ];
}

/** After a run-in, every figure must be what the totals gain over a whole number of cycles, whenever it is read. */
function expectTrueRates(settings: Line): void {
  const { ticks, count = 1, fedEvery = 0, power = 1000, chance = 1 } = settings;
  const craft = Math.max(ticks * Math.max(1, (8 * count) / power), fedEvery);
  const cycle = craft * (chance < 1 ? 4 : 1) * (fedEvery ? count : 1);
  const simulation = line(settings);
  simulation.advance(Math.max(1500, 12 * cycle));
  const span = cycle * Math.max(3, Math.ceil(600 / cycle));
  const looks = [figures(simulation)];
  for (let look = 1, done = 0; look <= 13; look++) {
    const next = Math.round((span * look) / 13);
    simulation.advance(next - done);
    looks.push(figures(simulation));
    done = next;
  }
  looks[0].forEach(([name, , first], place) => {
    const truth = (looks[13][place][2] - first) / span;
    const errors = looks.map((look) => Math.abs(look[place][1] / truth - 1));
    expect(Math.max(...errors), `${name} in ${JSON.stringify(settings)}`).toBeLessThan(0.005);
  });
}

describe('means', () => {
  it.each([1, 2, 7, 25, 100, 333, 1200, 6000])('match the long-run totals for crafts of %i ticks', (ticks) => {
    expectTrueRates({ ticks });
    expectTrueRates({ ticks, count: 3, makes: 10 });
    expectTrueRates({ ticks, chance: 0.75 });
    expectTrueRates({ ticks, fedEvery: 3 * ticks });
    expectTrueRates({ ticks, power: 4 });
  });

  it('match them for any mix of time, count, chance and hunger', () => {
    const lines = fc.record({
      ticks: fc.integer({ min: 1, max: 500 }),
      count: fc.integer({ min: 1, max: 3 }),
      makes: fc.integer({ min: 1, max: 12 }),
      chance: fc.constantFrom(1, 0.25, 0.5, 0.75),
      wait: fc.option(fc.integer({ min: 1, max: 700 })),
    });
    fc.assert(
      fc.property(lines, ({ wait, ...rest }) =>
        expectTrueRates({ ...rest, fedEvery: wait ? rest.ticks + wait : undefined }),
      ),
      { seed: 13, numRuns: 60 },
    );
  });

  it('give a first craft its pace, and keep a link flowing between batches', () => {
    const simulation = line({ ticks: 6000, count: 2, makes: 5 });
    simulation.advance(3);
    expect(node(simulation, 'machine')).toMatchObject({ craftRate: 2 / 6000, busy: 1, recipe: 'test:smelt' });
    simulation.advance(6050);
    for (let look = 0; look < 60; look++, simulation.advance(211)) {
      const { flow, state } = link(simulation, 'machine->out');
      expect(state).toBe('flowing');
      expect(flow * 6000).toBeLessThan(10.1);
      expect(flow * 6000).toBeGreaterThan(4.9);
    }
  });

  it('follow an even flow at once, however often it is changed', () => {
    const simulation = averaged(new Simulation(scenarioOf({ mains: ['supply'], load: ['sink'] }, ['mains load'])));
    for (const rate of [10, 0, 50, 20, 0, 32, 5, 32]) {
      simulation.operate({ node: 'mains', set: { rate } });
      simulation.advance(1);
      expect([link(simulation, 'mains->load').flow, node(simulation, 'load').value]).toEqual([rate, rate]);
      simulation.advance(44);
    }
  });

  it('follow the sun, and even out left-over units', () => {
    const sunny = averaged(new Simulation(scenarioOf({ sun: ['solar'], load: ['sink'] }, ['sun load'])));
    for (let look = 0; look < 50; look++) {
      sunny.advance(1500);
      const before = Number(sunny.report().nodes.load.used);
      sunny.advance(1);
      expect(link(sunny, 'sun->load').flow).toBe(Number(sunny.report().nodes.load.used) - before);
    }
    const nodes = { mains: ['supply', { rate: 10 }], a: ['sink'], b: ['sink'], c: ['sink'] };
    const shared = averaged(new Simulation(scenarioOf(nodes, ['mains a', 'mains b', 'mains c'])));
    shared.advance(600);
    for (const id of 'abc') expect(node(shared, id).value).toBeCloseTo(10 / 3, 6);
  });

  it('fall to 0 within two cycles of a stop, and say what is missing', () => {
    const simulation = line({ ticks: 100, fedEvery: 300 });
    simulation.advance(6000);
    simulation.operate({ link: 'ore->machine', set: { enabled: false } });
    expect(link(simulation, 'ore->machine').flow).toBe(0);
    simulation.advance(600);
    for (const [name, rate] of figures(simulation)) expect(rate, name).toBe(0);
    expect(node(simulation, 'machine')).toMatchObject({ status: 'starved', heldUpBy: 0b10, busy: 0 });
    expect(link(simulation, 'machine->out').state).toBe('idle');
  });

  it('hold through an edit that leaves them alone, and follow one that does not', () => {
    const simulation = line({ ticks: 100, fedEvery: 400 });
    simulation.advance(20_050);
    const rates = (): number[] => figures(simulation).map(([, rate]) => rate);
    const before = rates();
    simulation.operate({ node: 'water', set: { rate: 3 } });
    expect(rates()).toEqual(before);
    simulation.operate({ link: 'ore->machine', set: { interval: 200 } });
    simulation.advance(3000);
    for (const [place, rate] of rates().entries())
      expect(rate / before[place], figures(simulation)[place][0]).toBeCloseTo(2, 2);
  });

  it('read the same on a tick however it is reached', () => {
    const timeline = new Timeline(line({ ticks: 70, fedEvery: 190, chance: 0.75 }).scenario);
    timeline.advance(1500);
    timeline.operate({ node: 'machine', set: { overclockers: 1 } });
    timeline.advance(777);
    const first = figures(timeline.simulation);
    timeline.advance(3000);
    timeline.seek(10);
    timeline.seek(2277);
    expect(figures(timeline.simulation)).toEqual(first);
    expect(figures(Simulation.from(timeline.simulation.snapshot()))).toEqual(first);
  });

  it('change no result', () => {
    const watched = line({ ticks: 33, chance: 0.5 });
    const plain = new Simulation(watched.scenario);
    for (const simulation of [watched, plain]) simulation.advance(1234);
    expect(watched.report()).toEqual(plain.report());
  });

  it('keep a forecast from cutting a slow craft in two', () => {
    const { longRun } = forecast(line({ ticks: 5000, makes: 4 }).snapshot());
    expect(longRun.find(({ resource }) => resource === 'minecraft:iron_ingot')?.made).toBeCloseTo(4 / 5000, 9);
  });
});

describe('what a node holds', () => {
  it('names three items, the most plentiful first, in a chest and in a sink', () => {
    const items = Object.entries({ sand: 2, coal: 9, stone: 5, dirt: 7 }).map(([item, count]) => ({ item, count }));
    const nodes = { chest: ['chest', { items }], out: ['sink', { carries: 'item' }] };
    const simulation = averaged(new Simulation(scenarioOf(nodes, ['chest out item'])));
    const expected = ['minecraft:coal', 'minecraft:dirt', 'minecraft:stone'];
    expect(node(simulation, 'chest').holds).toEqual(expected);
    simulation.advance(400);
    expect(node(simulation, 'chest').holds).toEqual([]);
    expect(node(simulation, 'out')).toMatchObject({ holds: expected, value: 23 });
  });
});
