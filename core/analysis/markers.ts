import { linkState } from '../engine/inspect.ts';
import { OVERLOADED_ON } from '../engine/live-link.ts';
import type { LiveNode } from '../engine/live-node.ts';
import type { World } from '../engine/world.ts';
import { STATUSES } from '../model/status.ts';
import { TICK } from '../storage/cells.ts';
import { METER_STAMP, type Meter } from '../storage/meter.ts';
import { STOPPED_AFTER } from './causes/symptom.ts';

/** A moment worth going back to. */
export interface Marker {
  readonly tick: number;
  readonly type: 'trip' | 'stall' | 'empty' | 'full';
  /** One of the two is present. */
  readonly node?: string;
  readonly link?: string;
}

/** Ticks between looks at every node. A marker's tick is read from stamps in the state, and so is finer. */
export const MARKER_STRIDE = 40;
/** A machine that waits for every delivery would otherwise fill the timeline. */
const MOST_OF_ONE = 3;
const MOST = 1000;
/** A store must get this far from empty, or from full, before being so again is news. */
const MARGIN = 0.02;

/** Notices trips, stalls, and stores that empty or fill, as a run goes on. */
export class MarkerWatch {
  /** By tick. A new list whenever it changes. */
  markers: readonly Marker[] = [];
  /** What is so at present, and so is no news, by type. */
  private readonly holding = {
    trip: new Set<string>(),
    stall: new Set<string>(),
    empty: new Set<string>(),
    full: new Set<string>(),
  };
  private readonly trippedLinks = new Set<string>();
  private readonly counts = new Map<string, number>();
  /** Each store's level at the last look, and how fast it was changing. */
  private readonly trends = new Map<string, { level: number; tick: number; perTick: number }>();
  private isMuted = false;

  constructor(world: World) {
    this.restart(world);
  }

  /** To be called every `MARKER_STRIDE` ticks at least. */
  look(world: World): void {
    const tick = world.cells.get(TICK);
    for (const node of world.nodes) this.lookAt(node, tick);
    for (const link of world.links) {
      if (link.settings.onOverload !== 'trip') continue;
      const isTripped = linkState(link) === 'tripped';
      if (isTripped && !this.trippedLinks.has(link.id))
        this.add({ type: 'trip', link: link.id, tick: world.cells.get(link.address + OVERLOADED_ON) });
      if (isTripped) this.trippedLinks.add(link.id);
      else this.trippedLinks.delete(link.id);
    }
  }

  /** Forgets what came after this world's tick, and takes what is so in it as known. */
  restart(world: World): void {
    const kept = this.markers.filter(({ tick }) => tick <= world.cells.get(TICK));
    this.markers = [];
    this.counts.clear();
    this.trends.clear();
    for (const marker of kept) this.add(marker);
    for (const held of Object.values(this.holding)) held.clear();
    this.isMuted = true;
    this.look(world);
    this.isMuted = false;
  }

  private lookAt(node: LiveNode, tick: number): void {
    const { outcome, gauge, rates, standsAt, source } = node.behaviour;
    if (source) {
      const status = node.behaviour.status();
      this.note('trip', node, status === 'overloaded', source.failedOn());
      this.note('stall', node, status === 'no-fuel', source.failedOn());
    }
    if (outcome) {
      const hasFailed = STATUSES[outcome.status].tone === 'warning' || outcome.status === 'unpowered';
      const { lastWorked } = outcome;
      this.note('stall', node, hasFailed && lastWorked > 0 && tick - lastWorked >= STOPPED_AFTER, lastWorked + 1);
    }
    if (!gauge || rates || standsAt || node.kind.flowRole === 'hub') return;
    const level = node.fullness(1) ?? 0;
    const trend = this.trends.get(node.id) ?? { level, tick, perTick: 0 };
    // A store that passes goods on is stamped on every tick, so its last pace says when it got there.
    const reached = (goal: number, meter: Meter): number => {
      const ticks = Math.ceil((goal - trend.level) / trend.perTick - 1e-6);
      return Math.min(node.cells.get(meter + METER_STAMP), ticks > 0 ? trend.tick + ticks : Infinity);
    };
    if (level === 0 || level > MARGIN || this.isMuted)
      this.note('empty', node, level <= MARGIN, reached(0, gauge[0].outflow));
    if (level === 1 || level < 1 - MARGIN || this.isMuted)
      this.note('full', node, level >= 1 - MARGIN, reached(1, gauge[0].intake));
    this.trends.set(node.id, {
      level,
      tick,
      perTick: tick > trend.tick ? (level - trend.level) / (tick - trend.tick) : trend.perTick,
    });
  }

  private note(type: Marker['type'], { id }: LiveNode, isSo: boolean, tick: number): void {
    const held = this.holding[type];
    if (!isSo) held.delete(id);
    else if (!held.has(id)) {
      held.add(id);
      if (tick > 0) this.add({ type, node: id, tick });
    }
  }

  private add(marker: Marker): void {
    const key = `${marker.type} ${marker.node ?? `link ${marker.link}`}`;
    const count = this.counts.get(key) ?? 0;
    if (this.isMuted || count >= (marker.type === 'trip' ? MOST : MOST_OF_ONE) || this.markers.length >= MOST) return;
    this.counts.set(key, count + 1);
    this.markers = [...this.markers, marker].sort((first, second) => first.tick - second.tick);
  }
}
