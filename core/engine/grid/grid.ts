import { append } from '../../base/plain-data.ts';
import { byId } from '../by-id.ts';
import type { LiveLink } from '../live-link.ts';
import type { LiveNode } from '../live-node.ts';

/** Junctions that two-way links join. */
export interface Grid {
  /** By id. */
  readonly junctions: readonly LiveNode[];
  /** The links among them, by id, one-way links included. */
  readonly ties: LiveLink[];
  /** For each junction that is fed from outside, the highest intake of its feeds. What it holds is used in that order. */
  readonly intakes: Map<LiveNode, number>;
}

export function loneGrid(junction: LiveNode): Grid {
  return { junctions: [junction], ties: [], intakes: new Map() };
}

/** The grid of each junction that is in one. `links` are the open links of one medium. */
export function findGrids(links: readonly LiveLink[]): Map<LiveNode, Grid> {
  const neighbours = new Map<LiveNode, LiveNode[]>();
  for (const { from, to } of links.filter(({ isTwoWay }) => isTwoWay)) {
    append(neighbours, from, to);
    append(neighbours, to, from);
  }
  const grids = new Map<LiveNode, Grid>();
  for (const start of neighbours.keys()) {
    if (grids.has(start)) continue;
    const members = new Set([start]);
    for (const member of members) for (const next of neighbours.get(member) ?? []) members.add(next);
    const grid = { ...loneGrid(start), junctions: [...members].sort(byId) };
    for (const member of members) grids.set(member, grid);
  }
  for (const link of links) if (grids.get(link.from) === grids.get(link.to)) grids.get(link.from)?.ties.push(link);
  for (const grid of new Set(grids.values())) grid.ties.sort(byId);
  return grids;
}

/**
 * Fills in the grids' `intakes`, and returns the feeds that a grid must draw on instead of being pushed to.
 * Those are the ones that, once in a junction, would pass for its better feed and be used before another junction's.
 */
export function rankFeeds(links: readonly LiveLink[], grids: ReadonlyMap<LiveNode, Grid>): Set<LiveLink> {
  const feeds = links.filter(({ to, reserveRole }) => grids.has(to) && !reserveRole);
  for (const { to, intake } of feeds) {
    const { intakes } = grids.get(to) as Grid;
    intakes.set(to, Math.max(intake, intakes.get(to) ?? -Infinity));
  }
  return new Set(
    feeds.filter(({ from, to, intake }) => {
      const { intakes } = grids.get(to) as Grid;
      // Another hub has nothing to draw on but what it is pushing.
      if (intake === intakes.get(to) || from.kind.flowRole === 'hub') return false;
      return [...intakes].some(([junction, best]) => junction !== to && best > intake);
    }),
  );
}
