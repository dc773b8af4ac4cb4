import type { Slot } from '../storage/slot.ts';
import type { Storages } from '../storage/storages.ts';
import type { FairShares } from './fair-shares.ts';
import type { LinkTransfer } from './link-transfer.ts';
import { ROUTE_OUTLET, ROUTE_SIZE, ROUTE_TIER_END, type Route, type Routes, SHARES } from './routes.ts';

export const FAIR = SHARES.indexOf('fair');
export const EVEN = SHARES.indexOf('even');

/** Divides a budget among the links of one priority. */
export class Sharer {
  private readonly routes: Int32Array;
  private readonly storages: Storages;
  /** Whether links are also held to what their own senders have, as when a hub draws on several reserves. */
  private drawing = false;

  constructor(
    private readonly shares: FairShares,
    private readonly transfer: LinkTransfer,
    { routes, storages }: Routes,
  ) {
    this.routes = routes;
    this.storages = storages;
  }

  /** Sends up to `budget` of `sample` down the priority that starts at `tier`, and returns how much went. */
  share(tier: Route, sample: Slot, budget: number, policy: number, drawing: boolean): number {
    const { active, wants, grants } = this.shares;
    this.drawing = drawing;
    let count = 0;
    for (let route = tier, end = this.routes[tier + ROUTE_TIER_END]; route < end; route += ROUTE_SIZE) {
      if (this.transfer.isReady(route)) active[count++] = route;
    }
    count = this.keepWanting(count, sample, budget);
    if (count === 0) return 0;
    if (count === 1) return this.transfer.carry(active[0], sample, wants[0]);
    if (policy !== FAIR)
      return this.shareInOrder(count, sample, budget, policy === EVEN ? Math.floor(budget / count) : budget);

    let sent = 0;
    // A second round is needed only when links to one receiver were promised the same room.
    while (count > 0) {
      const granted = this.shares.grantFairly(tier, count, budget - sent);
      const before = sent;
      for (let index = 0; index < count; index++) sent += this.send(active[index], sample, grants[index]);
      if (sent - before === granted || sent === before) break;
      count = this.keepWanting(count, sample, budget - sent);
    }
    return sent;
  }

  private want(route: Route, sample: Slot, most: number): number {
    const limit = this.drawing ? this.storages.available(this.routes[route + ROUTE_OUTLET], sample, most) : most;
    return this.transfer.want(route, sample, limit);
  }

  private keepWanting(count: number, sample: Slot, budget: number): number {
    const { active, wants } = this.shares;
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
    return amount > 0 ? this.transfer.carry(route, sample, amount) : 0;
  }

  private shareInOrder(count: number, sample: Slot, budget: number, each: number): number {
    let sent = 0;
    for (let index = 0; index < count; index++)
      sent += this.send(this.shares.active[index], sample, Math.min(each, budget - sent));
    return sent;
  }
}
