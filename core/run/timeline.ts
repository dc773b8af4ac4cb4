import { WINDOW_TICKS } from '../analysis/causes/observation.ts';
import { MARKER_STRIDE, type Marker, MarkerWatch } from '../analysis/markers.ts';
import { meansOf } from '../engine/means/means.ts';
import { reviseByEdit } from '../engine/revision.ts';
import { Simulation } from '../engine/simulation.ts';
import type { World } from '../engine/world.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Scenario, SettingChange } from '../model/scenario.ts';
import { KEYFRAME_TICKS, Keyframes } from './keyframes.ts';

/** A live edit or a click, made after `tick` had run. */
export type Intervention = { readonly tick: number } & (
  | { readonly scenario: Scenario }
  | { readonly change: SettingChange }
);

/** Bytes for snapshots, and for the scenarios that live edits leave behind. */
export interface HistoryBudget {
  readonly keyframes: number;
  readonly edits: number;
}

const ROOM: HistoryBudget = { keyframes: 96 * 2 ** 20, edits: 64 * 2 ** 20 };
/** Generous, for a node or link as plain objects. */
const BYTES_PER_PART = 400;
/** For one that an edit shares with the scenario before it. */
const BYTES_PER_SHARED_PART = 8;
/** Events on every tick must not cost a snapshot each. */
const LEAST_KEYFRAME_GAP = 20;

export interface TimelineOptions extends ScenarioOptions {
  readonly room?: HistoryBudget;
}

/** Sees every tick once, on the first pass. */
export interface TimelineObserver {
  ran(world: World): void;
  /** An edit or a click has changed the present tick, and discarded any after it. */
  changed(world: World): void;
}

/**
 * A run that can be rewound. The state at a tick includes the edits and clicks made on it, and playing on from an
 * earlier tick repeats them. Changing something there discards what came after.
 */
export class Timeline {
  readonly simulation: Simulation;
  /** The furthest tick that has run. */
  end = 0;
  /** While there is one, new ticks run one at a time, which is slower. */
  observer: TimelineObserver | undefined;
  /** The document as last edited, which a rewound simulation may not have reached. */
  private document: Scenario;
  private readonly keyframes: Keyframes;
  private readonly watch: MarkerWatch;
  private readonly room: HistoryBudget;
  private interventions: (Intervention & { readonly bytes: number })[] = [];
  /** How many interventions the simulation includes, and how many have been forgotten from the front of the list. */
  private applied = 0;
  private forgotten = 0;
  private readonly bookmarks = new Map<number, { readonly tick: number; readonly applied: number }>();

  constructor(scenario: Scenario, { registry, room = ROOM }: TimelineOptions = {}) {
    this.simulation = new Simulation(scenario, { registry });
    this.document = scenario;
    this.room = room;
    this.keyframes = new Keyframes(room.keyframes);
    this.watch = new MarkerWatch(this.simulation.world);
    // Rates are followed from the start, so that a tick reads the same however it is reached.
    meansOf(this.simulation.world);
    this.takeKeyframe();
  }

  get tick(): number {
    return this.simulation.tick;
  }

  /** The earliest tick in reach. It is 0 unless very many edits have been made. */
  get start(): number {
    return this.keyframes.first.tick;
  }

  get markers(): readonly Marker[] {
    return this.watch.markers;
  }

  /** What the history holds, by its own reckoning. */
  get bytes(): number {
    return this.keyframes.bytes + this.editBytes();
  }

  /** Earlier cells of the present compilation, against which causes are traced. */
  get windowStart(): Float64Array | undefined {
    return this.keyframes.windowStart(this.simulation.world.input, this.tick, WINDOW_TICKS)?.values;
  }

  /** The earliest cells that are kept of the present compilation. */
  get compilationStart(): Float64Array | undefined {
    return this.keyframes.windowStart(this.simulation.world.input, this.tick, Infinity)?.values;
  }

  /** The scenario that the run began with, and all that was done to it since. Undefined once the start is forgotten. */
  get history(): { readonly scenario: Scenario; readonly interventions: readonly Intervention[] } | undefined {
    return this.forgotten === 0
      ? { scenario: this.keyframes.first.scenario, interventions: this.interventions }
      : undefined;
  }

  /** Has a new timeline meet these, in order, as it runs. */
  script(interventions: readonly Intervention[]): void {
    this.interventions = interventions.map((each) => ({ ...each, bytes: 0 }));
    this.applyDue();
  }

  /** A copy of the run so far, standing at its start, which later changes leave alone. It has no markers. */
  fork(): Timeline {
    const empty = { ...this.document, nodes: [], links: [], events: [] };
    const copy = new Timeline(empty, {
      registry: this.simulation.registry,
      room: this.room,
    });
    copy.keyframes.copy(this.keyframes);
    copy.document = this.document;
    copy.interventions = [...this.interventions];
    copy.forgotten = this.forgotten;
    copy.end = this.end;
    copy.rewindFor(copy.start, true);
    return copy;
  }

  advance(ticks: number): void {
    for (const target = this.tick + ticks; this.tick < target; ) {
      const nextLook = this.tick - (this.tick % MARKER_STRIDE) + MARKER_STRIDE;
      const nextIntervention = this.interventions[this.applied - this.forgotten]?.tick ?? Infinity;
      const stop = Math.min(target, nextLook, nextIntervention, this.tick < this.end ? this.end : Infinity);
      if (this.observer && stop > this.end) this.advanceObserved(stop, this.observer);
      else this.simulation.advance(stop - this.tick);
      if (this.tick > this.end) this.record();
      else this.replay();
    }
  }

  /** Goes to the nearest kept state at or before `tick`, unless the present is nearer. Advancing does the rest. */
  rewindFor(tick: number, force = false): void {
    const keyframe = this.keyframes.before(tick);
    if (!force && this.tick <= tick && this.tick >= keyframe.tick) return;
    this.simulation.restore(keyframe);
    this.applied = keyframe.applied;
    this.applyDue();
  }

  seek(tick: number): void {
    this.rewindFor(tick);
    this.advance(tick - this.tick);
  }

  bookmark(key: number): void {
    this.bookmarks.set(key, { tick: this.tick, applied: this.applied });
  }

  tickOf(bookmark: number): number | undefined {
    return this.bookmarks.get(bookmark)?.tick;
  }

  /** Makes a bookmark the end of the run: even clicks made later on its own tick are undone. */
  returnTo(bookmark: number): void {
    const mark = this.bookmarks.get(bookmark);
    if (!mark || mark.tick < this.start || mark.applied < this.forgotten) return;
    this.discardAfter(mark.tick, mark.applied);
    this.rewindFor(mark.tick, true);
    this.advance(mark.tick - this.tick);
    this.watch.restart(this.simulation.world);
    this.observer?.changed(this.simulation.world);
  }

  /**
   * How an edit bears on the run: not at all, as a move or a label does; or from after some tick, which is the
   * present one unless the edit only changes events of the past.
   */
  takesEffectAfter(scenario: Scenario): number | undefined {
    const { recompiles, toggles } = reviseByEdit(this.simulation.world, this.document, scenario);
    if (recompiles || toggles.length > 0) return this.tick;
    const changed = firstChangedEvent(this.document, scenario);
    return changed === undefined ? undefined : Math.max(this.start, Math.min(this.tick, changed - 1));
  }

  /** Leaves the run at the tick after which the edit takes effect. */
  edit(scenario: Scenario): void {
    const tick = this.takesEffectAfter(scenario);
    this.document = scenario;
    if (tick === undefined) return;
    this.seek(tick);
    this.intervene({ tick, scenario });
  }

  operate(change: SettingChange): void {
    // The edits that are about to be discarded with the future are still in the document.
    const dropsEdits = this.interventions.slice(this.applied - this.forgotten).some((each) => 'scenario' in each);
    if (dropsEdits) this.intervene({ tick: this.tick, scenario: this.document });
    this.intervene({ tick: this.tick, change });
  }

  private advanceObserved(stop: number, observer: TimelineObserver): void {
    while (this.tick < stop) {
      this.simulation.advance(1);
      observer.ran(this.simulation.world);
    }
  }

  private discardAfter(tick: number, applied: number): void {
    this.end = tick;
    this.keyframes.keep((frame) => frame.tick <= tick && frame.applied <= applied);
    this.interventions.length = applied - this.forgotten;
    for (const [key, mark] of this.bookmarks)
      if (mark.tick > tick || mark.applied > applied) this.bookmarks.delete(key);
  }

  private intervene(intervention: Intervention): void {
    const { tick, applied } = this;
    if (tick < this.end) this.watch.restart(this.simulation.world);
    this.discardAfter(tick, applied);
    const bytes =
      'scenario' in intervention ? bytesAdded(this.simulation.scenario, intervention.scenario) : BYTES_PER_PART;
    this.interventions.push({ ...intervention, bytes });
    this.applyDue();
    if (this.simulation.world.input !== this.keyframes.last.input) this.takeKeyframe();
    this.forgetOldEdits();
    this.observer?.changed(this.simulation.world);
  }

  private applyDue(): void {
    for (let next = this.due(); next; next = this.due()) {
      if ('scenario' in next) this.simulation.edit(next.scenario);
      else this.simulation.operate(next.change);
      this.applied++;
    }
  }

  private due(): Intervention | undefined {
    const next = this.interventions[this.applied - this.forgotten];
    return next?.tick <= this.tick ? next : undefined;
  }

  private record(): void {
    if (this.due()) {
      this.applyDue();
      this.observer?.changed(this.simulation.world);
    }
    const { tick, world } = this.simulation;
    const { last } = this.keyframes;
    this.end = tick;
    this.watch.look(world);
    if (tick % KEYFRAME_TICKS === 0 || (world.input !== last.input && tick - last.tick >= LEAST_KEYFRAME_GAP))
      this.takeKeyframe();
  }

  private replay(): void {
    this.applyDue();
    // Replaying an event compiles anew. Going back to the first pass's compilation lets rates be measured against its keyframes.
    const keyframe = this.tick % KEYFRAME_TICKS === 0 ? this.keyframes.before(this.tick) : undefined;
    if (keyframe?.tick === this.tick && keyframe.input !== this.simulation.world.input) this.rewindFor(this.tick, true);
  }

  private takeKeyframe(): void {
    this.keyframes.add({ ...this.simulation.snapshot(), applied: this.applied });
  }

  private editBytes(): number {
    return this.interventions.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** Past the room for edits, the older half of them goes, and with them the ticks before. */
  private forgetOldEdits(): void {
    if (this.editBytes() <= this.room.edits) return;
    const half = this.forgotten + Math.ceil(this.interventions.length / 2);
    if (this.keyframes.last.applied < half) this.takeKeyframe();
    this.keyframes.keep(({ applied }) => applied >= half);
    this.interventions = this.interventions.slice(this.keyframes.first.applied - this.forgotten);
    this.forgotten = this.keyframes.first.applied;
  }
}

function bytesAdded(before: Scenario, after: Scenario): number {
  const old = new Set<unknown>([...before.nodes, ...before.links]);
  return [...after.nodes, ...after.links].reduce(
    (sum, part) => sum + (old.has(part) ? BYTES_PER_SHARED_PART : BYTES_PER_PART),
    0,
  );
}

function firstChangedEvent(before: Scenario, after: Scenario): number | undefined {
  const listed = ({ events }: Scenario): { tick: number; text: string }[] =>
    events
      .map((event) => ({ tick: event.tick, text: JSON.stringify(event) }))
      .sort((first, second) => first.tick - second.tick);
  const [was, is] = [listed(before), listed(after)];
  for (let index = 0; index < Math.max(was.length, is.length); index++) {
    if (was[index]?.text !== is[index]?.text)
      return Math.min(was[index]?.tick ?? Infinity, is[index]?.tick ?? Infinity);
  }
  return undefined;
}
