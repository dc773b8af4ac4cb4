import { assign, setup } from 'xstate';
import { Simulation } from '../engine/simulation.ts';
import type { Registry } from '../kinds/registry.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { TICKS_PER_SECOND } from '../storage/medium.ts';
import { SimulationError } from '../storage/simulation-error.ts';
import type { RunCommand, Speed } from './protocol.ts';

/** Milliseconds of work between two chances to hear a command or send a frame. */
const SLICE = 12;
/** Milliseconds between beats at a set speed. Slower speeds skip beats. */
const BEAT = 8;

export interface RunInput {
  /** Milliseconds, from any origin. */
  readonly now: () => number;
  readonly registry?: Registry;
}

interface RunContext extends RunInput {
  /** The document, which a reset starts from. */
  readonly scenario?: Scenario;
  readonly simulation?: Simulation;
  readonly speed: Speed;
  readonly until: number;
  /** When the last tick was due, by `now`. */
  readonly dueAt: number;
  readonly fault?: Error;
}

type RunEvent = Exclude<RunCommand, { type: 'watch' | 'painted' }> | { readonly type: 'fail'; readonly fault: Error };

/** What a step of the run changes in the context. One that throws faults the run. */
type Work = (context: RunContext, event: RunEvent) => Partial<RunContext> | undefined;

const start: Work = ({ scenario, registry }) => ({
  fault: undefined,
  simulation: scenario && new Simulation(scenario, { registry }),
});

/** Runs the ticks that are due, for no longer than a slice. A machine too slow for the speed drops the backlog. */
const catchUp: Work = ({ simulation, speed, until, dueAt, now }) => {
  if (!simulation) return undefined;
  const began = now();
  const due = speed === 'max' ? Infinity : Math.floor(((began - dueAt) * speed) / 1000);
  const target = Math.min(until, simulation.tick + due);
  for (let batch = 1; simulation.tick < target; batch *= 2) {
    simulation.advance(Math.min(batch, target - simulation.tick));
    if (now() - began >= SLICE / 2) break;
  }
  return { dueAt: speed === 'max' || simulation.tick < target ? began : dueAt + (due * 1000) / speed };
};

const runSetup = setup({ types: { context: {} as RunContext, events: {} as RunEvent, input: {} as RunInput } });

function attempt(work: Work): ReturnType<typeof runSetup.enqueueActions> {
  return runSetup.enqueueActions(({ context, event, enqueue }) => {
    try {
      enqueue.assign(work(context, event) ?? {});
    } catch (error) {
      enqueue.raise({ type: 'fail', fault: error instanceof Error ? error : new SimulationError(String(error)) });
    }
  });
}

/** Owns a run and its clock, for the editor's worker and the command line alike. */
export const runMachine = runSetup
  .extend({
    actions: {
      keepScenario: assign(({ event }) => ('scenario' in event ? { scenario: event.scenario } : {})),
      keepSpeed: assign(({ event, context }) => ('speed' in event ? { speed: event.speed, dueAt: context.now() } : {})),
      keepFault: assign(({ event }) => ('fault' in event ? { fault: event.fault } : {})),
      startClock: assign(({ event, context }) => ({
        until: ('until' in event ? event.until : undefined) ?? Infinity,
        dueAt: context.now(),
      })),
      forget: assign({ simulation: undefined }),
      start: attempt(start),
      catchUp: attempt(catchUp),
      stepOnce: attempt(({ simulation }) => void simulation?.advance(1)),
      applyEdit: attempt(({ simulation, scenario }) => void (scenario && simulation?.edit(scenario))),
      operate: attempt(({ simulation }, event) => void ('change' in event && simulation?.operate(event.change))),
    },
    guards: {
      isLoaded: ({ context }) => context.simulation !== undefined,
      hasArrived: ({ context }) => (context.simulation?.tick ?? 0) >= context.until,
    },
    delays: { beat: ({ context }) => (context.speed === 'max' ? 0 : BEAT) },
  })
  .createMachine({
    id: 'run',
    context: ({ input }) => ({ ...input, speed: TICKS_PER_SECOND, until: Infinity, dueAt: 0 }),
    initial: 'stopped',
    on: {
      load: { target: '.stopped', actions: ['keepScenario', 'forget', 'start'] },
      reset: { target: '.stopped', actions: ['forget', 'start'] },
      edit: { actions: ['keepScenario', 'applyEdit'] },
      operate: { actions: 'operate' },
      speed: { actions: 'keepSpeed' },
      run: { guard: 'isLoaded', target: '.running', actions: 'startClock' },
      step: { guard: 'isLoaded', target: '.paused', actions: 'stepOnce' },
      fail: { target: '.faulted', actions: 'keepFault' },
    },
    states: {
      stopped: { on: { edit: { actions: ['keepScenario', 'forget', 'start'] } } },
      running: {
        always: { guard: 'hasArrived', target: 'paused' },
        after: { beat: { target: 'running', reenter: true, actions: 'catchUp' } },
        on: { pause: 'paused' },
      },
      paused: {},
      /** The state may be that of half a tick, so the only way on is from the start. */
      faulted: {
        on: {
          edit: { target: 'stopped', actions: ['keepScenario', 'forget', 'start'] },
          run: {},
          step: {},
          operate: {},
        },
      },
    },
  });
