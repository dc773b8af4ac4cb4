import { ENDLESS, ENTRY_FILTER, ENTRY_FLOOR, ENTRY_METER, ENTRY_MODE, ENTRY_SLOT } from '../storage/storages.ts';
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
  SENDER_END,
  SENDER_FIRST,
} from './routes.ts';

/** A sender in the single-slot table is a header, then a row for each link. A hub's is followed by its reserve's. */
export const HEADER_SOURCE = 0;
export const HEADER_METER = 1;
export const HEADER_FLOOR = 2;
export const HEADER_IS_ENDLESS = 3;
/** The row that charges its reserve, which is the last; without one, the same as `HEADER_END`. */
export const HEADER_CHARGE = 4;
export const HEADER_END = 5;
/** The next sender, past the reserve's header. */
export const HEADER_NEXT = 6;
export const HEADER_MAY_OVERLOAD = 7;
export const HEADER_SIZE = 8;

export const OUT_LINK = 0;
export const OUT_TARGET = 1;
export const OUT_METER = 2;
export const OUT_MODE = 3;
export const OUT_TIER_END = 4;
export const OUT_ROUTE = 5;
/** Rows of the filter table. */
export const OUT_LINK_FILTER = 6;
export const OUT_SLOT_FILTER = 7;
export const OUT_SIZE = 8;

/** Appends a sender whose links each have one slot at either end. */
export function appendSingleSlotSender(singleSlot: number[], compiled: Routes, sender: number): void {
  const { senders } = compiled;
  const [first, charge, draw, end] = [SENDER_FIRST, SENDER_CHARGES, SENDER_DRAWS, SENDER_END].map(
    (at) => senders[sender + at],
  );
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
