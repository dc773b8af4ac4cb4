import type { PowerSource } from '../kinds/api/behaviour.ts';
import { BLOCK_SIZE } from '../model/scenario.ts';
import type { Cells } from '../storage/cells.ts';
import { byId } from './by-id.ts';
import { CONDITION, ENABLED, type LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';

interface Feed {
  readonly node: LiveNode;
  readonly source: PowerSource;
  /** The modules in its reach are the first `count`. The list is reused, so that a search allocates nothing. */
  readonly reach: LiveNode[];
  count: number;
  running: boolean;
}

const NO_LINKS: readonly LiveLink[] = [];

/** The open power links at each node. */
export class PowerLinks {
  /** For each node, the number of the last search that met it. */
  readonly met: Float64Array;
  searches = 0;
  private readonly linksAt = new Map<LiveNode, LiveLink[]>();

  constructor(nodeCount: number, links: readonly LiveLink[]) {
    this.met = new Float64Array(nodeCount);
    for (const link of links) {
      if (link.carries !== 'power' || link.closed) continue;
      for (const end of [link.from, link.to]) if (!this.linksAt.get(end)?.push(link)) this.linksAt.set(end, [link]);
    }
  }

  at(node: LiveNode): readonly LiveLink[] {
    return this.linksAt.get(node) ?? NO_LINKS;
  }

  /** Every other node that power links join to `start`, whatever is switched off, by id. */
  network(start: LiveNode): LiveNode[] {
    const found = new Set([start]);
    for (const node of found) for (const { from, to } of this.at(node)) found.add(from).add(to);
    found.delete(start);
    return [...found].sort(byId);
  }
}

/** The power phase of one block. A module's `power` cell counts the running sources that reach it. */
export class PowerPhase {
  private readonly feeds: Feed[];
  private readonly modules: readonly LiveNode[];
  private stale = true;

  constructor(
    private readonly cells: Cells,
    nodes: readonly LiveNode[],
    private readonly links: PowerLinks,
  ) {
    this.feeds = nodes.flatMap((node) => {
      const { source } = node.behaviour;
      return source ? [{ node, source, reach: [], count: 0, running: false }] : [];
    });
    this.modules = nodes.filter((node) => node.isModule);
  }

  /** To be called when a switch or a link changes, or the cells are overwritten. */
  invalidate(): void {
    this.stale = true;
  }

  /** Tells each source how many modules it reaches. */
  countReach(): void {
    for (const feed of this.feeds) this.search(feed);
  }

  run(): void {
    const { values } = this.cells;
    if (this.stale) {
      this.stale = false;
      this.countReach();
      for (const node of this.modules) values[node.power] = 0;
      for (const feed of this.feeds) feed.running = false;
    }
    for (let index = 0; index < this.feeds.length; index++) {
      const feed = this.feeds[index];
      const running = feed.source.run();
      if (running === feed.running) continue;
      feed.running = running;
      for (let at = 0; at < feed.count; at++) values[feed.reach[at].power] += running ? 1 : -1;
    }
  }

  private search(feed: Feed): void {
    const search = ++this.links.searches;
    feed.count = 0;
    for (let at = -1; at < feed.count; at++) {
      const node = at < 0 ? feed.node : feed.reach[at];
      if (at >= 0 && node.behaviour.toggle?.isOn() === false) continue;
      for (const link of this.links.at(node)) {
        const next = link.from === node ? link.to : link.from;
        if (this.links.met[next.index] === search || !next.isModule || !inZone(feed.node, next)) continue;
        if (this.cells.get(link.address + CONDITION) !== ENABLED) continue;
        this.links.met[next.index] = search;
        feed.reach[feed.count++] = next;
      }
    }
    feed.source.reaches(feed.count);
  }
}

/** A node without a position counts as inside, since opening the file would place it there. */
export function inZone(source: LiveNode, node: LiveNode): boolean {
  const radius = source.behaviour.source?.radius;
  if (radius === undefined || !source.position || !node.position) return true;
  const distance = Math.max(
    Math.abs(node.position.x - source.position.x),
    Math.abs(node.position.y - source.position.y),
  );
  return distance <= radius * BLOCK_SIZE;
}
