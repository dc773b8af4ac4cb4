import { assertEvent, assign, fromPromise, setup } from 'xstate';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { isSameAttempt } from '../../../../core/teaching/answer.ts';
import type { Mark } from '../../../../core/teaching/mark.ts';

/** Marks an answer, and stops work when `signal` says that the mark is no longer wanted. */
export type MarkFunction = (start: Scenario, answer: Scenario, signal: AbortSignal) => Promise<Mark>;

interface LessonInput {
  readonly marker: MarkFunction;
  readonly start: Scenario;
  readonly answer: Scenario;
}

interface LessonContext extends LessonInput {
  /** The last one. It outlasts an edit, so that the student can work from it. */
  readonly mark?: Mark;
  readonly hintsShown: number;
}

type LessonEvent = { type: 'edited'; answer: Scenario } | { type: 'check' | 'cancel' | 'hint' | 'startOver' };

export const lessonMachine = setup({
  types: { context: {} as LessonContext, events: {} as LessonEvent, input: {} as LessonInput },
  actors: {
    mark: fromPromise<Mark, LessonInput>(({ input, signal }) => input.marker(input.start, input.answer, signal)),
  },
  guards: {
    changesAttempt: ({ context, event }) => event.type === 'edited' && !isSameAttempt(context.answer, event.answer),
    hasMoreHints: ({ context }) => context.hintsShown < (context.start.lesson?.hints?.length ?? 0),
    passes: ({ context }) => context.mark?.passed === true,
  },
  actions: {
    noteEdit: assign(({ event }) => {
      assertEvent(event, 'edited');
      return { answer: event.answer };
    }),
    noteMark: assign((_, mark: Mark) => ({ mark })),
    noteFault: assign(({ event }) => {
      const fault = 'error' in event && event.error instanceof Error ? event.error.message : 'The check failed.';
      return { mark: { passed: false, breaches: [fault], goals: [] } };
    }),
    showHint: assign({ hintsShown: ({ context }) => context.hintsShown + 1 }),
    forgetProgress: assign({ mark: undefined, hintsShown: 0 }),
  },
}).createMachine({
  id: 'lesson',
  context: ({ input }) => ({ ...input, hintsShown: 0 }),
  initial: 'task',
  on: {
    edited: [{ guard: 'changesAttempt', target: '.working', actions: 'noteEdit' }, { actions: 'noteEdit' }],
    hint: { guard: 'hasMoreHints', actions: 'showHint' },
    startOver: { target: '.task', actions: 'forgetProgress' },
  },
  states: {
    task: { on: { check: 'checking' } },
    working: { on: { check: 'checking' } },
    checking: {
      on: { cancel: 'working' },
      invoke: {
        src: 'mark',
        input: ({ context }) => context,
        onDone: { target: 'marked', actions: { type: 'noteMark', params: ({ event }) => event.output } },
        onError: { target: 'missed', actions: 'noteFault' },
      },
    },
    marked: { always: [{ guard: 'passes', target: 'passed' }, { target: 'missed' }] },
    missed: { on: { check: 'checking' } },
    passed: { on: { check: 'checking' } },
  },
});
