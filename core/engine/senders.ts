import type { FlowMedium } from '../base/medium.ts';
import { append } from '../base/plain-data.ts';
import { byId } from './by-id.ts';
import { flowOrder } from './flow-order.ts';
import { findGrids, type Grid, loneGrid, rankFeeds } from './grid/grid.ts';
import type { Waits } from './intake-order.ts';
import { addIntakeEdges, linksToWaitFor, splitByIntake } from './intake-order.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';

/**
 * The links that share one budget: those that leave a node by the same ports, or that leave a grid.
 * Each list is in serving order.
 */
export interface Sender {
  /** For a grid, its first junction. */
  readonly node: LiveNode;
  readonly medium: FlowMedium;
  readonly links: LiveLink[];
  /** A hub's links to its reserves. */
  readonly charges: LiveLink[];
  /** The links that a hub draws on itself: those from its reserves, and some of a grid's feeds. */
  readonly draws: LiveLink[];
  readonly grid?: Grid;
}

function servingOrder(first: LiveLink, second: LiveLink): number {
  return second.priority - first.priority || byId(first, second);
}

/** The senders of one medium, in the order in which they push. `open` are that medium's open links. */
export function sendersOf(medium: FlowMedium, open: readonly LiveLink[]): Sender[] {
  const grids = findGrids(open);
  /** A grid takes its turn as one node. */
  const ownerOf = (node: LiveNode): LiveNode => grids.get(node)?.junctions[0] ?? node;
  const links = open.filter(({ from, to }) => ownerOf(from) !== ownerOf(to));
  markReserves(links, ownerOf);
  const drawn = rankFeeds(links, grids);

  const byNode = new Map<LiveNode, Map<string, Sender>>();
  for (const link of links) {
    const isDraw = link.reserveRole === 'draw' || drawn.has(link);
    const node = ownerOf(isDraw ? link.to : link.from);
    const ports = node.kind.flowRole === 'hub' ? '' : link.outlets.map(({ name }) => name).join(' ');
    const ofNode = byNode.get(node) ?? new Map<string, Sender>();
    const sender = ofNode.get(ports) ?? { node, medium, links: [], charges: [], draws: [], grid: grids.get(node) };
    byNode.set(node, ofNode.set(ports, sender));
    (isDraw ? sender.draws : link.reserveRole ? sender.charges : sender.links).push(link);
  }

  const pushed = links.filter((link) => link.reserveRole !== 'draw' && !drawn.has(link));
  const waits = linksToWaitFor(pushed);
  const senders = pushOrder(links, ownerOf, waits).flatMap((node) => {
    const own = [...(byNode.get(node)?.values() ?? [])];
    for (const sender of own) {
      sender.links.sort(servingOrder);
      sender.charges.sort(servingOrder);
      sender.draws.sort((first, second) => second.intake - first.intake || servingOrder(first, second));
    }
    // A node with several ports serves them in the order of their first links.
    return own.sort((first, second) => servingOrder(first.links[0], second.links[0]));
  });
  // What a grid draws must not have gone down a link of lower priority first.
  for (const feed of drawn) {
    for (const sender of byNode.get(feed.from)?.values() ?? [])
      for (const link of sender.links) if (link.priority < feed.priority) append(waits, link, [feed]);
  }
  return splitByIntake(senders, waits).map(({ sender, isSplit }) => {
    // Only a grid's rules can draw on a reserve for a fluid not yet known, or more than once in a tick.
    const needsGrid = !sender.grid && sender.draws.length > 0 && (medium !== 'energy' || isSplit);
    return needsGrid ? { ...sender, grid: loneGrid(sender.node) } : sender;
  });
}

/** Marks the links, of both directions, between a hub or grid and a store that is linked both ways with it. */
function markReserves(links: readonly LiveLink[], ownerOf: (node: LiveNode) => LiveNode): void {
  const isHub = ({ kind }: LiveNode): boolean => kind.flowRole === 'hub';
  const candidates = links.filter(
    ({ from, to }) => from.kind.flowRole && to.kind.flowRole && isHub(from) !== isHub(to),
  );
  const pair = (from: LiveNode, to: LiveNode): string => `${ownerOf(from).index} ${ownerOf(to).index}`;
  const pairs = new Set(candidates.map(({ from, to }) => pair(from, to)));
  for (const link of candidates)
    if (pairs.has(pair(link.to, link.from))) link.reserveRole = isHub(link.to) ? 'draw' : 'charge';
}

function pushOrder(links: readonly LiveLink[], ownerOf: (node: LiveNode) => LiveNode, waits: Waits): LiveNode[] {
  const isLate = (node: LiveNode): number => Number(node.kind.flowRole === 'storage');
  const nodes = [...new Set(links.flatMap(({ from, to }) => [ownerOf(from), ownerOf(to)]))];
  nodes.sort((first, second) => isLate(first) - isLate(second) || byId(first, second));
  const vertices = new Map(nodes.map((node, vertex) => [node, vertex]));
  const vertexOf = (node: LiveNode): number => vertices.get(ownerOf(node)) ?? 0;
  const graph = nodes.map((): number[] => []);
  const edge = (from: LiveNode, to: LiveNode): unknown => graph[vertexOf(from)].push(vertexOf(to));

  const hubsOf = new Map<LiveNode, LiveNode[]>();
  for (const { from, to, reserveRole } of links) if (reserveRole === 'draw') append(hubsOf, from, to);
  for (const { from, to, reserveRole } of links) {
    if (reserveRole !== 'draw') edge(from, to);
    // A hub draws on its reserve itself, so whatever else fills that reserve goes before the hub.
    if (!reserveRole) for (const hub of hubsOf.get(to) ?? []) edge(from, hub);
  }
  addIntakeEdges(graph, waits, vertexOf);
  // The vertices that were added stand for no node, and so go as early as they can.
  const rank = graph.map((_, vertex) => (vertex < nodes.length ? vertex : -vertex));
  return flowOrder(graph, rank).flatMap((vertex) => nodes[vertex] ?? []);
}
