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

/** A sender in the lane table is a head, then a lane for each link. A hub's is followed by its reserve's. */
export const HEAD_SOURCE = 0;
export const HEAD_METER = 1;
export const HEAD_FLOOR = 2;
export const HEAD_IS_ENDLESS = 3;
/** The lane that charges its reserve, which is the last; without one, the same as `HEAD_END`. */
export const HEAD_CHARGE = 4;
export const HEAD_END = 5;
/** The next sender, past the reserve's head. */
export const HEAD_NEXT = 6;
export const HEAD_MAY_OVERLOAD = 7;
export const HEAD_SIZE = 8;

export const LANE_LINK = 0;
export const LANE_TARGET = 1;
export const LANE_METER = 2;
export const LANE_MODE = 3;
export const LANE_TIER_END = 4;
export const LANE_ROUTE = 5;
/** Rows of the filter table. */
export const LANE_LINK_FILTER = 6;
export const LANE_SLOT_FILTER = 7;
export const LANE_SIZE = 8;

/** Appends a sender whose links each have one slot at either end. */
export function appendLanes(lanes: number[], compiled: Routes, sender: number): void {
  const { senders } = compiled;
  const [first, charge, draw, end] = [SENDER_FIRST, SENDER_CHARGES, SENDER_DRAWS, SENDER_END].map(
    (at) => senders[sender + at],
  );
  const head = lanes.length;
  appendHead(lanes, compiled, first, charge, draw);
  if (draw < end) appendHead(lanes, compiled, draw, end, end);
  lanes[head + HEAD_NEXT] = lanes.length;
}

function appendHead(
  lanes: number[],
  { routes, storages: { table } }: Routes,
  first: Route,
  charge: Route,
  end: Route,
): void {
  const head = lanes.length;
  const laneOf = (route: Route): number => head + HEAD_SIZE + ((route - first) / ROUTE_SIZE) * LANE_SIZE;
  const source = routes[first + ROUTE_OUTLET] + 1;
  const isEndless = Number(table[source + ENTRY_MODE] === ENDLESS);
  lanes.push(
    table[source + ENTRY_SLOT],
    table[source + ENTRY_METER],
    table[source + ENTRY_FLOOR],
    isEndless,
    laneOf(charge),
    laneOf(end),
    laneOf(end),
    0,
  );
  for (let route = first; route < end; route += ROUTE_SIZE) {
    const target = routes[route + ROUTE_INLET] + 1;
    if (routes[route + ROUTE_OVERLOAD] !== NEVER_OVERLOADS) lanes[head + HEAD_MAY_OVERLOAD] = 1;
    lanes.push(
      routes[route + ROUTE_CELLS],
      table[target + ENTRY_SLOT],
      table[target + ENTRY_METER],
      table[target + ENTRY_MODE],
      laneOf(routes[route + ROUTE_TIER_END]),
      route,
      routes[route + ROUTE_FILTER],
      table[target + ENTRY_FILTER],
    );
  }
}
