import { type Cells, TICK } from '../storage/cells.ts';
import { METER_LIMIT, METER_STAMP, METER_USED } from '../storage/meter.ts';
import { ENERGY, type Resources, USED } from '../storage/resources.ts';
import { AMOUNT, LEAST } from '../storage/slot.ts';
import type { Slots } from '../storage/slots.ts';
import { ENDLESS, ENTRY_FLOOR, ENTRY_METER, ENTRY_MODE, ENTRY_SLOT, GATED, type Storage } from '../storage/storages.ts';
import type { LinkTransfer } from './link-transfer.ts';
import { CONDITION, ENABLED, GAP, INTERVAL, LAST_AMOUNT, LAST_TICK, MOVED, RATE } from './live-link.ts';
import {
  NEVER_OVERLOADS,
  ROUTE_CELLS,
  ROUTE_INLET,
  ROUTE_OUTLET,
  ROUTE_OVERLOAD,
  type Route,
  type Routes,
} from './routes.ts';

/** Offsets in the single-link table. The slot of an endless end is given with a minus sign. */
const LINK = 0;
const SOURCE = 1;
const OUTFLOW = 2;
const TARGET = 3;
const INTAKE = 4;
const ROUTE = 5;
const MAY_OVERLOAD = 6;
const ROW_SIZE = 7;

/** Whether an energy sender's only route, which `SingleSlotPath` could take, is plain enough for `SingleLinkPath`. */
export function isSingleLink(cells: Cells, { routes, storages: { table } }: Routes, route: Route): boolean {
  const [source, target] = [routes[route + ROUTE_OUTLET] + 1, routes[route + ROUTE_INLET] + 1];
  const rate = cells.get(routes[route + ROUTE_CELLS] + RATE);
  return rate > 0 && table[source + ENTRY_FLOOR] === 0 && table[target + ENTRY_MODE] < GATED;
}

export function appendSingleLink(singleLink: number[], { routes, storages: { table } }: Routes, route: Route): void {
  const endOf = (storage: Storage): number[] => [
    table[storage + 1 + ENTRY_SLOT] * (table[storage + 1 + ENTRY_MODE] === ENDLESS ? -1 : 1),
    table[storage + 1 + ENTRY_METER],
  ];
  singleLink.push(
    routes[route + ROUTE_CELLS],
    ...endOf(routes[route + ROUTE_OUTLET]),
    ...endOf(routes[route + ROUTE_INLET]),
    route,
    Number(routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS),
  );
}

/** The fastest path beside `Pusher`, for a sender of energy with one link: nothing is shared, and nothing is mixed. */
export class SingleLinkPath {
  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    private readonly resources: Resources,
    private readonly transfer: LinkTransfer,
    private readonly table: Int32Array,
  ) {}

  push(first: number, last: number): void {
    const { table } = this;
    const { values } = this.cells;
    const tick = values[TICK];
    let made = 0;
    let used = 0;
    for (let row = first; row < last; row += ROW_SIZE) {
      const link = table[row + LINK];
      const gap = tick - values[link + LAST_TICK];
      if (values[link + CONDITION] !== ENABLED || gap < values[link + INTERVAL]) continue;
      const source = table[row + SOURCE];
      const outflow = table[row + OUTFLOW];
      const target = table[row + TARGET];
      const intake = table[row + INTAKE];
      const given = values[outflow + METER_STAMP] === tick ? values[outflow + METER_USED] : 0;
      const taken = values[intake + METER_STAMP] === tick ? values[intake + METER_USED] : 0;
      let amount = values[link + RATE];
      const mayGive = values[outflow + METER_LIMIT] - given;
      if (mayGive < amount) amount = mayGive;
      const mayTake = values[intake + METER_LIMIT] - taken;
      if (mayTake < amount) amount = mayTake;
      if (source > 0 && values[source + AMOUNT] < amount) amount = values[source + AMOUNT];
      if (target > 0) {
        const room = values[target + LEAST] - values[target + AMOUNT];
        if (room < amount) amount = room;
      }
      if (amount <= 0) continue;

      if (source > 0) values[source + AMOUNT] -= amount;
      else made += amount;
      if (target > 0) values[target + AMOUNT] += amount;
      else {
        values[AMOUNT - target] += amount;
        used += amount;
      }
      values[outflow + METER_USED] = given + amount;
      values[outflow + METER_STAMP] = tick;
      values[intake + METER_USED] = taken + amount;
      values[intake + METER_STAMP] = tick;
      const moved = values[link + MOVED] + amount;
      values[link + MOVED] = moved;
      values[link + GAP] = gap;
      values[link + LAST_TICK] = tick;
      values[link + LAST_AMOUNT] = amount;
      if (moved > Number.MAX_SAFE_INTEGER) this.transfer.overflow(table[row + ROUTE]);
      if (amount === values[link + RATE] && table[row + MAY_OVERLOAD] === 1)
        this.transfer.detectOverload(table[row + ROUTE], Math.abs(source));
    }
    if (made > 0) this.slots.countMade(ENERGY, made);
    if (used > 0) values[this.resources.ledgerRows[ENERGY] + USED] += used;
  }
}
