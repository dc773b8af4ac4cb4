import { expect, test } from 'vitest';
import { scenarioOf } from '../../../../core/testing/build-scenario.ts';
import { stageOf, tutorialScenario } from './tasks.ts';

const NODES = { gen: ['generator', {}], lamp: ['sink', { rate: 4 }] };
const linked = scenarioOf(NODES, [['gen lamp', {}]]);
const stage = (scenario, progress = {}) => stageOf({ scenario, tick: 0, hasAsked: false, isLit: false, ...progress });

test('running early skips nothing that is still to be built', () => {
  expect(stage(tutorialScenario(), { tick: 50 })).toBe('place');
  expect(stage(scenarioOf(NODES, []), { tick: 50, hasAsked: true })).toBe('link');
});

test('a user who lights the lamp unprompted is not asked why it is dark', () => {
  expect(stage(linked, { tick: 1 })).toBe('why');
  expect(stage(linked, { tick: 1, isLit: true })).toBe('done');
});

test('a reading left over from another scenario does not finish it', () => {
  expect(stage(tutorialScenario(), { tick: 50, isLit: true })).toBe('place');
});

test('deleting the lamp is noticed', () => {
  expect(stage(scenarioOf({ gen: NODES.gen }, []))).toBe('lost');
});
