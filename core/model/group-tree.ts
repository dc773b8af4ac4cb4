import type { Group, Scenario } from './scenario.ts';

export function groupName({ label }: Group): string {
  return label || 'Group';
}

/** Which groups hold which. */
export class GroupTree {
  private readonly byId: ReadonlyMap<string, Group>;
  private readonly byNode: ReadonlyMap<string, Group>;
  private readonly members = new Map<Group, string[]>();

  constructor(readonly groups: readonly Group[]) {
    this.byId = new Map(groups.map((group) => [group.id, group]));
    this.byNode = new Map(groups.flatMap((group) => group.nodes.map((id) => [id, group])));
    for (const id of this.byNode.keys()) {
      for (const group of this.around(id)) if (!this.members.get(group)?.push(id)) this.members.set(group, [id]);
    }
  }

  group(id: string | undefined): Group | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** The group itself and those that hold it, innermost first. */
  outwards(first: Group | undefined): Group[] {
    const chain = new Set<Group>();
    for (let group = first; group && !chain.has(group); group = this.group(group.parent)) chain.add(group);
    return [...chain];
  }

  /** The groups that a node is in, innermost first. */
  around(node: string): Group[] {
    return this.outwards(this.byNode.get(node));
  }

  /** All its nodes, those of its inner groups too. */
  nodesIn(group: Group): readonly string[] {
    return this.members.get(group) ?? [];
  }
}

const NO_GROUPS: readonly Group[] = [];
const TREES = new WeakMap<readonly Group[], GroupTree>();

export function groupTreeOf({ groups = NO_GROUPS }: Pick<Scenario, 'groups'>): GroupTree {
  const tree = TREES.get(groups) ?? new GroupTree(groups);
  TREES.set(groups, tree);
  return tree;
}
