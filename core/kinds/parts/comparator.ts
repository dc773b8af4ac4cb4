import type { Peer } from '../api/node-builder.ts';

/** The game's reading: 0 when empty, 1 with anything at all, 15 only when full. Undefined with nothing to measure. */
export function comparatorSignal(peer: Peer): number | undefined {
  const fullness = peer.fullness(14);
  return fullness ? Math.floor(fullness) + 1 : fullness;
}
