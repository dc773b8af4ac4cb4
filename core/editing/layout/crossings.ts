import { MEDIA } from '../../base/medium.ts';
import { NODE_WIDTH } from '../../model/node-size.ts';
import type { Position } from '../../model/scenario.ts';
import type { Edge } from './graph.ts';

type Line = readonly [Position, Position];

/** A card takes the media from top to bottom in a fixed order. */
function rank({ carries = 'power' }: Edge): number {
  return MEDIA.indexOf(carries);
}

function parts([a, b]: Line, ends: Line): boolean {
  const [first, second] = ends.map(({ x, y }) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  return first * second < 0;
}

/** How many pairs of links would cross, drawn straight from socket to socket. */
export function crossings(places: ReadonlyMap<string, Position>, edges: readonly Edge[]): number {
  const lines = edges.map((edge): Line => {
    const [from, to] = [places.get(edge.from), places.get(edge.to)] as Position[];
    return [
      { x: from.x + NODE_WIDTH, y: from.y + rank(edge) },
      { x: to.x, y: to.y + rank(edge) },
    ];
  });
  return lines.reduce((sum, a) => sum + lines.filter((b) => parts(a, b) && parts(b, a)).length, 0) / 2;
}

/** Each node after its senders, and those in the order of the sockets that they feed. */
export function inSocketOrder(ids: readonly string[], edges: readonly Edge[]): string[] {
  const sorted = [...edges].sort((a, b) => rank(a) - rank(b));
  const seen = new Set<string>();
  const upstream = (id: string): string[] => {
    if (seen.has(id)) return [];
    seen.add(id);
    return [...sorted.filter(({ to }) => to === id).flatMap(({ from }) => upstream(from)), id];
  };
  const ends = ids.filter((id) => !edges.some(({ from }) => from === id));
  return [...ends, ...ids].flatMap(upstream);
}
