import FlatQueue from 'flatqueue';

/** For each vertex, the vertices that it feeds. */
export type Graph = readonly (readonly number[])[];

/**
 * Orders vertices upstream first, and among equals by lowest `rank`. A loop is entered where it is fed from outside.
 * Ranks must differ, so that the order depends on nothing else.
 */
export function flowOrder(graph: Graph, rank: readonly number[]): number[] {
  const { loopOf, loops } = findLoops(graph);
  const feedsFromOutside = new Int32Array(loops.length);
  const isFed = new Uint8Array(graph.length);
  const feedsFromInside = new Int32Array(graph.length);
  graph.forEach((targets, vertex) => {
    for (const target of targets) {
      if (loopOf[target] === loopOf[vertex]) feedsFromInside[target]++;
      else {
        feedsFromOutside[loopOf[target]]++;
        isFed[target] = 1;
      }
    }
  });

  const order: number[] = [];
  const ready = new FlatQueue<number>();
  const release = (loop: number): void =>
    ready.push(
      loop,
      loops[loop].reduce((least, vertex) => Math.min(least, rank[vertex]), Infinity),
    );
  const placed = new Uint8Array(graph.length);
  const inner = new FlatQueue<number>();
  // Within a loop: first what has had all its feeds, then what has had some, then the rest.
  const urgency = (vertex: number): number =>
    rank[vertex] + (feedsFromInside[vertex] === 0 ? 0 : 2 - isFed[vertex]) * 2 ** 32;

  for (let loop = 0; loop < loops.length; loop++) if (feedsFromOutside[loop] === 0) release(loop);
  for (let loop = ready.pop(); loop !== undefined; loop = ready.pop()) {
    for (const vertex of loops[loop]) inner.push(vertex, urgency(vertex));
    for (let vertex = inner.pop(); vertex !== undefined; vertex = inner.pop()) {
      if (placed[vertex]) continue;
      placed[vertex] = 1;
      order.push(vertex);
      for (const target of graph[vertex]) {
        if (loopOf[target] === loop) {
          feedsFromInside[target]--;
          isFed[target] = 1;
          inner.push(target, urgency(target));
        } else if (--feedsFromOutside[loopOf[target]] === 0) release(loopOf[target]);
      }
    }
  }
  return order;
}

/**
 * The strongly connected parts of a graph, a vertex on no loop being a part of its own.
 * Tarjan's method, without recursion, since a chain may be 100,000 nodes long.
 */
export function findLoops(graph: Graph): { loopOf: Int32Array; loops: number[][] } {
  const loopOf = new Int32Array(graph.length).fill(-1);
  const found = new Int32Array(graph.length);
  const lowest = new Int32Array(graph.length);
  const nextEdge = new Int32Array(graph.length);
  const loops: number[][] = [];
  const open: number[] = [];
  const path: number[] = [];
  let count = 0;

  for (let root = 0; root < graph.length; root++) {
    if (found[root] === 0) path.push(root);
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (found[vertex] === 0) {
        found[vertex] = lowest[vertex] = ++count;
        open.push(vertex);
      }
      const target = graph[vertex][nextEdge[vertex]];
      if (target === undefined) {
        path.pop();
        if (lowest[vertex] < found[vertex]) continue;
        const members = open.splice(open.lastIndexOf(vertex));
        for (const member of members) loopOf[member] = loops.length;
        loops.push(members);
      } else if (found[target] === 0) path.push(target);
      else {
        if (loopOf[target] < 0) lowest[vertex] = Math.min(lowest[vertex], lowest[target]);
        nextEdge[vertex]++;
      }
    }
  }
  return { loopOf, loops };
}
