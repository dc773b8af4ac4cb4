import { type Cells, TICK } from '../storage/cells.ts';
import { allowance, METER_LIMIT, METER_STAMP, METER_USED } from '../storage/meter.ts';
import { ENERGY, HEAT, type Resources, USED } from '../storage/resources.ts';
import { AMOUNT, LEAST, RESOURCE, SIZE, type Slot } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import { ENDLESS, ENTRY_FILTER, ENTRY_FLOOR, ENTRY_METER, ENTRY_MODE, ENTRY_SLOT, GATED } from '../storage/storages.ts';
import type { FairShares } from './fair-shares.ts';
import type { LinkTransfer } from './link-transfer.ts';
import { CONDITION, ENABLED, GAP, INTERVAL, LAST_AMOUNT, LAST_RESOURCE, LAST_TICK, MOVED, RATE } from './live-link.ts';
import type { Route, SenderRoutes } from './routes.ts';
import {
  NEVER_OVERLOADS,
  ROUTE_CELLS,
  ROUTE_FILTER,
  ROUTE_INLET,
  ROUTE_OUTLET,
  ROUTE_OVERLOAD,
  ROUTE_SIZE,
  ROUTE_TIER_END,
  type Routes,
} from './routes.ts';

/** A sender in the single-slot table is a header, then a row for each link. A hub's is followed by its reserve's. */
const HEADER_SOURCE = 0;
const HEADER_METER = 1;
const HEADER_FLOOR = 2;
const HEADER_IS_ENDLESS = 3;
/** The row that charges its reserve, which is the last; without one, the same as `HEADER_END`. */
const HEADER_CHARGE = 4;
const HEADER_END = 5;
/** The next sender, past the reserve's header. */
const HEADER_NEXT = 6;
const HEADER_MAY_OVERLOAD = 7;
const HEADER_SIZE = 8;

const OUT_LINK = 0;
const OUT_TARGET = 1;
const OUT_METER = 2;
const OUT_MODE = 3;
const OUT_TIER_END = 4;
const OUT_ROUTE = 5;
/** Rows of the filter table. */
const OUT_LINK_FILTER = 6;
const OUT_SLOT_FILTER = 7;
const OUT_SIZE = 8;

/** Appends a sender whose links each have one slot at either end. */
export function appendSingleSlotSender(singleSlot: number[], compiled: Routes, sender: SenderRoutes): void {
  const { first, charges: charge, draws: draw, end } = sender;
  const header = singleSlot.length;
  appendHeader(singleSlot, compiled, first, charge, draw);
  if (draw < end) appendHeader(singleSlot, compiled, draw, end, end);
  singleSlot[header + HEADER_NEXT] = singleSlot.length;
}

function appendHeader(
  singleSlot: number[],
  { routes, storages: { table } }: Routes,
  first: Route,
  charge: Route,
  end: Route,
): void {
  const header = singleSlot.length;
  const rowOf = (route: Route): number => header + HEADER_SIZE + ((route - first) / ROUTE_SIZE) * OUT_SIZE;
  const source = routes[first + ROUTE_OUTLET] + 1;
  const isEndless = Number(table[source + ENTRY_MODE] === ENDLESS);
  singleSlot.push(
    table[source + ENTRY_SLOT],
    table[source + ENTRY_METER],
    table[source + ENTRY_FLOOR],
    isEndless,
    rowOf(charge),
    rowOf(end),
    rowOf(end),
    0,
  );
  for (let route = first; route < end; route += ROUTE_SIZE) {
    const target = routes[route + ROUTE_INLET] + 1;
    if (routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS) singleSlot[header + HEADER_MAY_OVERLOAD] = 1;
    singleSlot.push(
      routes[route + ROUTE_CELLS],
      table[target + ENTRY_SLOT],
      table[target + ENTRY_METER],
      table[target + ENTRY_MODE],
      rowOf(routes[route + ROUTE_TIER_END]),
      route,
      routes[route + ROUTE_FILTER],
      table[target + ENTRY_FILTER],
    );
  }
}

/**
 * A fast path beside `Pusher` for the usual sender of energy, fluid or heat: one slot at each end of each link,
 * fair shares, no sides, no loss, and at most one reserve. It asks each link once, where the full rules ask several times.
 */
export class SingleSlotPath {
  /** What each row is to carry, at its place in the table over `OUT_SIZE`, which is `row >> 3`. */
  private readonly amounts: Float64Array;

  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    private readonly resources: Resources,
    private readonly compiled: Routes,
    private readonly transfer: LinkTransfer,
    private readonly shares: FairShares,
    private readonly table: Int32Array,
  ) {
    this.amounts = new Float64Array(table.length / OUT_SIZE);
  }

  /**
   * Pushes the senders from `first` up to `last`, each sending at most `most`.
   * It is one function, with meters and records written out, because here calls cost more than the work does.
   */
  push(first: number, last: number, most: number): void {
    const { table, amounts } = this;
    const { values } = this.cells;
    const tick = values[TICK];
    for (let header = first; header < last; header = table[header + HEADER_NEXT]) {
      const source = table[header + HEADER_SOURCE];
      const outflow = table[header + HEADER_METER];
      const charge = table[header + HEADER_CHARGE];
      const isEndless = table[header + HEADER_IS_ENDLESS] === 1;
      const resource = values[source + RESOURCE] | 0;
      const given = values[outflow + METER_STAMP] === tick ? values[outflow + METER_USED] : 0;
      let end = table[header + HEADER_END];
      let budget = Math.min(values[outflow + METER_LIMIT] - given, most);
      const spare = values[source + AMOUNT] - table[header + HEADER_FLOOR];
      if (!isEndless && spare < budget) budget = spare;
      if (budget <= 0 && charge === end) continue;

      // What each link wants.
      let wanted = 0;
      for (let row = header + HEADER_SIZE; row < end; row += OUT_SIZE) {
        const link = table[row + OUT_LINK];
        const intake = table[row + OUT_METER];
        const mode = table[row + OUT_MODE];
        let want = 0;
        if (values[link + CONDITION] === ENABLED && tick - values[link + LAST_TICK] >= values[link + INTERVAL]) {
          want = values[intake + METER_LIMIT];
          if (values[intake + METER_STAMP] === tick) want -= values[intake + METER_USED];
          if (values[link + RATE] < want) want = values[link + RATE];
          if (mode !== ENDLESS) {
            const target = table[row + OUT_TARGET];
            const held = values[target + AMOUNT];
            let room = values[target + LEAST] - held;
            if (resource === HEAT) room = this.slots.capacity(target, source) - held;
            else if (resource !== ENERGY && held > 0 && values[target + RESOURCE] !== resource) room = 0;
            if (room < want) want = room;
          }
          if (want < 0 || ((resource > HEAT || mode >= GATED) && !this.admits(row, resource))) want = 0;
        }
        amounts[row >> 3] = want;
        if (row < charge) wanted += want;
      }
      if (charge < end && wanted > budget) {
        if (this.draw(header, wanted - budget)) end = charge;
        budget = values[source + AMOUNT];
      }

      // What each gets, priority by priority.
      let sent = 0;
      for (let tier = header + HEADER_SIZE; tier < end && sent < budget; tier = table[tier + OUT_TIER_END]) {
        const tierEnd = table[tier + OUT_TIER_END];
        if (wanted > budget && tierEnd > tier + OUT_SIZE) this.ration(tier, tierEnd, budget - sent);
        for (let row = tier; row < tierEnd; row += OUT_SIZE) {
          let amount = amounts[row >> 3];
          if (budget - sent < amount) amount = budget - sent;
          if (amount <= 0) continue;
          sent += amount;

          const target = table[row + OUT_TARGET];
          const intake = table[row + OUT_METER];
          values[intake + METER_USED] =
            values[intake + METER_STAMP] === tick ? values[intake + METER_USED] + amount : amount;
          values[intake + METER_STAMP] = tick;
          if (table[row + OUT_MODE] === ENDLESS) {
            values[this.resources.ledgerRows[resource] + USED] += amount;
            if (resource > HEAT) this.slots.stamp(this.resources.ledgerRows[resource] + USED);
            values[target + RESOURCE] = resource;
          } else if (resource === HEAT) values[target + SIZE] = values[source + SIZE];
          else if (resource !== ENERGY) this.slots.takeOn(target, source, amount);
          values[target + AMOUNT] += amount;

          const link = table[row + OUT_LINK];
          const moved = values[link + MOVED] + amount;
          values[link + MOVED] = moved;
          values[link + GAP] = tick - values[link + LAST_TICK];
          values[link + LAST_TICK] = tick;
          values[link + LAST_AMOUNT] = amount;
          values[link + LAST_RESOURCE] = resource;
          if (moved > Number.MAX_SAFE_INTEGER) this.transfer.overflow(table[row + OUT_ROUTE]);
        }
      }

      if (sent > 0) {
        values[outflow + METER_USED] = given + sent;
        values[outflow + METER_STAMP] = tick;
        if (isEndless) this.slots.countMade(resource, sent);
        else values[source + AMOUNT] -= sent;
      }
      if (table[header + HEADER_MAY_OVERLOAD] === 1 && sent < budget)
        this.detectOverloads(header + HEADER_SIZE, end, source);
    }
  }

  private admits(row: number, resource: number): boolean {
    const { table } = this;
    const { filters, gates } = this.compiled.storages;
    const mode = table[row + OUT_MODE];
    if (filters[table[row + OUT_LINK_FILTER] + resource] === 0) return false;
    return filters[table[row + OUT_SLOT_FILTER] + resource] === 1 && (mode < GATED || gates[mode - GATED]());
  }

  /** Has a hub's reserve send what is lacking, as far as the hub has room, and says whether it had any. */
  private draw(hub: number, lack: number): boolean {
    const { table } = this;
    const { values } = this.cells;
    const reserve = table[hub + HEADER_END];
    const slot = table[hub + HEADER_SOURCE];
    const room = Math.min(
      allowance(values, table[reserve + HEADER_SIZE + OUT_METER]),
      values[slot + LEAST] - values[slot + AMOUNT],
    );
    if (room > 0) this.push(reserve, reserve + 1, Math.min(lack, room));
    return room > 0;
  }

  /** Cuts the amounts of one priority down to fair shares of `budget`. */
  private ration(tier: number, end: number, budget: number): void {
    const { table, amounts, shares } = this;
    let count = 0;
    for (let row = tier; row < end; row += OUT_SIZE) {
      if (amounts[row >> 3] === 0) continue;
      shares.active[count] = table[row + OUT_ROUTE];
      shares.wants[count++] = Math.min(budget, amounts[row >> 3]);
    }
    shares.grantFairly(table[tier + OUT_ROUTE], count, budget);
    for (let row = tier, index = 0; row < end; row += OUT_SIZE) {
      if (amounts[row >> 3] > 0) amounts[row >> 3] = shares.grants[index++];
    }
  }

  private detectOverloads(first: number, end: number, source: Slot): void {
    const { table } = this;
    const { values } = this.cells;
    for (let row = first; row < end; row += OUT_SIZE) {
      const route = table[row + OUT_ROUTE];
      if (this.amounts[row >> 3] < values[table[row + OUT_LINK] + RATE]) continue;
      if (this.compiled.routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS) this.transfer.detectOverload(route, source);
    }
  }
}
