import { describe, expect, it } from 'vitest';
import { Simulation } from '../engine/simulation.ts';
import { simulate } from '../testing/build-scenario.ts';
import { randomScenario } from '../testing/random-scenario.ts';
import { diagnose, diagnoseAfter } from './diagnosis.ts';
import { findFixes } from './fixes/fixes.ts';
import { forecast } from './forecast.ts';
import { FAULTS, plantedFactory, SETTLED_TICK } from './testing/planted-faults.ts';

const EACH_FAULT = 35;
const seeds = (count, first) => Array.from({ length: count }, (_, index) => first + index);

describe('on generated factories', { timeout: 300_000 }, () => {
  it('the first cause named is the planted one at least 95% of the time', () => {
    const misses = FAULTS.flatMap((fault, index) =>
      seeds(EACH_FAULT, 7000 + index * 100).flatMap((seed) => {
        const { scenario, isPlanted } = plantedFactory(seed, fault);
        const [first] = diagnoseAfter(new Simulation(scenario), SETTLED_TICK).problems;
        return first && isPlanted(first.cause) ? [] : `${fault} ${seed}: ${first?.cause.text}`;
      }),
    );
    const total = FAULTS.length * EACH_FAULT;
    console.log(`The planted fault was named first in ${total - misses.length} of ${total} factories.`);
    expect(misses.length, misses.join('\n')).toBeLessThanOrEqual(total * 0.05);
  });

  it('healthy ones show no problem, before a run, while starting up, or once settled', () => {
    for (const seed of seeds(60, 8000)) {
      const simulation = new Simulation(plantedFactory(seed).scenario);
      for (const ticks of [0, 1, 9, 40, 150, 400, 1000]) {
        expect(
          diagnoseAfter(simulation, ticks).problems.map(({ cause }) => cause.text),
          `seed ${seed}, tick ${simulation.tick}`,
        ).toEqual([]);
      }
    }
  });

  it.each(FAULTS)('a fix for %s is offered, and does what it says when applied', (fault) => {
    const { scenario } = plantedFactory(9000, fault);
    const simulation = new Simulation(scenario);
    const [problem] = diagnoseAfter(simulation, SETTLED_TICK).problems;
    const [fix] = findFixes(simulation.snapshot(), scenario, problem);
    simulation.edit(fix.scenario);
    for (const change of fix.operations) simulation.operate(change);
    expect(diagnoseAfter(simulation, 1200).problems.map(({ key }) => key)).not.toContain(problem.key);
  });

  it('every troubled node of a tangled graph gets a whole sentence', () => {
    for (const seed of seeds(60, 0)) {
      const simulation = new Simulation(randomScenario(seed));
      for (const { text } of [0, 30, 100].flatMap((ticks) => [...diagnoseAfter(simulation, ticks).reasons.values()])) {
        expect(text).toMatch(/^[A-Z].*\.$/);
        expect(text).not.toMatch(/undefined|NaN|∞|Infinity/);
      }
    }
  });
});

const recipe = (id, inputs, outputs, more) => ({
  id,
  ticks: 10,
  inputs: inputs.map((item) => ({ item })),
  outputs: outputs.map((item) => ({ item })),
  ...more,
});
const named = (label, kind, settings) => [kind, settings, { label }];
const problemsOf = (diagnosis) => diagnosis.problems.map(({ cause }) => cause.text);

const thinCable = () =>
  simulate(
    {
      gen: ['generator', { fuel: { item: 'coal', count: 64 }, output: 64, maxExtract: 64 }],
      bat: ['battery', { energy: 5600, maxInsert: 64, maxExtract: 64 }],
      press: named('Press', 'machine', { recipe: 'press' }),
      out: ['sink', { carries: 'item' }],
    },
    [['gen bat', { rate: 32 }], ['bat press', { rate: 48 }], 'press out item'],
    { recipes: [recipe('press', [], ['t:plate'], { energy: 48 })] },
  );

describe('a reason', () => {
  it('gives the numbers, and the way to the root cause', () => {
    const { reasons, problems, utilisation } = diagnoseAfter(thinCable(), 1000);
    expect(reasons.get('press')).toEqual({
      node: 'press',
      state: 'Press works 67% of the time.',
      text: 'Press works 67% of the time. Battery ran empty: the cable from Generator to Battery carries 32 of the 48 E/t needed.',
      nodes: ['press', 'bat', 'gen'],
      links: ['bat->press', 'gen->bat'],
    });
    expect([problems.length, utilisation.links.get('gen->bat')]).toEqual([1, 1]);
  });

  it('says when a node stopped', () => {
    const run = simulate({
      f: ['furnace', { input: { item: 'sand', count: 9 }, fuel: { item: 'oak_planks', count: 1 } }],
    });
    expect(diagnoseAfter(run, 400).reasons.get('f').text).toBe(
      'Furnace stopped at 0:15.0. It has run out of fuel, and no link brings any.',
    );
  });

  it('counts the slowest machine of a line as its pace, not as a problem', () => {
    const run = simulate(
      {
        a: named('Saw', 'machine', { recipe: 'a' }),
        b: named('Drill', 'machine', { recipe: 'b' }),
        out: ['sink', { carries: 'item' }],
      },
      ['a b item', 'b out item'],
      { recipes: [recipe('a', [], ['t:x'], { ticks: 40 }), recipe('b', ['t:x'], ['t:y'])] },
    );
    const { problems, notes } = diagnoseAfter(run, 1000);
    expect([problems, notes.map(({ cause }) => cause.text)]).toEqual([
      [],
      ['Saw sets the pace: at full speed it makes 30 items/min.'],
    ]);
  });

  it('follows a shortage through a cart to the station where it loads', () => {
    const stops = [
      { station: 'a', leave: 'full', travel: 20 },
      { station: 'b', leave: 'empty', travel: 20 },
    ];
    const station = ['station', { carries: 'energy' }];
    const line = (source) =>
      simulate(
        {
          source,
          a: station,
          b: station,
          cart: ['cart', { carries: 'energy', capacity: 100, stops }],
          load: ['sink', { rate: 10 }],
        },
        ['source a', 'b load'],
      );
    expect(problemsOf(diagnoseAfter(line(['generator']), 500))).toEqual([
      'Generator needs fuel, and no link brings any.',
    ]);
    const { problems, notes } = diagnoseAfter(line(['supply']), 490);
    expect([problems, notes.map(({ cause }) => cause.text)]).toEqual([
      [],
      ['Cart sets the pace with its round trips.'],
    ]);
  });

  it('counts a load once, though two paths lead to it', () => {
    const run = simulate({ s: ['supply', { rate: 0 }], bat: ['battery'], load: ['sink', { rate: 4 }] }, [
      's bat',
      's load',
      'bat load',
    ]);
    expect(problemsOf(diagnoseAfter(run, 100))).toEqual(['Supply gives none of the 4 E/t needed.']);
  });

  it('lists one root cause for many victims', () => {
    const run = simulate(
      { s: ['source', { fuelFree: true }], sw: ['switch', { on: false }], a: ['module'], b: ['module'] },
      ['s sw power', 'sw a power', 'a b power'],
    );
    expect(diagnoseAfter(run, 1).problems).toMatchObject([
      { cause: { text: 'Switch is switched off.' }, affected: [{ node: 'a' }, { node: 'b' }] },
    ]);
  });
});

describe('before a run', () => {
  const loop = { recipes: [recipe('a', ['t:x'], ['t:y']), recipe('b', ['t:y'], ['t:x'])] };
  const pair = { a: named('A', 'machine', { recipe: 'a' }), b: named('B', 'machine', { recipe: 'b' }) };

  it('an unlinked input is a mistake', () => {
    expect(problemsOf(diagnose(simulate({ a: pair.a }, [], loop)))).toEqual(['A needs X, and no link brings any.']);
  });

  it('a loop that cannot start is a mistake, unless something feeds it', () => {
    const links = ['a b item', 'b a item'];
    expect(problemsOf(diagnose(simulate(pair, links, loop)))).toEqual([
      'The loop through A and B cannot start: it needs X to make X.',
    ]);
    const fed = { ...pair, s: ['supply', { carries: 'item', resource: 't:x' }] };
    expect(problemsOf(diagnose(simulate(fed, [...links, 's a item'], loop)))).toEqual([]);
  });

  it('a buffer too small for one tick is a mistake', () => {
    const run = simulate({ a: pair.a, s: ['supply'] }, ['s a'], {
      recipes: [recipe('a', [], ['t:y'], { energy: 2000 })],
    });
    expect(problemsOf(diagnose(run))).toEqual(['A holds at most 1,000 E, and needs 2,000 E at once.']);
  });

  it('a source over its limit is a mistake', () => {
    const run = simulate({ s: ['source', { fuelFree: true, limit: 1 }], a: ['module'], b: ['module'] }, [
      's a power',
      'a b power',
    ]);
    expect(problemsOf(diagnose(run))).toEqual(['Source will trip: it reaches 2 modules, and its limit is 1.']);
  });
});

it('fixes come with their measured gain', () => {
  const run = thinCable();
  const [problem] = diagnoseAfter(run, 1000).problems;
  expect(findFixes(run.snapshot(), run.scenario, problem).map(({ title, measured }) => [title, measured])).toEqual([
    ['Raise its rate to 48 E/t', 'Press makes 120 crafts a minute, up from 80.'],
    ['Use a 128 E/t cable', 'Press makes 120 crafts a minute, up from 80.'],
  ]);
});

it('a forecast says when the battery will be empty, and the rates before and after the coal is gone', () => {
  const run = thinCable();
  run.at(100);
  const { coming, soon, longRun } = forecast(run.snapshot());
  expect(coming.find(({ node }) => node === 'bat')).toMatchObject({ type: 'empty', tick: 350 });
  expect(soon.find(({ resource }) => resource === 'energy')).toMatchObject({ made: 32, used: 32 });
  // 64 coal is 256,000 E, which the cable carries in 8,000 ticks.
  expect(longRun).toEqual([]);
  expect(run.tick).toBe(100);
});
