import type { Cells } from '../storage/cells.ts';
import type { Slot } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import { ENTRY_SIZE, ENTRY_SLOT, type Storage, type Storages } from '../storage/storages.ts';
import type { FairShares } from './fair-shares.ts';
import type { LinkTransfer } from './link-transfer.ts';
import {
  NEVER_OVERLOADS,
  ROUTE_INLET,
  ROUTE_OVERLOAD,
  ROUTE_SIZE,
  ROUTE_TIER_END,
  type Route,
  type Routes,
  SENDER_CHARGES,
  SENDER_DRAWS,
  SENDER_END,
  SENDER_ENOUGH,
  SENDER_FIRST,
  SENDER_OUTLET,
  SENDER_OVERLAPS,
  SENDER_SHARE,
} from './routes.ts';
import { FAIR, Sharer } from './sharer.ts';

/** The rules of pushing, in full, for any sender. A sender is an index into `Routes.senders`. */
export class Pusher {
  private readonly senders: Int32Array;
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
    this.senders = compiled.senders;
    this.routes = compiled.routes;
    this.storages = compiled.storages;
    this.sharer = new Sharer(shares, transfer, compiled);
  }

  /** How much of `sample` a sender's links would take now, up to `most`. Its reserves do not count. */
  demand(sender: number, sample: Slot, most: number): number {
    const { senders, transfer } = this;
    const overlaps = senders[sender + SENDER_OVERLAPS] === 1;
    let total = 0;
    // Links to one receiver share its room, which only a trial insertion shows.
    if (overlaps) this.cells.begin();
    for (let route = senders[sender + SENDER_FIRST]; route < senders[sender + SENDER_CHARGES]; route += ROUTE_SIZE) {
      const want = transfer.isReady(route) ? transfer.want(route, sample, most - total) : 0;
      if (overlaps) this.storages.insert(this.routes[route + ROUTE_INLET], sample, want);
      total += want;
    }
    if (overlaps) this.cells.abort();
    return total;
  }

  push(sender: number): void {
    const { senders } = this;
    const first = senders[sender + SENDER_FIRST];
    const charges = senders[sender + SENDER_CHARGES];
    const draws = senders[sender + SENDER_DRAWS];
    const inSurplus = charges < draws && !this.coverShortage(sender);
    this.offer(sender, first, charges);
    if (inSurplus) this.offer(sender, charges, draws);
    for (let route = first; route < (inSurplus ? draws : charges); route += ROUTE_SIZE) {
      if (this.routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS)
        this.detectOverload(route, senders[sender + SENDER_OUTLET]);
    }
  }

  /** Priority by priority, offers each thing that the sender holds until every link has made its one move. */
  private offer(sender: number, first: Route, end: Route): void {
    const { senders, storages } = this;
    const { table } = storages;
    const outlet = senders[sender + SENDER_OUTLET];
    const enough = senders[sender + SENDER_ENOUGH];
    for (let tier = first; tier < end; tier = this.routes[tier + ROUTE_TIER_END]) {
      let tried: Slot = 0;
      let open = this.anyReady(tier);
      for (let entry = outlet + 1; open && entry < table[outlet]; entry += ENTRY_SIZE) {
        const sample = table[entry + ENTRY_SLOT];
        if (!storages.offers(entry) || (tried !== 0 && this.slots.same(sample, tried))) continue;
        tried = sample;
        const budget =
          enough > 0 ? storages.available(outlet, sample, enough) : storages.available(outlet, sample, Infinity);
        if (budget > 0 && this.sharer.share(tier, sample, budget, senders[sender + SENDER_SHARE], false) > 0) {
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
  private coverShortage(sender: number): boolean {
    const { senders, storages, routes } = this;
    const outlet = senders[sender + SENDER_OUTLET];
    const sample = storages.table[outlet + 1 + ENTRY_SLOT];
    const first = senders[sender + SENDER_DRAWS];
    const end = senders[sender + SENDER_END];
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
