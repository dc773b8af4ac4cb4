import type { Arc } from './flow-network.ts';

/** Past this many vertices times supplies, the paths would take longer to find than they save. */
const MOST_SEARCHED = 500_000;
/** The paths to all receivers from their nearest supplies may be this many times as long as the network is large. */
const LONGEST_WALK = 4;
/** Of each rank, only this many pairs for each vertex are kept: the nearest. */
const PAIRS_PER_VERTEX = 2;

/** The shortest paths from supplies to receivers, as they are with every link open. */
export interface DirectPaths {
  /** For each rank, nearest first: a receiver's vertex, then the offset in `arcsTo` of a supply. */
  readonly pairs: readonly Int32Array[];
  /** For each supply, by vertex: the arc by which its path arrives. The first entry, for the source, is its own arc. */
  readonly arcsTo: Int32Array;
}

/**
 * With several supplies, most of a tick's flow can go down these without any search. `supplies` are arcs from the
 * source. There are no pairs where searching is quicker, as it is for one supply or for many far receivers.
 */
export function findDirectPaths(
  vertexCount: number,
  arcs: readonly Arc[],
  supplies: readonly number[],
  receivers: readonly number[],
): DirectPaths {
  const none = { pairs: [], arcsTo: new Int32Array(0) };
  if (supplies.length < 2 || supplies.length * vertexCount > MOST_SEARCHED) return none;
  const arcsFrom = Array.from({ length: vertexCount }, (): number[] => []);
  for (const [arc, { tail }] of arcs.entries()) arcsFrom[tail].push(arc);
  const arcsTo = new Int32Array(supplies.length * vertexCount);
  const nearest = receivers.map(() => vertexCount);
  /** By rank, then by length. */
  const found: number[][][] = [];

  for (const [index, supply] of supplies.entries()) {
    const offset = index * vertexCount;
    const { head: start, rank } = arcs[supply];
    const length = new Int32Array(vertexCount);
    const queue = [start];
    arcsTo[offset] = arcsTo[offset + start] = supply;
    length[start] = 1;
    for (const vertex of queue) {
      for (const arc of arcsFrom[vertex]) {
        const { head } = arcs[arc];
        if (length[head] > 0 || arcs[arc].rank > rank) continue;
        length[head] = length[vertex] + 1;
        arcsTo[offset + head] = arc;
        queue.push(head);
      }
    }
    found[rank] ??= [];
    for (const [place, vertex] of receivers.entries()) {
      if (length[vertex] === 0) continue;
      nearest[place] = Math.min(nearest[place], length[vertex]);
      found[rank][length[vertex]] ??= [];
      found[rank][length[vertex]].push(vertex, offset);
    }
  }
  if (nearest.reduce((sum, length) => sum + length, 0) > LONGEST_WALK * vertexCount) return none;
  const kept = 2 * PAIRS_PER_VERTEX * vertexCount;
  return { pairs: Array.from(found, (ofRank = []) => Int32Array.from(ofRank.flat().slice(0, kept))), arcsTo };
}
