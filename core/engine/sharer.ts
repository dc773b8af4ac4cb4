import type { Cells } from '../storage/cells.ts';
import type { Slot } from '../storage/slot.ts';
import type { Storages } from '../storage/storages.ts';
import type { Carrier } from './carrier.ts';
import { TURN } from './live-link.ts';
import { ROUTE_CELLS, ROUTE_OUTLET, ROUTE_SIZE, ROUTE_TIER_END, type Route, type Routes, SHARES } from './routes.ts';

export const FAIR = SHARES.indexOf('fair');
const EVEN = SHARES.indexOf('even');

/** Divides a budget among the links of one priority. */
export class Sharer {
  private readonly routes: Int32Array;
  private readonly storages: Storages;
  /** The links that want something, what each wants, and what each is to get. */
  private readonly active: Int32Array;
  private readonly wants: Float64Array;
  private readonly grants: Float64Array;
  /** Whether links are also held to what their own senders have, as when a hub draws on several reserves. */
  private drawing = false;

  constructor(
    private readonly cells: Cells,
    private readonly carrier: Carrier,
    { routes, storages }: Routes,
  ) {
    this.routes = routes;
    this.storages = storages;
    const size = routes.length / ROUTE_SIZE;
    this.active = new Int32Array(size);
    this.wants = new Float64Array(size);
    this.grants = new Float64Array(size);
  }

  /** Sends up to `budget` of `sample` down the priority that starts at `tier`, and returns how much went. */
  share(tier: Route, sample: Slot, budget: number, policy: number, drawing: boolean): number {
    const { active } = this;
    this.drawing = drawing;
    let count = 0;
    for (let route = tier, end = this.routes[tier + ROUTE_TIER_END]; route < end; route += ROUTE_SIZE) {
      if (this.carrier.isReady(route)) active[count++] = route;
    }
    count = this.keepWanting(count, sample, budget);
    if (count === 0) return 0;
    if (count === 1) return this.carrier.carry(active[0], sample, this.wants[0]);
    if (policy !== FAIR)
      return this.shareInOrder(count, sample, budget, policy === EVEN ? Math.floor(budget / count) : budget);

    let sent = 0;
    // A second round is needed only when links to one receiver were promised the same room.
    while (count > 0) {
      const granted = this.grantFairly(tier, count, budget - sent);
      const before = sent;
      for (let index = 0; index < count; index++) sent += this.send(active[index], sample, this.grants[index]);
      if (sent - before === granted || sent === before) break;
      count = this.keepWanting(count, sample, budget - sent);
    }
    return sent;
  }

  private want(route: Route, sample: Slot, most: number): number {
    const limit = this.drawing ? this.storages.available(this.routes[route + ROUTE_OUTLET], sample, most) : most;
    return this.carrier.want(route, sample, limit);
  }

  private keepWanting(count: number, sample: Slot, budget: number): number {
    const { active, wants } = this;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      wants[kept] = this.want(active[index], sample, budget);
      if (wants[kept] > 0) active[kept++] = active[index];
    }
    return kept;
  }

  /** Asks again before moving, since an earlier link may have taken room or a side's allowance. */
  private send(route: Route, sample: Slot, most: number): number {
    const amount = most > 0 ? this.want(route, sample, most) : 0;
    return amount > 0 ? this.carrier.carry(route, sample, amount) : 0;
  }

  private shareInOrder(count: number, sample: Slot, budget: number, each: number): number {
    let sent = 0;
    for (let index = 0; index < count; index++)
      sent += this.send(this.active[index], sample, Math.min(each, budget - sent));
    return sent;
  }

  /** Fills `grants` to an even level, which small wants raise for the rest, and returns their sum. */
  private grantFairly(tier: Route, count: number, budget: number): number {
    const { wants, grants } = this;
    let left = budget;
    let unmet = count;
    let level = 0;
    for (let index = 0; index < count; index++) grants[index] = 0;
    for (let before = 0; unmet > 0 && unmet !== before; ) {
      before = unmet;
      level = (left - (left % unmet)) / unmet;
      for (let index = 0; index < count; index++) {
        if (grants[index] > 0 || wants[index] > level) continue;
        grants[index] = wants[index];
        left -= wants[index];
        unmet--;
      }
    }
    if (unmet === 0) return budget - left;
    for (let index = 0; index < count; index++) if (grants[index] === 0) grants[index] = level;
    if (left > level * unmet) this.rotate(tier, count, left - level * unmet);
    return budget;
  }

  /** Hands out single units to links that want more, starting after the last one that was handed one. */
  private rotate(tier: Route, count: number, units: number): void {
    const { active, wants, grants } = this;
    const { values } = this.cells;
    const turn = this.routes[tier + ROUTE_CELLS] + TURN;
    let index = 0;
    while (index < count && active[index] - tier < values[turn]) index++;
    for (let left = units; left > 0; index++) {
      if (index === count) index = 0;
      if (grants[index] === wants[index]) continue;
      grants[index]++;
      left--;
      values[turn] = active[index] - tier + ROUTE_SIZE;
    }
  }
}
