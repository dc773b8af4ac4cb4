import type { Cells } from '../storage/cells.ts';
import type { Slot } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import { ENTRY_SIZE, ENTRY_SLOT, type Storage, type Storages } from '../storage/storages.ts';
import type { FairShares } from './fair-shares.ts';
import type { LinkTransfer } from './link-transfer.ts';
import type { SenderRoutes } from './routes.ts';
import {
  NEVER_OVERLOADS,
  ROUTE_INLET,
  ROUTE_OVERLOAD,
  ROUTE_SIZE,
  ROUTE_TIER_END,
  type Route,
  type Routes,
} from './routes.ts';
import { FAIR, Sharer } from './sharer.ts';

/** The rules of pushing, in full, for any sender. */
export class Pusher {
  private readonly routes: Int32Array;
  private readonly storages: Storages;
  private readonly sharer: Sharer;

  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    compiled: Routes,
    private readonly transfer: LinkTransfer,
    shares: FairShares,
  ) {
    this.routes = compiled.routes;
    this.storages = compiled.storages;
    this.sharer = new Sharer(shares, transfer, compiled);
  }

  /** How much of `sample` a sender's links would take now, up to `most`. Its reserves do not count. */
  demand(sender: SenderRoutes, sample: Slot, most: number): number {
    const { transfer } = this;
    const { overlaps } = sender;
    let total = 0;
    // Links to one receiver share its room, which only a trial insertion shows.
    if (overlaps) this.cells.begin();
    for (let route = sender.first; route < sender.charges; route += ROUTE_SIZE) {
      const want = transfer.isReady(route) ? transfer.want(route, sample, most - total) : 0;
      if (overlaps) this.storages.insert(this.routes[route + ROUTE_INLET], sample, want);
      total += want;
    }
    if (overlaps) this.cells.abort();
    return total;
  }

  push(sender: SenderRoutes): void {
    const { first, charges, draws } = sender;
    const inSurplus = charges < draws && !this.coverShortage(sender);
    this.offer(sender, first, charges);
    if (inSurplus) this.offer(sender, charges, draws);
    for (let route = first; route < (inSurplus ? draws : charges); route += ROUTE_SIZE) {
      if (this.routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS) this.detectOverload(route, sender.outlet);
    }
  }

  /** Priority by priority, offers each thing that the sender holds until every link has made its one move. */
  private offer(sender: SenderRoutes, first: Route, end: Route): void {
    const { storages } = this;
    const { table } = storages;
    const { outlet, enough } = sender;
    for (let tier = first; tier < end; tier = this.routes[tier + ROUTE_TIER_END]) {
      let tried: Slot = 0;
      let open = this.anyReady(tier);
      for (let entry = outlet + 1; open && entry < table[outlet]; entry += ENTRY_SIZE) {
        const sample = table[entry + ENTRY_SLOT];
        if (!storages.offers(entry) || (tried !== 0 && this.slots.same(sample, tried))) continue;
        tried = sample;
        const budget =
          enough > 0 ? storages.available(outlet, sample, enough) : storages.available(outlet, sample, Infinity);
        if (budget > 0 && this.sharer.share(tier, sample, budget, sender.share, false) > 0) {
          open = entry + ENTRY_SIZE < table[outlet] && this.anyReady(tier);
        }
      }
    }
  }

  private anyReady(tier: Route): boolean {
    for (let route = tier; route < this.routes[tier + ROUTE_TIER_END]; route += ROUTE_SIZE) {
      if (this.transfer.isReady(route)) return true;
    }
    return false;
  }

  /** Draws from a hub's reserves what its other receivers lack, and says whether they lacked anything. */
  private coverShortage(sender: SenderRoutes): boolean {
    const { storages, routes } = this;
    const { outlet, draws: first, end } = sender;
    const sample = storages.table[outlet + 1 + ENTRY_SLOT];

    const held = storages.available(outlet, sample, Infinity);
    const most = held + storages.room(routes[first + ROUTE_INLET], sample, Infinity);
    const wanted = this.demand(sender, sample, most);
    if (wanted <= held) return false;

    // What arrives may be less than what is sent, so the lack is measured afresh each time.
    let lack = wanted - held;
    for (let tier = first; tier < end && lack > 0; tier = routes[tier + ROUTE_TIER_END]) {
      this.sharer.share(tier, sample, lack, FAIR, true);
      lack = wanted - storages.available(outlet, sample, Infinity);
    }
    for (let route = first; route < end && lack > 0; route += ROUTE_SIZE) {
      if (routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS) this.transfer.detectOverload(route, sample);
    }
    return true;
  }

  private detectOverload(route: Route, outlet: Storage): void {
    const { table } = this.storages;
    for (let entry = outlet + 1; entry < table[outlet]; entry += ENTRY_SIZE)
      this.transfer.detectOverload(route, table[entry + ENTRY_SLOT]);
  }
}
