import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';

/** So many nodes, with their state and tables, stay in the processor's cache from one tick to the next. */
const DISTRICT_NODES = 200;

/** Sets of nodes that are joined, by their indices. Each is known by its lowest. */
export class Networks {
  private readonly parent = new Map<number, number>();

  constructor(links: readonly LiveLink[]) {
    for (const { from, to } of links) this.join(from, to);
  }

  join(first: LiveNode, second: LiveNode): void {
    const [one, other] = [this.rootOf(first), this.rootOf(second)];
    if (one !== other) this.parent.set(Math.max(one, other), Math.min(one, other));
  }

  rootOf({ index }: LiveNode): number {
    let root = index;
    for (let next = this.parent.get(root); next !== undefined; next = this.parent.get(root)) root = next;
    if (root !== index) this.parent.set(index, root);
    return root;
  }
}

/** Nodes that nothing outside can affect, with the open links among them. Both are in the scenario's order. */
export interface District {
  readonly nodes: LiveNode[];
  readonly links: LiveLink[];
}

/** Deals whole networks into districts, each of which can run many ticks on its own. A connected factory is one district. */
export function districtsOf(nodes: readonly LiveNode[], links: readonly LiveLink[], networks: Networks): District[] {
  const sizes = new Map<number, number>();
  for (const node of nodes) sizes.set(networks.rootOf(node), (sizes.get(networks.rootOf(node)) ?? 0) + 1);
  const districts: District[] = [{ nodes: [], links: [] }];
  const districtOfRoot = new Map<number, District>();
  let filled = 0;
  for (const [root, size] of sizes) {
    if (filled >= DISTRICT_NODES) {
      districts.push({ nodes: [], links: [] });
      filled = 0;
    }
    districtOfRoot.set(root, districts[districts.length - 1]);
    filled += size;
  }
  for (const node of nodes) districtOfRoot.get(networks.rootOf(node))?.nodes.push(node);
  for (const link of links) if (!link.closed) districtOfRoot.get(networks.rootOf(link.from))?.links.push(link);
  return districts;
}
