import { createActor } from 'xstate';
import { diagnose } from '../analysis/diagnosis.ts';
import type { DisplayUnits } from '../base/format.ts';
import type { NodeDetails } from '../engine/details.ts';
import { nodeDetails } from '../engine/inspect.ts';
import type { World } from '../engine/world.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { FrameWriter } from './frame-writer.ts';
import { Instruments } from './instruments.ts';
import type { Frame, RunCommand, RunMessage } from './protocol.ts';
import { runMachine } from './run-machine.ts';
import { applyPatch } from './scenario-patch.ts';

/** Milliseconds between diagnoses of a running factory, at least; and how many times its own cost. */
const DIAGNOSIS_GAP = 400;
const DIAGNOSIS_SHARE = 10;
/** A factory with more nodes is diagnosed only when commands have rested for a gap, so that their frames never wait. */
const QUICK_TO_DIAGNOSE = 500;
/** Milliseconds between new charts of a running factory, and in one slice of replaying the past for them. */
const INSTRUMENT_GAP = 80;
const REPLAY_SLICE = 10;
const ONLY_LOOKING: readonly RunCommand['type'][] = [
  'painted',
  'watch',
  'snapshot',
  'speed',
  'bookmark',
  'cue',
  'view',
  'baseline',
  'csv',
];

/**
 * The worker's side of the protocol. Returns the function that takes commands.
 * `post` gets a frame whenever something has changed and the last has been painted; it should transfer the readings.
 */
export function serveRun(post: (frame: Frame) => void, options?: ScenarioOptions): (message: RunMessage) => void {
  const run = createActor(runMachine, { input: { ...options, now: () => performance.now(), rewinds: true } }).start();
  const writer = new FrameWriter();
  const instruments = new Instruments(options);
  let nextInstruments = 0;
  let isReplayDue = false;
  let watched: Extract<RunCommand, { type: 'watch' }> = { type: 'watch', nodes: [] };
  let display: DisplayUnits | undefined;
  let nextDiagnosis = 0;
  let cue: number | undefined;
  let ticket: number | undefined;
  /** Whether a command since the last diagnosis may have changed it, and the tick that it was made on. */
  let isRevised = false;
  let diagnosedTick = -1;
  let resting: ReturnType<typeof setTimeout> | undefined;
  let awaitingPaint = false;
  let commanded = false;
  let shown = '';
  let shownMarkers: Frame['markers'];

  function diagnosis(): Frame['diagnosis'] {
    const { value: state, context } = run.getSnapshot();
    const began = performance.now();
    if (!display || !context.timeline || state === 'seeking' || state === 'faulted') return undefined;
    if (state === 'running' && began < nextDiagnosis) return undefined;
    const { simulation, windowStart } = context.timeline;
    if (!isRevised && simulation.tick === diagnosedTick) return undefined;
    if (resting !== undefined && simulation.world.nodes.length > QUICK_TO_DIAGNOSE) return undefined;
    [isRevised, diagnosedTick] = [false, simulation.tick];
    const made = diagnose(simulation, { earlier: windowStart, display, document: context.scenario });
    nextDiagnosis = began + Math.max(DIAGNOSIS_GAP, (performance.now() - began) * DIAGNOSIS_SHARE);
    return made;
  }

  function instrumentReadings(): Frame['instruments'] {
    const { value: state } = run.getSnapshot();
    if (state === 'running' && !commanded && performance.now() < nextInstruments) return undefined;
    const readings = instruments.read();
    nextInstruments = performance.now() + INSTRUMENT_GAP;
    return readings;
  }

  function replaySlice(): void {
    const until = performance.now() + REPLAY_SLICE;
    instruments.catchUp(() => performance.now() < until);
    isReplayDue = false;
    commanded ||= instruments.backlog === 0 || performance.now() >= nextInstruments;
    publish();
  }

  function publish(): void {
    const { value: state, context } = run.getSnapshot();
    const { simulation, timeline } = context;
    instruments.follow(timeline, context.scenario);
    if (instruments.backlog > 0 && !isReplayDue) {
      isReplayDue = true;
      setTimeout(replaySlice);
    }
    const tick = simulation?.tick ?? 0;
    if (awaitingPaint || !context.scenario || (!commanded && shown === `${state} ${tick}`)) return;
    const world = simulation?.world;
    const isWhole = simulation && state !== 'seeking' && state !== 'faulted';
    const frame: Frame = {
      state,
      tick,
      start: timeline?.start ?? 0,
      end: timeline?.end ?? 0,
      speed: context.speed,
      cue,
      fault: context.fault?.message,
      details: detailsOf(world, watched.nodes),
      instruments: instrumentReadings(),
      markers: timeline?.markers === shownMarkers ? undefined : (timeline?.markers ?? []),
      diagnosis: diagnosis(),
      snapshot: isWhole && ticket !== undefined ? { ...simulation.snapshot(), ticket } : undefined,
      ...writer.write(world),
    };
    awaitingPaint = true;
    commanded = false;
    if (isWhole) ticket = undefined;
    shown = `${state} ${tick}`;
    shownMarkers = timeline?.markers;
    post(frame);
  }

  function noteRevision(): void {
    isRevised = true;
    clearTimeout(resting);
    resting = setTimeout(() => {
      resting = undefined;
      commanded ||= isRevised && display !== undefined;
      publish();
    }, DIAGNOSIS_GAP);
  }

  function commandIn(message: RunMessage): RunCommand {
    if (message.type !== 'patch') return message;
    const { scenario } = run.getSnapshot().context;
    if (!scenario) throw new Error('An edit came before any scenario.');
    return { type: 'edit', scenario: applyPatch(scenario, message.patch) };
  }

  run.subscribe(publish);
  return (message) => {
    const command = commandIn(message);
    commanded ||= command.type !== 'painted';
    if (!ONLY_LOOKING.includes(command.type)) noteRevision();

    if (command.type === 'painted') awaitingPaint = false;
    else if (command.type === 'watch') watched = command;
    else if (command.type === 'diagnose') display = command.display;
    else if (command.type === 'cue') cue = command.cue;
    else if (command.type === 'snapshot') ticket = command.ticket;
    else if (command.type === 'view' || command.type === 'baseline' || command.type === 'csv')
      instruments.handle(command);
    else run.send(command);
    publish();
  };
}

function detailsOf(world: World | undefined, ids: readonly string[]): Map<string, NodeDetails> {
  const details = new Map<string, NodeDetails>();
  for (const id of ids) {
    const node = world?.nodesById.get(id);
    if (world && node) details.set(id, nodeDetails(world, node));
  }
  return details;
}
