import { assign, setup } from 'xstate';
import { TICKS_PER_SECOND } from '../../base/medium.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Scenario, SettingChange } from '../../model/scenario.ts';
import type { Step } from '../../model/step.ts';
import type { Frame, RunCommand, Speed } from '../../run/protocol.ts';
import { checkChange, checkStep, type MadeChange } from './changes.ts';

interface ShowInput extends ScenarioOptions {
  readonly scenario: Scenario;
  /** To the run, which has `scenario` loaded. */
  readonly send: (command: RunCommand) => void;
  /** The step to begin on. Those before it are played at full speed. */
  readonly from?: number;
  /** The latest cue that the run has been given. */
  readonly cue?: number;
}

export interface ShowContext extends ShowInput {
  readonly steps: readonly Step[];
  readonly index: number;
  /** The step that it is on its way to. */
  readonly target: number;
  readonly cue: number;
  /** Every change that the run includes, and for each step so far, how many of them it began with. */
  readonly made: readonly MadeChange[];
  readonly begunWith: readonly number[];
  readonly tick: number;
  readonly problems: readonly string[];
}

export type ShowEvent =
  /** `toggle` runs or pauses, and `restart` goes back to the beginning of the present step. */
  | { readonly type: 'next' | 'back' | 'restart' | 'toggle' }
  | { readonly type: 'operate'; readonly change: SettingChange }
  | ({ readonly type: 'frame' } & Pick<Frame, 'state' | 'tick' | 'cue'>);

const showSetup = setup({ types: { context: {} as ShowContext, events: {} as ShowEvent, input: {} as ShowInput } });

interface Plan {
  readonly commands: readonly RunCommand[];
  readonly context?: Partial<ShowContext>;
}

/** The commands are followed by a new cue, so that frames which were on their way can be told apart. */
function direct(plan: (context: ShowContext, event: ShowEvent) => Plan): ReturnType<typeof showSetup.enqueueActions> {
  return showSetup.enqueueActions(({ context, event, enqueue }) => {
    const { commands, context: changed } = plan(context, event);
    const cue = context.cue + 1;
    enqueue.assign({ ...changed, cue });
    enqueue(() => {
      for (const command of [...commands, { type: 'cue', cue } as const]) context.send(command);
    });
  });
}

function operation({ tick, ...change }: MadeChange): RunCommand {
  return { type: 'operate', change };
}

function beginStep({ scenario, steps, index, made, begunWith, tick, registry }: ShowContext): Plan {
  const { changes, problems } = checkStep(scenario, made, steps[index], tick, { registry });
  return {
    commands: [{ type: 'pause' }, ...changes.map(operation), { type: 'bookmark', key: index }],
    context: { problems, made: [...made, ...changes], begunWith: [...begunWith, made.length + changes.length] },
  };
}

function returnTo(index: number, { made, begunWith }: ShowContext): Plan {
  const kept = { made: made.slice(0, begunWith[index]), begunWith: begunWith.slice(0, index + 1) };
  return { commands: [{ type: 'return', key: index }], context: { ...kept, index, target: index, problems: [] } };
}

function runStep({ steps, index }: ShowContext, speed: Speed = steps[index].run?.speed ?? TICKS_PER_SECOND): Plan {
  const { ticks, until } = steps[index].run ?? {};
  return {
    commands: [
      { type: 'speed', speed },
      { type: 'run', since: index, until: ticks, when: until },
    ],
  };
}

function runFreely({ steps, index }: ShowContext): Plan {
  return { commands: [{ type: 'speed', speed: steps[index].run?.speed ?? TICKS_PER_SECOND }, { type: 'run' }] };
}

function operate({ scenario, made, tick, registry }: ShowContext, event: ShowEvent): Plan {
  if (event.type !== 'operate') return { commands: [] };
  const checked = checkChange(scenario, made, { ...event.change, tick }, { registry });
  if (!checked.ok) return { commands: [], context: { problems: [checked.reason] } };
  return { commands: [operation(checked.value)], context: { made: [...made, checked.value], problems: [] } };
}

/** Plays a scenario's steps on a run. It never changes the scenario. */
export const showMachine = showSetup
  .extend({
    actions: {
      reset: direct(() => ({ commands: [{ type: 'reset' }] })),
      beginStep: direct(beginStep),
      play: direct((context) => runStep(context)),
      hurry: direct((context) => runStep(context, 'max')),
      runFreely: direct(runFreely),
      pause: direct(() => ({ commands: [{ type: 'pause' }] })),
      goBack: direct((context) => returnTo(Math.max(0, context.index - 1), context)),
      restart: direct((context) => returnTo(context.index, context)),
      operate: direct(operate),
      aimFurther: assign({ target: ({ context }) => Math.min(context.target + 1, context.steps.length - 1) }),
      advance: assign({ index: ({ context }) => context.index + 1 }),
      noteTick: assign(({ event }) => (event.type === 'frame' ? { tick: event.tick } : {})),
    },
    guards: {
      hasRun: ({ context }) => context.steps[context.index].run !== undefined,
      isBehind: ({ context }) => context.index < context.target,
      hasNext: ({ context }) => context.index < context.steps.length - 1,
      hasStopped: ({ context, event }) =>
        event.type === 'frame' && event.cue === context.cue && event.state !== 'running',
    },
  })
  .createMachine({
    id: 'show',
    context: ({ input }) => {
      const steps = input.scenario.steps?.length ? input.scenario.steps : [{ caption: input.scenario.name }];
      const target = Math.min(input.from ?? 0, steps.length - 1);
      return { ...input, steps, target, index: 0, cue: input.cue ?? 0, made: [], begunWith: [], tick: 0, problems: [] };
    },
    entry: 'reset',
    initial: 'beginning',
    on: {
      back: { target: '.restored', actions: 'goBack' },
      restart: { target: '.restored', actions: 'restart' },
      operate: { actions: 'operate' },
      frame: { actions: 'noteTick' },
    },
    states: {
      beginning: { entry: 'beginStep', always: [{ guard: 'hasRun', target: 'playing' }, { target: 'resting' }] },
      restored: { always: [{ guard: 'hasRun', target: 'waiting' }, { target: 'resting' }] },
      /** The step's run has yet to begin, or is paused. */
      waiting: { on: { next: 'playing', toggle: 'playing' } },
      playing: {
        entry: 'play',
        always: { guard: 'isBehind', target: 'hurrying' },
        on: {
          next: 'hurrying',
          toggle: { target: 'waiting', actions: 'pause' },
          frame: { guard: 'hasStopped', target: 'resting', actions: 'noteTick' },
        },
      },
      /** A run is never cut short, so that the next step begins as it would have. */
      hurrying: {
        entry: 'hurry',
        on: { next: { actions: 'aimFurther' }, frame: { guard: 'hasStopped', target: 'resting', actions: 'noteTick' } },
      },
      resting: {
        always: { guard: 'isBehind', target: 'beginning', actions: 'advance' },
        // A switch shows its effect only as ticks pass.
        on: { next: { actions: 'aimFurther' }, toggle: 'roaming', operate: { target: 'roaming', actions: 'operate' } },
      },
      /** Running on past the step's end, to try the controls. */
      roaming: {
        entry: 'runFreely',
        on: {
          next: { guard: 'hasNext', target: 'resting', actions: 'aimFurther' },
          toggle: { target: 'resting', actions: 'pause' },
          frame: { guard: 'hasStopped', target: 'resting', actions: 'noteTick' },
        },
      },
    },
  });
