import type { LiveNode } from './live-node.ts';

/** Sets of nodes that are joined. Each is known by the lowest index in it. */
export class NodeSets {
  private constructor(private readonly parent: Int32Array) {}

  static apart(nodes: readonly LiveNode[]): NodeSets {
    return new NodeSets(Int32Array.from(nodes.keys()));
  }

  copy(): NodeSets {
    return new NodeSets(this.parent.slice());
  }

  join(first: LiveNode, second: LiveNode): void {
    const [one, other] = [this.rootOf(first), this.rootOf(second)];
    this.parent[Math.max(one, other)] = Math.min(one, other);
  }

  rootOf({ index }: LiveNode): number {
    const { parent } = this;
    let at = index;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  }

  /** Deals whole sets into parts of at least `size` nodes, but for the last. Each part keeps the order of `nodes`. */
  pack(nodes: readonly LiveNode[], size: number): LiveNode[][] {
    const sizes = new Map<number, number>();
    for (const node of nodes) sizes.set(this.rootOf(node), (sizes.get(this.rootOf(node)) ?? 0) + 1);
    const parts: LiveNode[][] = [];
    const partOfRoot = new Map<number, LiveNode[]>();
    let filled = Infinity;
    for (const [root, count] of sizes) {
      if (filled >= size) {
        parts.push([]);
        filled = 0;
      }
      partOfRoot.set(root, parts[parts.length - 1]);
      filled += count;
    }
    for (const node of nodes) partOfRoot.get(this.rootOf(node))?.push(node);
    return parts;
  }
}
