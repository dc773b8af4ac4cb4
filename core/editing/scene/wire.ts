import { takesFuel } from '../../kinds/parts/fuel-feed.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { LinkRoute, Position, ScenarioLink } from '../../model/scenario.ts';
import type { Card, Socket } from './card.ts';
import { socketFor } from './card.ts';
import type { Anchor, Box, Side } from './geometry.ts';
import { anchorOf, boundsOf, boxBetween, sidesBetween } from './geometry.ts';
import type { RouteRequest } from './route.ts';

/** A link as drawn. */
export interface Wire extends RouteRequest {
  readonly id: string;
  readonly link: ScenarioLink;
  readonly from: Card;
  readonly to: Card;
  /** Absent when the node has no port for the link. */
  readonly fromSocket?: Socket;
  readonly toSocket?: Socket;
  /** The items or fluids that the design lets it carry. */
  readonly cargo: readonly string[];
  /** The bends that the layout gave it, while they still fit its ends. */
  readonly bends?: readonly Position[];
  /** The box round its ends and its bends. */
  readonly span: Box;
}

export interface WireSource {
  readonly cargo: readonly string[];
  readonly catalog: Catalog;
  readonly route?: LinkRoute;
  /** The wires before it between the same two cards, which it keeps clear of. */
  readonly earlier?: readonly Wire[];
}

function endOn(card: Card, side: Side, socket: Socket | undefined): Anchor {
  return anchorOf(card, socket ?? { side, x: side === 'right' ? card.width : 0, y: card.height / 2 });
}

function bendsOf({ points }: LinkRoute, start: Position, end: Position): Position[] | undefined {
  const all = Array.from({ length: points.length >> 1 }, (_, at) => ({
    x: start.x + points[2 * at],
    y: start.y + points[2 * at + 1],
  }));
  const last = all.pop();
  return last && Math.hypot(last.x - end.x, last.y - end.y) < 1 ? all : undefined;
}

export function layWire(
  link: ScenarioLink,
  from: Card,
  to: Card,
  { cargo, catalog, route, earlier = [] }: WireSource,
): Wire {
  const [leaves, enters] = sidesBetween(from, to, link.carries);
  const socketOn = (card: Card, side: Side, port: string | undefined): Socket | undefined =>
    (link.carries === 'power' ? undefined : card.folded?.socketOf.get(link)) ??
    socketFor(card, side, link.carries, port, cargo, catalog);
  const [fromSocket, toSocket] = [socketOn(from, leaves, link.fromPort), socketOn(to, enters, link.port)];
  const [start, end] = [endOn(from, leaves, fromSocket), endOn(to, enters, toSocket)];
  const isBackward = (a: Anchor, b: Anchor): boolean => a.side === 'right' && b.x < a.x;
  const lane = earlier.filter((wire) => isBackward(wire.start, wire.end) === isBackward(start, end)).length;
  const twin = earlier.filter((w) => w.from === from && w.fromSocket === fromSocket && w.toSocket === toSocket).length;
  const bends = route && twin === 0 ? bendsOf(route, start, end) : undefined;
  const span = bends
    ? (boundsOf([start, ...bends, end].map((at) => boxBetween(at, at))) as Box)
    : boxBetween(start, end);
  return { id: link.id, link, from, to, fromSocket, toSocket, cargo, start, end, lane, twin, bends, span };
}

/** A supply is a utility once it feeds this many cards that run recipes. */
const UTILITY_FROM = 6;
const FLUID_UTILITY_FROM = 4;

/** The wires by which a utility, such as energy, water or fuel, goes to many machines. They are shown as tags. */
export function utilityWires(wires: Iterable<Wire>): Set<Wire> {
  const bySender = new Map<string, Wire[]>();
  for (const wire of wires) {
    const { from, to, toSocket, link } = wire;
    if (from.look.rows.length > 0 || (to.look.rows.length === 0 && !to.folded)) continue;
    if (link.carries === 'item' && !(toSocket && takesFuel(toSocket.port))) continue;
    const key = `${link.carries} ${from.id}`;
    if (!bySender.get(key)?.push(wire)) bySender.set(key, [wire]);
  }
  const feedsMany = (own: readonly Wire[]): boolean =>
    own.length >= (own[0].link.carries === 'fluid' ? FLUID_UTILITY_FROM : UTILITY_FROM);
  return new Set([...bySender.values()].filter(feedsMany).flat());
}
