import { type Cells, TICK } from '../storage/cells.ts';
import { allowance, METER_STAMP, METER_USED } from '../storage/meter.ts';
import { ENERGY, HEAT } from '../storage/resources.ts';
import { AMOUNT, LEAST, RESOURCE, type Slot } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import {
  ENDLESS,
  ENTRY_FILTER,
  ENTRY_FLOOR,
  ENTRY_METER,
  ENTRY_MODE,
  ENTRY_SLOT,
  GATED,
  type Storages,
} from '../storage/storages.ts';
import type { Carrier } from './carrier.ts';
import type { Claims } from './claims.ts';
import { CONDITION, ENABLED, INTERVAL, LAST_RESOURCE, LAST_TICK, RATE } from './live-link.ts';
import {
  NEVER_OVERLOADS,
  ROUTE_CELLS,
  ROUTE_FILTER,
  ROUTE_INLET,
  ROUTE_OUTLET,
  ROUTE_OVERLOAD,
  ROUTE_SIZE,
  ROUTE_TIER_END,
  type Route,
  type Routes,
  SENDER_CHARGES,
  SENDER_DRAWS,
  SENDER_FIRST,
  SENDER_OUTLET,
} from './routes.ts';

/**
 * A short cut through `Pusher` for the usual sender of energy, fluid or heat: one slot at each end of each link,
 * fair shares, no sides, no loss, and at most one reserve. It asks each link once, where the full rules ask several times.
 * An `entry` is a storage's only entry.
 */
export class Lanes {
  private readonly senders: Int32Array;
  private readonly routes: Int32Array;
  private readonly table: Int32Array;
  private readonly storages: Storages;

  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    compiled: Routes,
    private readonly carrier: Carrier,
    private readonly claims: Claims,
  ) {
    this.senders = compiled.senders;
    this.routes = compiled.routes;
    this.storages = compiled.storages;
    this.table = compiled.storages.table;
  }

  /** Sends up to `most` down one link, and returns how much went. */
  pushOne(route: Route, most: number): number {
    const { values } = this.cells;
    const entry = this.routes[route + ROUTE_OUTLET] + 1;
    const sample = this.table[entry + ENTRY_SLOT];
    const budget = this.budget(values, entry);
    const amount = this.want(values, route, sample, Math.min(budget, most));
    if (amount <= 0) return 0;
    this.deliver(values, route, sample, amount);
    this.pay(values, entry, amount);
    return amount;
  }

  /** For a sender with one link. */
  pushDirect(route: Route): void {
    this.pushOne(route, Infinity);
    this.judge(route);
  }

  /** For a sender with several links, or with a reserve. */
  pushFan(sender: number): void {
    const { senders, routes } = this;
    const { values } = this.cells;
    const first = senders[sender + SENDER_FIRST];
    const charge = senders[sender + SENDER_CHARGES];
    const hasReserve = charge < senders[sender + SENDER_DRAWS];
    const entry = senders[sender + SENDER_OUTLET] + 1;
    const inSurplus = hasReserve && !this.coverShortage(values, sender, entry);

    const budget = this.budget(values, entry);
    let left = budget;
    for (let tier = first; tier < charge && left > 0; tier = routes[tier + ROUTE_TIER_END]) {
      left -= this.shareTier(values, tier, this.table[entry + ENTRY_SLOT], left);
    }
    if (left < budget) this.pay(values, entry, budget - left);
    if (inSurplus && left > 0) this.pushOne(charge, left);
    for (let route = first; route < charge; route += ROUTE_SIZE) this.judge(route);
    if (inSurplus) this.judge(charge);
  }

  /** As `Pusher.demand`. */
  demand(sender: number, sample: Slot, most: number): number {
    const { values } = this.cells;
    let total = 0;
    for (
      let route = this.senders[sender + SENDER_FIRST];
      route < this.senders[sender + SENDER_CHARGES];
      route += ROUTE_SIZE
    ) {
      total += this.want(values, route, sample, most - total);
    }
    return total;
  }

  private coverShortage(values: Float64Array, sender: number, entry: number): boolean {
    const draw = this.senders[sender + SENDER_DRAWS];
    const sample = this.table[entry + ENTRY_SLOT];
    const held = this.budget(values, entry);
    const intake = allowance(values, this.table[this.routes[draw + ROUTE_INLET] + 1 + ENTRY_METER]);
    const lack =
      this.demand(sender, sample, held + Math.min(intake, values[sample + LEAST] - values[sample + AMOUNT])) - held;
    if (lack <= 0) return false;
    if (this.pushOne(draw, lack) < lack) this.judge(draw);
    return true;
  }

  private shareTier(values: Float64Array, tier: Route, sample: Slot, budget: number): number {
    const { active, wants, grants } = this.claims;
    let count = 0;
    let wanted = 0;
    for (let route = tier, end = this.routes[tier + ROUTE_TIER_END]; route < end; route += ROUTE_SIZE) {
      const want = this.want(values, route, sample, budget);
      if (want <= 0) continue;
      active[count] = route;
      wants[count++] = want;
      wanted += want;
    }
    const isShort = wanted > budget;
    if (isShort) this.claims.grantFairly(tier, count, budget);
    for (let index = 0; index < count; index++) {
      const amount = isShort ? grants[index] : wants[index];
      if (amount > 0) this.deliver(values, active[index], sample, amount);
    }
    return isShort ? budget : wanted;
  }

  private budget(values: Float64Array, entry: number): number {
    const { table } = this;
    const left = allowance(values, table[entry + ENTRY_METER]);
    if (table[entry + ENTRY_MODE] === ENDLESS) return left;
    const spare = values[table[entry + ENTRY_SLOT] + AMOUNT] - table[entry + ENTRY_FLOOR];
    if (spare < left) return Math.max(spare, 0);
    return left;
  }

  private want(values: Float64Array, route: Route, sample: Slot, budget: number): number {
    const { routes, table } = this;
    const link = routes[route + ROUTE_CELLS];
    if (budget <= 0 || values[link + CONDITION] !== ENABLED) return 0;
    if (values[TICK] - values[link + LAST_TICK] < values[link + INTERVAL]) return 0;
    const entry = routes[route + ROUTE_INLET] + 1;
    const slot = table[entry + ENTRY_SLOT];
    const mode = table[entry + ENTRY_MODE];
    let most = allowance(values, table[entry + ENTRY_METER]);
    if (budget < most) most = budget;
    if (values[link + RATE] < most) most = values[link + RATE];
    if (values[sample + RESOURCE] !== ENERGY || mode >= GATED) return this.wantOfAny(route, entry, sample, most);
    if (mode === ENDLESS) return most;
    const room = values[slot + LEAST] - values[slot + AMOUNT];
    if (room < most) return room;
    return most;
  }

  /** Kept apart so that `want` stays small enough to be inlined. */
  private wantOfAny(route: Route, entry: number, sample: Slot, most: number): number {
    const { table, storages, slots } = this;
    const resource = slots.resource(sample);
    if (resource > HEAT && storages.filters[this.routes[route + ROUTE_FILTER] + resource] === 0) return 0;
    if (storages.filters[table[entry + ENTRY_FILTER] + resource] === 0 || !storages.isOpen(entry)) return 0;
    return table[entry + ENTRY_MODE] === ENDLESS ? most : Math.min(most, slots.room(table[entry + ENTRY_SLOT], sample));
  }

  private deliver(values: Float64Array, route: Route, sample: Slot, amount: number): void {
    const { table } = this;
    const entry = this.routes[route + ROUTE_INLET] + 1;
    const slot = table[entry + ENTRY_SLOT];
    const resource = values[sample + RESOURCE];
    spendNow(values, table[entry + ENTRY_METER], amount);
    if (table[entry + ENTRY_MODE] === ENDLESS) {
      this.slots.countUsed(sample, amount);
      values[slot + AMOUNT] += amount;
      values[slot + RESOURCE] = resource;
    } else if (resource === ENERGY) values[slot + AMOUNT] += amount;
    else this.slots.put(slot, sample, amount);
    values[this.routes[route + ROUTE_CELLS] + LAST_RESOURCE] = resource;
    this.carrier.record(route, amount);
  }

  private pay(values: Float64Array, entry: number, amount: number): void {
    const { table } = this;
    const slot = table[entry + ENTRY_SLOT];
    spendNow(values, table[entry + ENTRY_METER], amount);
    if (table[entry + ENTRY_MODE] === ENDLESS) this.slots.countMade(this.slots.resource(slot), amount);
    else values[slot + AMOUNT] -= amount;
  }

  private judge(route: Route): void {
    if (this.routes[route + ROUTE_OVERLOAD] === NEVER_OVERLOADS) return;
    this.carrier.judge(route, this.table[this.routes[route + ROUTE_OUTLET] + 1 + ENTRY_SLOT]);
  }
}

/** As `spend`, outside any transaction. */
function spendNow(values: Float64Array, meter: number, amount: number): void {
  if (values[meter + METER_STAMP] === values[TICK]) values[meter + METER_USED] += amount;
  else {
    values[meter + METER_STAMP] = values[TICK];
    values[meter + METER_USED] = amount;
  }
}
