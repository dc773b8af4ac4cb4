import { expect, test } from 'vitest';
import { scenarioOf } from '../../../../core/testing/build-scenario.ts';
import { nextTask, tutorialScenario } from './tasks.ts';

const NODES = { gen: ['generator', {}], lamp: ['sink', { rate: 4 }] };
const linked = scenarioOf(NODES, [['gen lamp', {}]]);
const task = (scenario, progress = {}) => nextTask({ scenario, tick: 0, hasAsked: false, isLit: false, ...progress });

test('running early skips nothing that is still to be built', () => {
  expect(task(tutorialScenario(), { tick: 50 })).toBe('place');
  expect(task(scenarioOf(NODES, []), { tick: 50, hasAsked: true })).toBe('link');
});

test('a user who lights the lamp unprompted is not asked why it is dark', () => {
  expect(task(linked, { tick: 1 })).toBe('why');
  expect(task(linked, { tick: 1, isLit: true })).toBe('done');
});

test('a reading left over from another scenario does not finish it', () => {
  expect(task(tutorialScenario(), { tick: 50, isLit: true })).toBe('place');
});

test('deleting the lamp is noticed', () => {
  expect(task(scenarioOf({ gen: NODES.gen }, []))).toBe('lost');
});
