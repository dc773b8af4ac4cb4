import { expect, it } from 'vitest';
import { addLink, addNode, labelNode, moveNodes, removeParts, setNodeSettings, setTopLevel } from '../editing/edits.ts';
import { placeMissing } from '../editing/layout/layout.ts';
import { readScenario } from '../file/read.ts';
import { forAudience } from '../file/strip.ts';
import { writeScenario } from '../file/write.ts';
import { scenarioOf } from '../testing/build-scenario.ts';
import { cablesLeft, freeNodeSettings, partsLeft } from './allowance.ts';
import { beginAnswer, isSameAttempt, startOf } from './answer.ts';
import { breachesOf } from './breaches.ts';
import { guardEdit } from './guard.ts';
import { markAnswer } from './mark.ts';

const start = scenarioOf({ gen: ['generator'], load: ['sink'], spare: ['sink'] }, ['gen load'], {
  events: [{ tick: 5, node: 'spare', set: { rate: 1 } }],
  groups: [{ id: 'g', nodes: ['spare'] }],
  lesson: {
    goals: [{ type: 'no-overload', by: 10 }],
    locks: [{ node: 'load' }, { node: 'gen', except: ['output'] }],
    parts: [{ kind: 'battery', most: 1, except: ['capacity'] }],
    cables: [
      { carries: 'energy', rate: 8, most: 1 },
      { carries: 'energy', rate: 64, most: 1 },
    ],
  },
});
const fresh = beginAnswer(start);
const guarded = (before, edit, cable?) => guardEdit(start, before, edit.scenario ?? edit, cable);
const draw = (answer, cable?) =>
  guarded(answer, addLink(answer, { from: 'gen', to: 'spare', carries: 'energy' }), cable);
const withBattery = guarded(fresh, addNode(fresh, { kind: 'battery' })).scenario;

it.each([
  [setNodeSettings(fresh, ['load'], { rate: 1 }), '“Rate” of Sink is locked.'],
  [removeParts(fresh, { nodes: ['gen'], links: [] }), 'Generator is locked, and must stay.'],
  [addNode(fresh, { kind: 'supply' }), 'Supply is not among this lesson’s parts.'],
  [setTopLevel(fresh, { events: [] }), 'Events cannot be changed in a lesson.'],
  [setTopLevel(fresh, { fuels: [{ item: 'coal', burnTime: 9 }] }), 'The catalog cannot be changed in a lesson.'],
  [setTopLevel(fresh, { seed: 1 }), 'The seed cannot be changed in a lesson.'],
  [setTopLevel(fresh, { lesson: null }), 'The task cannot be changed in a lesson.'],
])('refuses breach %# and says why', (edit, reason) => {
  expect(guarded(fresh, edit)).toEqual({ ok: false, reason });
});

it('lets free settings change, and counts parts down', () => {
  expect(guarded(fresh, setNodeSettings(fresh, ['gen'], { output: 3 })).ok).toBe(true);
  expect(withBattery.nodes.map((node) => freeNodeSettings(start, node))).toEqual([
    ['output'],
    [],
    undefined,
    ['capacity'],
  ]);
  expect([fresh, withBattery].map((answer) => partsLeft(start, answer)[0].left)).toEqual([1, 0]);
});

it('lays the first cable in stock, or the chosen one, until none is left', () => {
  const two = draw(draw(fresh).scenario).scenario;
  expect(two.links.map(({ rate }) => rate)).toEqual([undefined, 8, 64]);
  expect(cablesLeft(start, two).map(({ left }) => left)).toEqual([0, 0]);
  expect(draw(two)).toEqual({ ok: false, reason: 'This lesson allows only 1 more energy link.' });
  expect(draw(fresh, start.lesson.cables[1]).scenario.links[1].rate).toBe(64);
});

it('lets an answer that came with breaches be mended one at a time', () => {
  const broken = addNode(setNodeSettings(fresh, ['load'], { rate: 1 }).scenario, { kind: 'supply' }).scenario;
  expect(guarded(broken, removeParts(broken, { nodes: ['supply'], links: [] })).ok).toBe(true);
});

it('lets an answer whose file was tampered with start over', () => {
  expect(guarded({ ...fresh, seed: 4, lesson: {} }, fresh).ok).toBe(true);
});

it('lets an unlocked node go, with its events and group, and marks what is left', () => {
  const { scenario } = guarded(fresh, removeParts(fresh, { nodes: ['spare'], links: [] }));
  expect(scenario.events).toEqual([]);
  expect(markAnswer(start, scenario).passed).toBe(true);
});

it('finds the start again in a saved answer, and keeps it from an audience', () => {
  const { scenario } = readScenario(writeScenario(withBattery));
  expect(startOf(scenario)).toEqual(start);
  expect(startOf({ ...scenario, start: { nodes: 3 } })).toBeUndefined();
  expect(forAudience(scenario).start).toBeUndefined();
});

it('takes a renamed or moved node for the same attempt, and a new one for another', () => {
  expect(isSameAttempt(fresh, labelNode(placeMissing(fresh), 'gen', 'Mine'))).toBe(true);
  expect(isSameAttempt(fresh, withBattery)).toBe(false);
});

it('pins a locked node where there are zones, but only to a place that the teacher gave', () => {
  const unplaced = scenarioOf({ s: ['source', { radius: 5 }] }, [], { lesson: { locks: [{ node: 's' }] } });
  const placed = placeMissing(unplaced);
  expect(breachesOf(unplaced, placed)).toEqual([]);
  expect(breachesOf(placed, addNode(placed, { kind: 'module' }).scenario)).toEqual([
    'Module needs a position, since this lesson has zones.',
  ]);
  expect(breachesOf(placed, moveNodes(placed, new Map([['s', { x: 999, y: 0 }]])))).toEqual([
    '“Position” of Source is locked.',
  ]);
});
