import { expect, test } from 'vitest';
import { Simulation } from '../../core/engine/simulation.ts';
import { checkStep } from '../../core/teaching/presenting/changes.ts';
import { lessonNamed } from './testing/lesson-named.ts';

/** For each step: the report at its end, and a run that goes on from there. */
function play(id) {
  const scenario = lessonNamed(id);
  const simulation = new Simulation(scenario);
  const made = [];
  return scenario.steps.map((step) => {
    const { changes, problems } = checkStep(scenario, made, step, simulation.tick);
    expect(problems).toEqual([]);
    made.push(...changes);
    for (const { tick: _tick, ...change } of changes) simulation.operate(change);
    simulation.advance(step.run?.ticks ?? 0);
    return { ...simulation.report(), onward: Simulation.from(simulation.snapshot()) };
  });
}

function after({ onward }, ticks) {
  onward.advance(ticks);
  return onward.report();
}

test('the mains powers three, trips at five, and stays tripped until it is reset', () => {
  const steps = play('overload').slice(0, 4);
  expect(steps.map(({ nodes }) => nodes.mains.status)).toEqual(['online', 'overloaded', 'overloaded', 'online']);
  expect(steps.map(({ nodes }) => nodes.freezer.powered)).toEqual([true, false, false, true]);
  expect(['stove', 'workshop', 'saw'].map((id) => steps[0].nodes[id].powered)).toEqual([true, true, false]);
});

test('the wheel’s energy is shared as the captions say', () => {
  const shares = (step) => {
    const [before, { links }] = [step.onward.report().links, after(step, 1)];
    return ['lights', 'pump', 'sauna'].map((load) => links[`wheel->${load}`].moved - before[`wheel->${load}`].moved);
  };
  const steps = play('push-and-share');
  expect(steps.map(shares)).toEqual([
    [4, 0, 0],
    [4, 16, 0],
    [4, 13, 13],
    [0, 0, 30],
    [4, 13, 13],
  ]);
  steps[2].onward.operate({ node: 'wheel', set: { rate: 36 } });
  expect(shares(steps[2])).toEqual([4, 16, 16]);
});

test('the lighthouse is lit at noon and dark at midnight, even with the small battery', () => {
  const [noon, midnight, nextNoon, nextNight] = play('through-the-night');
  expect([noon, midnight, nextNoon, nextNight].map(({ tick, nodes }) => [tick % 1200, nodes.lamp.status])).toEqual([
    [300, 'working'],
    [900, 'starved'],
    [300, 'working'],
    [850, 'starved'],
  ]);
  expect([nextNoon, nextNight].map(({ nodes }) => nodes.battery.energy)).toEqual([1000, 0]);
});

test('a bucket fills three bottles, and 0.999 of one only two', () => {
  const steps = play('fractions');
  expect(steps.map(({ nodes }) => nodes.shelf.items['minecraft:potion'])).toEqual([3, 5, 6, 6]);
  expect(steps.map(({ nodes }) => nodes.filler.fluids?.['minecraft:water'] ?? 0)).toEqual([0, '997/3000', 0, 0]);
  expect(steps[3].nodes.can.fluids['minecraft:water']).toBe('1/2');
});

test('the lone furnace loses 1,200 heat, and the burner keeps 1,000', () => {
  const [cooked, burnt, shared, kept] = play('one-fire');
  expect(cooked.nodes.iron).toMatchObject({ crafts: 2, heat: 1200 });
  expect(burnt.nodes.iron.heat).toBeGreaterThan(0);
  expect(after(burnt, 100).ledger.heat).toMatchObject({ used: 400, lost: 1200 });
  expect(shared.nodes.glass.crafts).toBe(3);
  expect([shared, kept].map(({ nodes }) => nodes.burner.heat)).toEqual([1000, 1000]);
});

test('the line makes a top every 6 seconds with one painter or three, and every 4 with a sharp saw', () => {
  const tops = ({ nodes }) => nodes.box.items['lesson:toy'];
  const steps = play('bottleneck');
  expect(tops(steps[1]) - tops(steps[0])).toBe(5);
  expect([steps[1].nodes.painter.status, steps[2].nodes.lathe.status]).toEqual(['starved', 'starved']);
  expect(steps.slice(0, 4).map((step) => tops(after(step, 1200)) - tops(step))).toEqual([10, 10, 10, 15]);
});
