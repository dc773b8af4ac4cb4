import { type Cells, TICK } from '../storage/cells.ts';
import type { Slot } from '../storage/slot.ts';
import { ENTRY_FILTER, ENTRY_MODE, ENTRY_SIZE, GATED, type Storage } from '../storage/storages.ts';
import { Carrier } from './carrier.ts';
import { Claims } from './claims.ts';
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

/** How a sender is pushed. In the plan each is followed by the sender, or for `DIRECT` by its route. */
const FULL = 0;
const DIRECT = 1;
const FAN = 2;
/** Also followed by its rest cells, the end of its step, and the change stamps of itself and its receivers. */
const RESTING = 3;

/** Offsets in an item sender's rest cells: when it last tried, when its first link is ready, and when the next will be. */
const TRIED_ON = 0;
const READY_ON = 1;
const WAKE_ON = 2;

/** The push phase: every sender in flow order, each by the quickest way that gives the same result as the full rules. */
export class PushPhase {
  private readonly cells: Cells;
  private readonly pusher: Pusher;
  private readonly lanes: Lanes;
  private readonly plan: Int32Array;
  private readonly ways: Uint8Array;

  constructor(
    { cells, slots }: Workshop,
    private readonly compiled: Routes,
    senders: readonly Sender[],
    plain: boolean,
  ) {
    const carrier = new Carrier(cells, slots, compiled);
    const claims = new Claims(cells, compiled.routes);
    this.cells = cells;
    this.pusher = new Pusher(cells, slots, compiled, carrier, claims);
    this.lanes = new Lanes(cells, slots, compiled, carrier, claims);
    this.ways = Uint8Array.from(senders, (sender, index) => (plain ? FULL : this.wayOf(sender, index * SENDER_SIZE)));

    const plan: number[] = [];
    senders.forEach(({ node, links }, index) => {
      const [way, sender] = [this.ways[index], index * SENDER_SIZE];
      plan.push(way, way === DIRECT ? compiled.senders[sender + SENDER_FIRST] : sender);
      if (way !== RESTING) return;
      plan.push(cells.allocate(3), plan.length + 3 + links.length, node.changeStamp);
      for (const { to } of links) plan.push(to.changeStamp);
    });
    this.plan = Int32Array.from(plan);
  }

  pushAll(): void {
    const { plan, lanes } = this;
    for (let step = 0; step < plan.length; ) {
      const way = plan[step];
      if (way === DIRECT) lanes.pushDirect(plan[step + 1]);
      else if (way === FAN) lanes.pushFan(plan[step + 1]);
      else if (way === FULL) this.pusher.push(plan[step + 1]);
      else if (!this.isResting(step)) this.wake(step);
      step = way === RESTING ? plan[step + 3] : step + 2;
    }
  }

  /** How much of `sample` a sender's links would take now, up to `most`. */
  demand(sender: number, sample: Slot, most: number): number {
    const way = this.ways[sender / SENDER_SIZE];
    return way === DIRECT || way === FAN
      ? this.lanes.demand(sender, sample, most)
      : this.pusher.demand(sender, sample, most);
  }

  /** Item links mostly wait: for their interval, for something to send, or for room. Trying again would only fail again. */
  private isResting(step: number): boolean {
    const { plan } = this;
    const { values } = this.cells;
    const rest = plan[step + 2];
    if (values[TICK] < values[rest + READY_ON]) return true;
    if (values[TICK] >= values[rest + WAKE_ON]) return false;
    for (let at = step + 4; at < plan[step + 3]; at++) if (values[plan[at]] >= values[rest + TRIED_ON]) return false;
    return true;
  }

  private wake(step: number): void {
    const { senders, routes } = this.compiled;
    const { values } = this.cells;
    const sender = this.plan[step + 1];
    const rest = this.plan[step + 2];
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
    if (links.length === 1 && charges.length === 0) return DIRECT;
    return senders[sender + SENDER_SHARE] === FAIR && senders[sender + SENDER_OVERLAPS] === 0 ? FAN : FULL;
  }
}
