import { findDirectPaths } from './direct-paths.ts';
import { type FlowNetwork, SOURCE } from './flow-network.ts';
import type { GridGraph } from './grid-graph.ts';

/** Meets demand nearest first: down the direct paths as far as they go, and then by searching for detours. */
export class Router {
  private readonly pairs: readonly Int32Array[];
  private readonly arcsTo: Int32Array;
  private readonly tails: Int32Array;
  /** By the arc of a two-way link: the arc through the junction that it leaves, or -1 if a side lies between. */
  private readonly throughBefore: Int32Array;
  /** The path in hand, from its receiver back. */
  private readonly path: Int32Array;
  /** By vertex: the last call in which a direct path to it was blocked, so that a detour may now be nearest. */
  private readonly blockedIn: Float64Array;
  private calls = 0;

  constructor(
    private readonly network: FlowNetwork,
    { vertexCount, arcs, junctions, suppliers, receivers }: GridGraph,
  ) {
    const supplies = [
      ...junctions.flatMap(({ stock, isFed }) => (isFed ? stock : [])),
      ...suppliers.map(({ arc }) => arc),
    ];
    ({ pairs: this.pairs, arcsTo: this.arcsTo } = findDirectPaths(
      vertexCount,
      arcs,
      supplies,
      receivers.map(({ vertex }) => vertex),
    ));
    const throughTo = new Map(junctions.map(({ through }) => [arcs[through].head, through]));
    const isEntrance = new Set(junctions.map(({ through }) => arcs[through].tail));
    this.tails = Int32Array.from(arcs, ({ tail }) => tail);
    this.throughBefore = Int32Array.from(arcs, ({ tail, head }) =>
      isEntrance.has(head) ? (throughTo.get(tail) ?? -1) : -1,
    );
    this.path = new Int32Array(vertexCount);
    this.blockedIn = new Float64Array(vertexCount);
  }

  /** Meets what it can of the demand, which adds up to `total`, and returns what is left of that. */
  meetDemand(total: number, lastRank: number): number {
    const { network } = this;
    let left = total;
    for (let rank = 0; rank <= lastRank; rank++) {
      if (left > 0 && rank < this.pairs.length) left = this.sendDirect(this.pairs[rank], left);
      while (left > 0 && network.search(rank, left)) left -= network.augment();
    }
    return left;
  }

  private sendDirect(pairs: Int32Array, total: number): number {
    const { arcsTo, blockedIn } = this;
    const { capacity, flow, demand } = this.network;
    const call = ++this.calls;
    let left = total;
    for (let at = 0; at < pairs.length && left > 0; at += 2) {
      const vertex = pairs[at];
      if (demand[vertex] === 0) continue;
      const supply = arcsTo[pairs[at + 1]];
      if (flow[supply] >= capacity[supply] || blockedIn[vertex] === call) continue;
      const arrived = this.send(vertex, pairs[at + 1]);
      demand[vertex] -= arrived;
      left -= arrived;
      if (demand[vertex] > 0 && flow[supply] < capacity[supply]) blockedIn[vertex] = call;
    }
    return left;
  }

  /** Sends what fits down one path, and returns what arrives. */
  private send(vertex: number, offset: number): number {
    const { network, arcsTo, tails, throughBefore, path } = this;
    const { capacity, flow, twins, isLossy } = network;
    let amount = network.demand[vertex];
    let length = 0;
    let meetsFlow = false;
    for (let at = vertex; at !== SOURCE; at = tails[path[length++]]) {
      const arc = arcsTo[offset + at];
      const twin = twins[arc];
      if (twin >= 0 && flow[twin] > 0) {
        if (isLossy || throughBefore[arc] < 0) return 0;
        meetsFlow = true;
      }
      if (isLossy) amount = network.extraToSend(arc, amount);
      const room = capacity[arc] - flow[arc];
      if (room < amount) {
        if (room <= 0) return 0;
        amount = room;
      }
      path[length] = arc;
    }
    if (isLossy) for (let at = length - 1; at >= 0; at--) amount = network.send(path[at], amount);
    else for (let at = 0; at < length; at++) flow[path[at]] += amount;
    if (meetsFlow) for (let at = 0; at < length; at++) this.cancelOut(path[at]);
    return amount;
  }

  /** What goes both ways along a link need not go at all, nor through the junctions at its ends. */
  private cancelOut(arc: number): void {
    const { flow, twins } = this.network;
    const twin = twins[arc];
    const both = twin < 0 ? 0 : Math.min(flow[arc], flow[twin]);
    if (both === 0) return;
    flow[arc] -= both;
    flow[twin] -= both;
    flow[this.throughBefore[arc]] -= both;
    flow[this.throughBefore[twin]] -= both;
  }
}
