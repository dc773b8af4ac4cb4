import { tooLarge } from '../base/simulation-error.ts';
import { type Cells, TICK } from '../storage/cells.ts';
import { allowance, spend } from '../storage/meter.ts';
import type { Resource } from '../storage/resources.ts';
import { ENERGY } from '../storage/resources.ts';
import { RESOURCE, type Slot } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import type { Storages } from '../storage/storages.ts';
import {
  CONDITION,
  ENABLED,
  GAP,
  INTERVAL,
  LAST_AMOUNT,
  LAST_RESOURCE,
  LAST_TICK,
  LOSS,
  LOSS_OWED,
  MOVED,
  OVERLOADED_ON,
  RATE,
  TRIPPED,
} from './live-link.ts';
import { LOSS_PARTS, leastToSend, lostOf } from './loss.ts';
import {
  NEVER_OVERLOADS,
  ROUTE_CELLS,
  ROUTE_FILTER,
  ROUTE_FROM_SIDE,
  ROUTE_INLET,
  ROUTE_OUTLET,
  ROUTE_OVERLOAD,
  ROUTE_SIZE,
  ROUTE_TO_SIDE,
  type Route,
  type Routes,
  TRIPS,
} from './routes.ts';

/** What one link does: how much it wants, carrying that, and overloading. */
export class LinkTransfer {
  private readonly routes: Int32Array;
  private readonly storages: Storages;

  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    private readonly compiled: Routes,
  ) {
    this.routes = compiled.routes;
    this.storages = compiled.storages;
  }

  /** Whether it may begin a move on this tick. */
  isReady(route: Route): boolean {
    const { values } = this.cells;
    const link = this.routes[route + ROUTE_CELLS];
    return values[link + CONDITION] === ENABLED && values[TICK] - values[link + LAST_TICK] >= values[link + INTERVAL];
  }

  carriedNow(route: Route): number {
    const { values } = this.cells;
    const link = this.routes[route + ROUTE_CELLS];
    return values[link + LAST_TICK] === values[TICK] ? values[link + LAST_AMOUNT] : 0;
  }

  /** The least of `most`, what is left of its rate, and what its sides and its receiver have room for. */
  want(route: Route, sample: Slot, most: number): number {
    const { values } = this.cells;
    const link = this.routes[route + ROUTE_CELLS];
    return this.roomAhead(route, sample, Math.min(most, values[link + RATE] - this.carriedNow(route)));
  }

  /** Moves `amount`, which the sender must have, and returns what left it: less only if the receiver filled. */
  carry(route: Route, sample: Slot, amount: number): number {
    const { routes, storages, cells } = this;
    const { values } = cells;
    const link = routes[route + ROUTE_CELLS];
    const lost = values[link + LOSS] === 0 ? 0 : this.takeLoss(link, amount);
    const sent = storages.insert(routes[route + ROUTE_INLET], sample, amount - lost) + lost;
    if (sent === 0) return 0;
    storages.extract(routes[route + ROUTE_OUTLET], sample, sent);
    this.record(route, values[sample + RESOURCE], sent);
    return sent;
  }

  /** Counts a move whose ends a grid sees to, and returns what was lost on the way. */
  pass(route: Route, resource: Resource, sent: number): number {
    const link = this.routes[route + ROUTE_CELLS];
    this.record(route, resource, sent);
    return this.cells.values[link + LOSS] === 0 ? 0 : this.takeLoss(link, sent);
  }

  private record(route: Route, resource: Resource, sent: number): void {
    const { routes, cells } = this;
    const { values } = cells;
    const link = routes[route + ROUTE_CELLS];
    if (routes[route + ROUTE_FROM_SIDE] !== 0) spend(cells, routes[route + ROUTE_FROM_SIDE], sent);
    if (routes[route + ROUTE_TO_SIDE] !== 0) spend(cells, routes[route + ROUTE_TO_SIDE], sent);
    values[link + LAST_RESOURCE] = resource;
    if (values[link + LAST_TICK] === values[TICK]) values[link + LAST_AMOUNT] += sent;
    else {
      values[link + GAP] = values[TICK] - values[link + LAST_TICK];
      values[link + LAST_TICK] = values[TICK];
      values[link + LAST_AMOUNT] = sent;
    }
    values[link + MOVED] += sent;
    if (values[link + MOVED] > Number.MAX_SAFE_INTEGER) this.overflow(route);
  }

  /** Marks the link overloaded if it carried its full rate of `sample` while both ends could have moved more. */
  detectOverload(route: Route, sample: Slot): void {
    const { routes } = this;
    const { values } = this.cells;
    const link = routes[route + ROUTE_CELLS];
    if (this.carriedNow(route) < values[link + RATE] || values[link + CONDITION] !== ENABLED) return;
    if (values[link + RATE] > 0 && values[link + LAST_RESOURCE] !== values[sample + RESOURCE]) return;
    if (this.storages.available(routes[route + ROUTE_OUTLET], sample, 1) === 0) return;
    if (this.roomAhead(route, sample, 1) > 0) this.overload(route);
  }

  overload(route: Route): void {
    const { values } = this.cells;
    if (this.routes[route + ROUTE_OVERLOAD] === NEVER_OVERLOADS) return;
    const link = this.routes[route + ROUTE_CELLS];
    values[link + OVERLOADED_ON] = values[TICK];
    if (this.routes[route + ROUTE_OVERLOAD] === TRIPS) values[link + CONDITION] = TRIPPED;
  }

  private roomAhead(route: Route, sample: Slot, limit: number): number {
    const { routes, storages } = this;
    const { values } = this.cells;
    if (storages.filters[routes[route + ROUTE_FILTER] + (values[sample + RESOURCE] | 0)] === 0) return 0;
    let most = limit;
    if (routes[route + ROUTE_FROM_SIDE] !== 0)
      most = Math.min(most, allowance(values, routes[route + ROUTE_FROM_SIDE]));
    if (routes[route + ROUTE_TO_SIDE] !== 0) most = Math.min(most, allowance(values, routes[route + ROUTE_TO_SIDE]));
    if (most <= 0) return 0;
    const room = storages.room(routes[route + ROUTE_INLET], sample, most);
    const link = routes[route + ROUTE_CELLS];
    if (values[link + LOSS] === 0 || room === 0) return room;
    return Math.min(most, leastToSend(room, values[link + LOSS], values[link + LOSS_OWED]));
  }

  /** Parts of a unit are carried forward, so that the loss over time is exactly the link's share. */
  private takeLoss(link: number, amount: number): number {
    const { values } = this.cells;
    const lost = lostOf(amount, values[link + LOSS], values[link + LOSS_OWED]);
    values[link + LOSS_OWED] = ((amount % LOSS_PARTS) * values[link + LOSS] + values[link + LOSS_OWED]) % LOSS_PARTS;
    this.slots.countLost(ENERGY, lost);
    return lost;
  }

  overflow(route: Route): never {
    throw tooLarge(`the total moved on "${this.compiled.links[route / ROUTE_SIZE].id}"`, this.cells.get(TICK));
  }
}
