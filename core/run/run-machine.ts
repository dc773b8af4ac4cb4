import { and, assign, enqueueActions, setup } from 'xstate';
import { TICKS_PER_SECOND } from '../base/medium.ts';
import { SimulationError } from '../base/simulation-error.ts';
import { Simulation } from '../engine/simulation.ts';
import type { Registry } from '../kinds/api/registry.ts';
import type { Scenario } from '../model/scenario.ts';
import type { InstrumentCommand } from './instruments.ts';
import type { NodeState, RunCommand, Speed } from './protocol.ts';
import { Timeline } from './timeline.ts';

/** Milliseconds of work between two chances to hear a command or send a frame. */
const SLICE = 12;
/** Milliseconds between beats at a set speed. Slower speeds skip beats. */
const BEAT = 8;

interface RunInput {
  /** Milliseconds, from any origin. */
  readonly now: () => number;
  readonly registry?: Registry;
  /** Whether it keeps a history, and so can seek. */
  readonly rewinds?: boolean;
}

interface RunContext extends RunInput {
  /** The document, which a reset starts from. */
  readonly scenario?: Scenario;
  readonly simulation?: Simulation;
  /** Where there is one, the simulation is driven through it. */
  readonly timeline?: Timeline;
  readonly speed: Speed;
  readonly until: number;
  /** Ends the run before `until`, on a tick past `after`. */
  readonly when?: NodeState & { readonly after: number };
  /** The tick that a seek is going to, or that an edit must return to. */
  readonly goal: number;
  /** Whether the run goes on when a seek arrives. */
  readonly playsOn: boolean;
  /** When the last tick was due, by `now`. */
  readonly dueAt: number;
  readonly fault?: Error;
}

type RunEvent =
  | Exclude<RunCommand, InstrumentCommand | { type: 'watch' | 'painted' | 'diagnose' | 'snapshot' | 'cue' }>
  | { readonly type: 'replay' }
  | { readonly type: 'fail'; readonly fault: Error };

/** What a step of the run changes in the context. One that throws faults the run. */
type Work = (context: RunContext, event: RunEvent) => Partial<RunContext> | undefined;

function start({ scenario, registry, rewinds }: RunContext): Partial<RunContext> {
  const timeline = scenario && rewinds ? new Timeline(scenario, { registry }) : undefined;
  return {
    fault: undefined,
    timeline,
    simulation: timeline?.simulation ?? (scenario && new Simulation(scenario, { registry })),
  };
}

function driverOf({ timeline, simulation }: RunContext): Timeline | Simulation | undefined {
  return timeline ?? simulation;
}

function isAwaitedState({ simulation, when }: RunContext): boolean {
  const node = when && simulation && simulation.tick > when.after && simulation.world.nodesById.get(when.node);
  return Boolean(node && node.behaviour.status() === when?.status);
}

function setCourse({ timeline, simulation, now }: RunContext, event: RunEvent): Partial<RunContext> {
  if (event.type !== 'run') return {};
  const since = event.since === undefined ? undefined : timeline?.tickOf(event.since);
  return {
    until: (since ?? 0) + (event.until ?? Infinity),
    when: event.when && { ...event.when, after: since ?? simulation?.tick ?? 0 },
    dueAt: now(),
  };
}

/** Runs towards a tick for no longer than a slice, and says whether it got there. `watching` looks at every tick. */
function runTowards(context: RunContext, target: number, watching = false): boolean {
  const driver = driverOf(context);
  const began = context.now();
  for (let batch = 1; driver && driver.tick < target; batch *= 2) {
    if (context.now() - began >= SLICE / 2) return false;
    driver.advance(watching ? 1 : Math.min(batch, target - driver.tick));
    if (watching && isAwaitedState(context)) break;
  }
  return true;
}

/** Runs the ticks that are due. A machine too slow for the speed drops the backlog. */
const catchUp: Work = (context) => {
  const { simulation, speed, until, dueAt, now } = context;
  const began = now();
  const due = speed === 'max' ? Infinity : Math.floor(((began - dueAt) * speed) / 1000);
  const keptUp = runTowards(context, Math.min(until, (simulation?.tick ?? 0) + due), context.when !== undefined);
  return { dueAt: speed !== 'max' && keptUp ? dueAt + (due * 1000) / speed : began };
};

const startSeeking: Work = (context, event) => {
  const { timeline, fault } = context;
  if (!timeline) return undefined;
  const asked = event.type === 'seek' ? event.tick + (event.relative ? context.goal : 0) : context.goal;
  const goal = Math.max(timeline.start, Math.round(asked));
  timeline.rewindFor(goal, fault !== undefined);
  runTowards(context, goal);
  return { goal, fault: undefined };
};

/** An edit that counts from before the first tick starts the run afresh. One to past events replays up to the present. */
const applyEdit: Work = (context) => {
  const { scenario, timeline, simulation } = context;
  if (!scenario) return undefined;
  if (!simulation || (timeline ? timeline.takesEffectAfter(scenario) === 0 : simulation.tick === 0))
    return start(context);
  driverOf(context)?.edit(scenario);
  return undefined;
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
      startClock: assign(({ event, context }) => setCourse(context, event)),
      bookmark: attempt(({ timeline }, event) => void ('key' in event && timeline?.bookmark(event.key))),
      returnToBookmark: attempt(({ timeline }, event) => {
        if ('key' in event) timeline?.returnTo(event.key);
        return { fault: undefined };
      }),
      stayHere: assign({ goal: ({ context }) => context.simulation?.tick ?? 0 }),
      playOn: assign({ playsOn: true }),
      pauseThere: assign({ playsOn: false }),
      forget: assign({ simulation: undefined, timeline: undefined }),
      start: attempt(start),
      catchUp: attempt(catchUp),
      startSeeking: attempt(startSeeking),
      keepSeeking: attempt((context) => void runTowards(context, context.goal)),
      arrive: attempt(({ timeline, goal }) => void timeline?.seek(goal)),
      arriveToEdit: attempt(({ timeline, scenario, goal }) => {
        if (timeline && scenario && timeline.takesEffectAfter(scenario) === timeline.tick) timeline.seek(goal);
      }),
      resumeClock: assign({ dueAt: ({ context }) => context.now() }),
      stepOnce: attempt((context) => void driverOf(context)?.advance(1)),
      applyEdit: attempt(applyEdit),
      returnToPresent: enqueueActions(({ context: { simulation, goal }, enqueue }) => {
        if (simulation && simulation.tick < goal) enqueue.raise({ type: 'replay' });
      }),
      operate: attempt((context, event) => void ('change' in event && driverOf(context)?.operate(event.change))),
    },
    guards: {
      isLoaded: ({ context }) => context.simulation !== undefined,
      canSeek: ({ context, event }) => context.timeline !== undefined && 'tick' in event && Number.isFinite(event.tick),
      hasBookmark: ({ context, event }) => 'key' in event && context.timeline?.tickOf(event.key) !== undefined,
      hasSought: ({ context }) => (context.simulation?.tick ?? 0) >= context.goal,
      playsOn: ({ context }) => context.playsOn,
      hasArrived: ({ context }) => (context.simulation?.tick ?? 0) >= context.until || isAwaitedState(context),
    },
    delays: { beat: ({ context }) => (context.speed === 'max' ? 0 : BEAT) },
  })
  .createMachine({
    id: 'run',
    context: ({ input }) => ({ ...input, speed: TICKS_PER_SECOND, until: Infinity, goal: 0, playsOn: false, dueAt: 0 }),
    initial: 'stopped',
    on: {
      load: { target: '.stopped', actions: ['keepScenario', 'forget', 'start'] },
      reset: { target: '.stopped', actions: ['forget', 'start'] },
      edit: { actions: ['keepScenario', 'stayHere', 'applyEdit', 'returnToPresent'] },
      seek: { guard: 'canSeek', target: '.seeking', actions: ['stayHere', 'pauseThere', 'startSeeking'] },
      replay: { target: '.seeking', actions: ['pauseThere', 'startSeeking'] },
      operate: { actions: 'operate' },
      bookmark: { actions: 'bookmark' },
      return: { guard: 'hasBookmark', target: '.paused', actions: 'returnToBookmark' },
      speed: { actions: 'keepSpeed' },
      run: { guard: 'isLoaded', target: '.running', actions: 'startClock' },
      step: { guard: 'isLoaded', target: '.paused', actions: 'stepOnce' },
      fail: { target: '.faulted', actions: 'keepFault' },
    },
    states: {
      stopped: {},
      running: {
        always: { guard: 'hasArrived', target: 'paused' },
        after: { beat: { target: 'running', reenter: true, actions: 'catchUp' } },
        on: { pause: 'paused', replay: { target: 'seeking', actions: ['playOn', 'startSeeking'] } },
      },
      /** Commands count from the goal, not from the tick that it happens to be passing. */
      seeking: {
        always: [
          { guard: and(['hasSought', 'playsOn']), target: 'running', actions: 'resumeClock' },
          { guard: 'hasSought', target: 'paused' },
        ],
        after: { 0: { target: 'seeking', reenter: true, actions: 'keepSeeking' } },
        on: {
          pause: 'paused',
          run: { actions: ['startClock', 'playOn'] },
          step: { actions: ['pauseThere', assign({ goal: ({ context }) => context.goal + 1 })] },
          seek: { guard: 'canSeek', actions: ['pauseThere', 'startSeeking'] },
          edit: { actions: ['keepScenario', 'arriveToEdit', 'applyEdit'] },
          operate: { actions: ['arrive', 'operate'] },
        },
      },
      paused: {},
      /** The state may be that of half a tick, so the only way on is from an earlier one. */
      faulted: {
        on: {
          edit: { target: 'stopped', actions: ['keepScenario', 'forget', 'start'] },
          run: {},
          step: {},
          operate: {},
          bookmark: {},
        },
      },
    },
  });
