import { type Cells, TICK } from '../storage/cells.ts';
import { ENTRY_FILTER, ENTRY_MODE, ENTRY_SIZE, GATED, type Storage } from '../storage/storages.ts';
import { appendCable, Cables, isCable } from './cables.ts';
import { Carrier } from './carrier.ts';
import { Claims } from './claims.ts';
import { appendLanes } from './lane-table.ts';
import { Lanes } from './lanes.ts';
import { INTERVAL, LAST_TICK, LOSS } from './live-link.ts';
import type { Workshop } from './live-node.ts';
import { Pusher } from './pusher.ts';
import {
  ROUTE_CELLS,
  ROUTE_FROM_SIDE,
  ROUTE_INLET,
  ROUTE_OUTLET,
  ROUTE_SIZE,
  ROUTE_TO_SIDE,
  type Routes,
  SENDER_END,
  SENDER_FIRST,
  SENDER_OVERLAPS,
  SENDER_SHARE,
  SENDER_SIZE,
} from './routes.ts';
import type { Sender } from './senders.ts';
import { FAIR } from './sharer.ts';

/** The ways of pushing. A step of the plan is its way, the next step, and then: */
/** a sender. */
const FULL = 0;
/** the start and the end of a stretch of the lane table. */
const LANES = 1;
/** a sender, its rest cells, and the change stamps of itself and its receivers. */
const RESTING = 2;
/** the start and the end of a stretch of the cable table. */
const CABLES = 3;

/** Offsets in an item sender's rest cells: when it last tried, when its first link is ready, and when the next will be. */
const TRIED_ON = 0;
const READY_ON = 1;
const WAKE_ON = 2;

/** The push phase: every sender in flow order, each by the quickest way that gives the same result as the full rules. */
export class PushPhase {
  readonly pusher: Pusher;
  private readonly cells: Cells;
  private readonly lanes: Lanes;
  private readonly cables: Cables;
  private readonly plan: Int32Array;
  /** For each stage, its first step; and last, the end of the plan. */
  private readonly starts: number[] = [];

  /** `senders` are those of `compiled`, stage by stage. */
  constructor(
    { cells, slots, resources }: Workshop,
    private readonly compiled: Routes,
    senders: readonly (readonly Sender[])[],
    plain: boolean,
  ) {
    this.cells = cells;
    const plan: number[] = [];
    const lanes: number[] = [];
    const cables: number[] = [];
    let sender = 0;
    for (const ofStage of senders) {
      this.starts.push(plan.length);
      let step = -1;
      for (const each of ofStage) {
        const way = plain ? FULL : this.wayOf(each, sender);
        const stretch = way === LANES ? lanes : way === CABLES ? cables : undefined;
        if (!stretch || plan[step] !== way) {
          step = plan.length;
          plan.push(way, 0, ...(stretch ? [stretch.length, 0] : [sender]));
        }
        if (way === LANES) appendLanes(lanes, compiled, sender);
        if (way === CABLES) appendCable(cables, compiled, compiled.senders[sender + SENDER_FIRST]);
        if (stretch) plan[step + 3] = stretch.length;
        if (way === RESTING) plan.push(cells.allocate(3), each.node.changeStamp);
        if (way === RESTING) for (const { to } of each.links) plan.push(to.changeStamp);
        plan[step + 1] = plan.length;
        sender += SENDER_SIZE;
      }
    }
    this.starts.push(plan.length);
    this.plan = Int32Array.from(plan);

    const carrier = new Carrier(cells, slots, compiled);
    const claims = new Claims(cells, compiled.routes);
    this.pusher = new Pusher(cells, slots, compiled, carrier, claims);
    this.lanes = new Lanes(cells, slots, resources, compiled, carrier, claims, Int32Array.from(lanes));
    this.cables = new Cables(cells, slots, resources, carrier, Int32Array.from(cables));
  }

  run(stage: number): void {
    const { plan } = this;
    for (let step = this.starts[stage], end = this.starts[stage + 1]; step < end; step = plan[step + 1]) {
      const way = plan[step];
      if (way === LANES) this.lanes.push(plan[step + 2], plan[step + 3], Infinity);
      else if (way === CABLES) this.cables.push(plan[step + 2], plan[step + 3]);
      else if (way === FULL) this.pusher.push(plan[step + 2]);
      else if (!this.isResting(step)) this.wake(step);
    }
  }

  /** Item links mostly wait: for their interval, for something to send, or for room. Trying again would only fail again. */
  private isResting(step: number): boolean {
    const { plan } = this;
    const { values } = this.cells;
    const rest = plan[step + 3];
    if (values[TICK] < values[rest + READY_ON]) return true;
    if (values[TICK] >= values[rest + WAKE_ON]) return false;
    for (let at = step + 4; at < plan[step + 1]; at++) if (values[plan[at]] >= values[rest + TRIED_ON]) return false;
    return true;
  }

  private wake(step: number): void {
    const { senders, routes } = this.compiled;
    const { values } = this.cells;
    const sender = this.plan[step + 2];
    const rest = this.plan[step + 3];
    this.pusher.push(sender);
    values[rest + TRIED_ON] = values[TICK];
    values[rest + READY_ON] = Infinity;
    values[rest + WAKE_ON] = Infinity;
    for (let route = senders[sender + SENDER_FIRST]; route < senders[sender + SENDER_END]; route += ROUTE_SIZE) {
      const link = routes[route + ROUTE_CELLS];
      const readyOn = values[link + LAST_TICK] + values[link + INTERVAL];
      values[rest + READY_ON] = Math.min(values[rest + READY_ON], readyOn);
      if (readyOn > values[TICK]) values[rest + WAKE_ON] = Math.min(values[rest + WAKE_ON], readyOn);
    }
  }

  private wayOf({ medium, links, charges, draws }: Sender, sender: number): number {
    const { senders, routes, storages } = this.compiled;
    const { table } = storages;
    const isSingle = (storage: Storage): boolean => table[storage] === storage + 1 + ENTRY_SIZE;
    const isGated = (storage: Storage): boolean => {
      for (let entry = storage + 1; entry < table[storage]; entry += ENTRY_SIZE)
        if (table[entry + ENTRY_MODE] >= GATED) return true;
      return false;
    };

    for (let route = senders[sender + SENDER_FIRST]; route < senders[sender + SENDER_END]; route += ROUTE_SIZE) {
      const [outlet, inlet] = [routes[route + ROUTE_OUTLET], routes[route + ROUTE_INLET]];
      if (routes[route + ROUTE_FROM_SIDE] !== 0 || routes[route + ROUTE_TO_SIDE] !== 0 || isGated(outlet)) return FULL;
      if (medium === 'item' ? isGated(inlet) : !isSingle(outlet) || !isSingle(inlet)) return FULL;
      if (medium !== 'item' && table[outlet + 1 + ENTRY_FILTER] !== 0) return FULL;
      if (medium === 'energy' && table[inlet + 1 + ENTRY_FILTER] !== 0) return FULL;
      if (this.cells.get(routes[route + ROUTE_CELLS] + LOSS) > 0) return FULL;
    }
    if (charges.length > 0 && (medium !== 'energy' || charges.length + draws.length > 2)) return FULL;
    if (medium === 'item') return RESTING;
    if (links.length === 1 && charges.length === 0)
      return medium === 'energy' && isCable(this.cells, this.compiled, senders[sender + SENDER_FIRST]) ? CABLES : LANES;
    return senders[sender + SENDER_SHARE] === FAIR && senders[sender + SENDER_OVERLAPS] === 0 ? LANES : FULL;
  }
}
