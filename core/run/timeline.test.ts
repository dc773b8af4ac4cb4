import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Simulation } from '../engine/simulation.ts';
import { scenarioOf } from '../testing/build-scenario.ts';
import { randomScenario } from '../testing/random-scenario.ts';
import { Timeline } from './timeline.ts';

/** A click on some switch or link, or an edit that drops a link. */
function act(run, scenario, choice) {
  const link = scenario.links[choice % scenario.links.length];
  const toggle = scenario.nodes.filter(({ kind }) => kind === 'switch' || kind === 'source')[choice % 2];
  if (choice % 3 === 0) run.edit({ ...scenario, links: scenario.links.filter((each) => each !== link), events: [] });
  else if (toggle) run.operate({ node: toggle.id, set: { on: choice % 5 < 2 } });
  else run.operate({ link: link.id, set: { enabled: choice % 5 < 2 } });
}

function freshRun(scenario, actions, tick) {
  const simulation = new Simulation(scenario);
  for (const [when, choice] of actions.filter(([when]) => when <= tick)) {
    simulation.advance(when - simulation.tick);
    act(simulation, scenario, choice);
  }
  simulation.advance(tick - simulation.tick);
  return simulation.report();
}

it('seeks to exactly the state of a fresh run, clicks and live edits included', { timeout: 120_000 }, () => {
  const tick = fc.integer({ min: 1, max: 900 });
  const steps = fc.uniqueArray(fc.tuple(tick, fc.nat(99)), { maxLength: 4, selector: ([when]) => when });
  const property = fc.property(
    fc.nat(),
    steps,
    fc.array(tick, { minLength: 3, maxLength: 3 }),
    fc.boolean(),
    (seed, listed, targets, isCramped) => {
      const scenario = randomScenario(seed, 16);
      const actions = [...listed].sort(([a], [b]) => a - b);
      const timeline = new Timeline(scenario, isCramped ? { room: { keyframes: 1, edits: Infinity } } : {});
      for (const [when, choice] of actions) {
        timeline.seek(when);
        act(timeline, scenario, choice);
      }
      timeline.seek(900);
      for (const target of targets) {
        timeline.seek(target);
        expect(timeline.simulation.report()).toEqual(freshRun(scenario, actions, target));
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 40 });
});

const charging = (rate, rest) =>
  scenarioOf({ s: ['supply', { rate }], bat: ['battery', { capacity: 1e9 }] }, ['s bat'], rest);
const charge = (timeline) => timeline.simulation.report().nodes.bat.energy;

it('discards the future when something changes in the past, but keeps the document’s edits', () => {
  const timeline = new Timeline(charging(10));
  timeline.seek(500);
  timeline.edit(charging(1));
  timeline.seek(600);
  timeline.seek(100);
  timeline.operate({ link: 's->bat', set: { enabled: true } });
  expect(timeline.end).toBe(100);
  timeline.seek(600);
  expect(charge(timeline)).toBe(1500);
});

it('keeps the future through an edit that changes no result', () => {
  const timeline = new Timeline(charging(10));
  timeline.seek(500);
  timeline.seek(100);
  timeline.edit(charging(10, { name: 'Renamed' }));
  expect(timeline.end).toBe(500);
});

it('goes back to before an event that is added in the past', () => {
  const timeline = new Timeline(charging(10));
  timeline.seek(500);
  timeline.edit(charging(10, { events: [{ tick: 301, node: 's', set: { rate: 0 } }] }));
  expect(timeline.tick).toBe(300);
  timeline.seek(500);
  expect(charge(timeline)).toBe(3000);
});

it('stays within its room however long it runs and however often it is edited', () => {
  const room = { keyframes: 20_000, edits: 12_000 };
  const timeline = new Timeline(charging(10), { room });
  timeline.seek(100_000);
  expect(timeline.bytes).toBeLessThanOrEqual(room.keyframes);
  timeline.seek(7);
  expect(charge(timeline)).toBe(70);
  for (let rate = 11; rate <= 60; rate++) {
    timeline.edit(charging(rate % 30));
    timeline.advance(10);
  }
  const last = charge(timeline);
  expect(timeline.bytes).toBeLessThanOrEqual(room.keyframes + room.edits);
  timeline.seek(timeline.start);
  timeline.seek(timeline.end);
  expect([timeline.start > 7, charge(timeline)]).toEqual([true, last]);
});

it('marks the exact ticks of a trip, an empty store and a stall', () => {
  const timeline = new Timeline(
    scenarioOf(
      {
        bat: ['battery', { energy: 1030 }],
        pump: ['pump', { energyCost: 10, capacity: 99 }],
        s: ['supply'],
        load: ['sink'],
      },
      [
        ['bat pump', { rate: 10 }],
        ['s load', { rate: 40, onOverload: 'trip' }],
      ],
      { events: [{ tick: 33, node: 's', set: { rate: 50 } }] },
    ),
  );
  timeline.seek(300);
  expect(timeline.markers).toEqual([
    { tick: 33, type: 'trip', link: 's->load' },
    { tick: 103, type: 'empty', node: 'bat' },
    { tick: 105, type: 'stall', node: 'pump' },
  ]);
});

it('counts against its room only what an edit does not share', () => {
  const nodes = Array.from({ length: 200 }, (_, index) => ({ id: `b${index}`, kind: 'battery' }));
  let scenario = { ...charging(1), nodes, links: [] };
  const timeline = new Timeline(scenario, { room: { keyframes: Infinity, edits: 50_000 } });
  for (let energy = 1; energy <= 20; energy++) {
    timeline.advance(1);
    scenario = { ...scenario, nodes: nodes.with(0, { ...nodes[0], settings: { energy } }) };
    timeline.edit(scenario);
  }
  expect(timeline.start).toBe(0);
});
