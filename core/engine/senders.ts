import type { FlowMedium } from '../base/medium.ts';
import { flowOrder } from './flow-order.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';

/** The links that share one budget: those that leave a node by the same ports. Each list is in serving order. */
export interface Sender {
  readonly node: LiveNode;
  readonly medium: FlowMedium;
  readonly links: LiveLink[];
  /** A hub's links to its reserves, and theirs back to it. */
  readonly charges: LiveLink[];
  readonly draws: LiveLink[];
}

/** By code unit, so that no locale changes a result. */
export function byId(first: { readonly id: string }, second: { readonly id: string }): number {
  return first.id < second.id ? -1 : Number(first.id > second.id);
}

function servingOrder(first: LiveLink, second: LiveLink): number {
  return second.priority - first.priority || byId(first, second);
}

/** The senders of one medium, in the order in which they push. `links` are that medium's open links. */
export function sendersOf(medium: FlowMedium, links: readonly LiveLink[]): Sender[] {
  const reserveLinks = findReserveLinks(links);
  const byNode = new Map<LiveNode, Map<string, Sender>>();
  for (const link of links) {
    const isDraw = reserveLinks.has(link) && link.to.kind.flowRole === 'hub';
    const node = isDraw ? link.to : link.from;
    const ports = node.kind.flowRole === 'hub' ? '' : link.outlets.map(({ name }) => name).join(' ');
    const ofNode = byNode.get(node) ?? new Map<string, Sender>();
    const sender = ofNode.get(ports) ?? { node, medium, links: [], charges: [], draws: [] };
    byNode.set(node, ofNode.set(ports, sender));
    if (isDraw) sender.draws.push(link);
    else (reserveLinks.has(link) ? sender.charges : sender.links).push(link);
  }

  return pushOrder(links, reserveLinks).flatMap((node) => {
    const senders = [...(byNode.get(node)?.values() ?? [])];
    for (const sender of senders)
      for (const list of [sender.links, sender.charges, sender.draws]) list.sort(servingOrder);
    // A node with several ports serves them in the order of their first links.
    return senders.sort((first, second) => servingOrder(first.links[0], second.links[0]));
  });
}

/** The links, of both directions, between a hub and a store that is linked both ways with it. */
function findReserveLinks(links: readonly LiveLink[]): Set<LiveLink> {
  const candidates = links.filter(
    ({ from, to }) => from.kind.flowRole && to.kind.flowRole && from.kind.flowRole !== to.kind.flowRole,
  );
  const pairs = new Set(candidates.map(({ from, to }) => `${from.index} ${to.index}`));
  return new Set(candidates.filter(({ from, to }) => pairs.has(`${to.index} ${from.index}`)));
}

function pushOrder(links: readonly LiveLink[], reserveLinks: ReadonlySet<LiveLink>): LiveNode[] {
  const isLate = (node: LiveNode): number => Number(node.kind.flowRole === 'storage');
  const nodes = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
  nodes.sort((first, second) => isLate(first) - isLate(second) || byId(first, second));
  const vertexOf = new Map(nodes.map((node, vertex) => [node, vertex]));
  const graph = nodes.map((): number[] => []);
  const edge = (from: LiveNode, to: LiveNode): unknown => graph[vertexOf.get(from) ?? 0].push(vertexOf.get(to) ?? 0);

  const hubsOf = new Map<LiveNode, LiveNode[]>();
  for (const { from, to } of reserveLinks) if (isLate(from)) hubsOf.set(from, [...(hubsOf.get(from) ?? []), to]);
  for (const link of links) {
    const isReserveLink = reserveLinks.has(link);
    if (!isReserveLink || !isLate(link.from)) edge(link.from, link.to);
    // A hub draws on its reserve itself, so whatever else fills that reserve goes before the hub.
    if (!isReserveLink) for (const hub of hubsOf.get(link.to) ?? []) edge(link.from, hub);
  }

  return flowOrder(graph, [...nodes.keys()]).map((vertex) => nodes[vertex]);
}
