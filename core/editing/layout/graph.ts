export interface Edge {
  readonly from: string;
  readonly to: string;
}

/** For each id, the ids that its edges lead to. Edges with an end elsewhere are left out. */
export function successors(ids: Iterable<string>, edges: readonly Edge[]): Map<string, string[]> {
  const next = new Map<string, string[]>();
  for (const id of ids) next.set(id, []);
  for (const { from, to } of edges) if (next.has(to)) next.get(from)?.push(to);
  return next;
}

/** The sets of ids that edges join, whichever way they point. */
export function islands(ids: readonly string[], edges: readonly Edge[]): string[][] {
  const neighbours = successors(ids, [...edges, ...edges.map(({ from, to }) => ({ from: to, to: from }))]);
  const seen = new Set<string>();
  const found: string[][] = [];
  for (const first of ids) {
    if (seen.has(first)) continue;
    const island = new Set([first]);
    for (const id of island) {
      seen.add(id);
      for (const neighbour of neighbours.get(id) ?? []) island.add(neighbour);
    }
    found.push([...island]);
  }
  return found;
}
