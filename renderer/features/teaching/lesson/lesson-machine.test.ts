import { expect, it } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { labelNode, setNodeSettings } from '../../../../core/editing/edits.ts';
import { markAnswer } from '../../../../core/teaching/mark.ts';
import { scenarioOf } from '../../../../core/testing/build-scenario.ts';
import { lessonMachine } from './lesson-machine.ts';

const start = scenarioOf(
  { gen: ['generator', { fuel: { item: 'coal', count: 1 } }], load: ['sink', { rate: 20 }] },
  ['gen load'],
  {
    lesson: { goals: [{ type: 'works', node: 'load', by: 20 }], hints: ['One', 'Two'] },
  },
);
const solved = setNodeSettings(start, ['gen'], { output: 20 }).scenario;
const begin = (marker = async (given, answer, _signal) => markAnswer(given, answer)) =>
  createActor(lessonMachine, { input: { marker, start, answer: start } }).start();

function check(actor) {
  actor.send({ type: 'check' });
  return waitFor(actor, ({ value }) => value !== 'checking');
}

it('goes from a miss to a pass, which a new name does not take back', async () => {
  const actor = begin();
  expect((await check(actor)).value).toBe('missed');
  actor.send({ type: 'edited', answer: solved });
  expect(actor.getSnapshot()).toMatchObject({ value: 'working', context: { mark: { passed: false } } });
  expect((await check(actor)).value).toBe('passed');
  actor.send({ type: 'edited', answer: labelNode(solved, 'gen', 'Mine') });
  expect(actor.getSnapshot().value).toBe('passed');
});

it('gives hints one at a time, and forgets them on starting over', () => {
  const actor = begin();
  const shown = ['hint', 'hint', 'hint', 'startOver'].map((type) => {
    actor.send({ type });
    return actor.getSnapshot().context.hintsShown;
  });
  expect(shown).toEqual([1, 2, 2, 0]);
});

it('calls off a check when the answer changes under it', () => {
  const signals = [];
  const actor = begin((_start, _answer, signal) => new Promise(() => signals.push(signal)));
  actor.send({ type: 'check' });
  actor.send({ type: 'edited', answer: solved });
  expect([actor.getSnapshot().value, signals[0].aborted]).toEqual(['working', true]);
});

it('shows a check that broke down as a miss, with its reason', async () => {
  const { value, context } = await check(begin(() => Promise.reject(new Error('Out of memory.'))));
  expect([value, context.mark.breaches]).toEqual(['missed', ['Out of memory.']]);
});
