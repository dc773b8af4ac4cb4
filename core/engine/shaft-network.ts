import { append } from '../base/plain-data.ts';
import type { RotationSource, Shaft, ShaftCondition } from '../kinds/api/shaft.ts';
import { TOP_SPEED } from '../model/catalog/rotation-pace.ts';
import type { Address, Cells } from '../storage/cells.ts';
import { byId } from './by-id.ts';
import type { LiveLink } from './live-link.ts';
import { CONDITION, ENABLED } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import { NodeSets } from './node-sets.ts';

/** Speeds and loads are products of ratios, so two that should be equal may differ by this share. */
const MARGIN = 1e-9;

export type ShaftNode = LiveNode & { readonly behaviour: { readonly shaft: Shaft } };

export function hasShaft(node: LiveNode): node is ShaftNode {
  return node.behaviour.shaft !== undefined;
}

/** What the nodes that turn together come to. */
export interface ShaftSolution {
  /** The first `count` are in it. */
  readonly members: ShaftNode[];
  count: number;
  /** The rpm of the first member. Each other's is this times its factor. */
  speed: number;
  load: number;
  capacity: number;
  condition: ShaftCondition;
  /** The link that closes a loop whose gears disagree. */
  jam: LiveLink | undefined;
}

/**
 * The nodes that rotation links join, whichever of those are switched on. A link is rigid: its ends turn together,
 * and a gearing node changes the speed between the links into it and those out of it.
 */
export class ShaftNetwork {
  private readonly linksAt = new Map<LiveNode, LiveLink[]>();
  /** By node: its speed over that of the node where the last search began, and the number of that search. */
  private readonly factors = new Map<LiveNode, { factor: number; search: number }>();
  private searches = 0;
  private readonly solution: ShaftSolution = {
    members: [],
    count: 0,
    speed: 0,
    load: 0,
    capacity: 0,
    condition: 'still',
    jam: undefined,
  };
  private readonly sources: readonly RotationSource[];
  /** Cells for what the sources gave and which links were on at the last solving, so that a rewind brings them back. */
  private readonly seen: Address;

  /** `members` come by id, so that sums do not depend on the order of a file. */
  constructor(
    private readonly cells: Cells,
    readonly members: readonly ShaftNode[],
    private readonly links: readonly LiveLink[],
  ) {
    for (const node of members) this.factors.set(node, { factor: 1, search: 0 });
    for (const link of links) for (const end of [link.from, link.to]) append(this.linksAt, end, link);
    this.sources = members.flatMap(({ behaviour }) => behaviour.shaft.source ?? []);
    this.seen = cells.allocate(1 + 2 * this.sources.length + links.length);
  }

  /** Gives each node its speed, if anything that decides it has changed. */
  run(): void {
    if (!this.hasChanged()) return;
    const before = this.searches;
    for (const start of this.members) {
      if (this.stateOf(start).search > before) continue;
      const { members, count, speed, load, capacity, condition } = this.solve(start);
      for (let at = 0; at < count; at++) {
        members[at].behaviour.shaft.set(speed * this.factorOf(members[at]), load, capacity, condition);
      }
    }
  }

  /**
   * All that turns with `start`, as things are, or `atBest` with every source running and every link on.
   * The next call overwrites the answer.
   */
  solve(start: ShaftNode, atBest = false): Readonly<ShaftSolution> {
    const { solution } = this;
    this.search(start, atBest);
    let [impact, fastest] = [0, 0];
    solution.speed = 0;
    solution.capacity = 0;
    for (let at = 0; at < solution.count; at++) {
      const { impact: own, ratio, source } = solution.members[at].behaviour.shaft;
      const factor = this.factorOf(solution.members[at]);
      impact += own * factor;
      fastest = Math.max(fastest, factor, factor * ratio);
      if (!source) continue;
      // The fastest source sets the speed, and each adds the capacity that it has at its own.
      solution.speed = Math.max(solution.speed, (atBest ? source.fullRpm : source.rpm()) / factor);
      solution.capacity += atBest ? source.fullCapacity : source.capacity();
    }
    solution.load = impact * solution.speed;
    if (solution.speed === 0) solution.condition = 'still';
    else if (solution.jam) solution.condition = 'jammed';
    else if (fastest * solution.speed > TOP_SPEED * (1 + MARGIN)) solution.condition = 'too-fast';
    else solution.condition = solution.load > solution.capacity * (1 + MARGIN) ? 'overloaded' : 'turning';
    return solution;
  }

  /** As of the last `solve` that met it. */
  factorOf(node: LiveNode): number {
    return this.stateOf(node).factor;
  }

  linksOf(node: LiveNode): readonly LiveLink[] {
    return this.linksAt.get(node) ?? NO_LINKS;
  }

  private stateOf(node: LiveNode): { factor: number; search: number } {
    return this.factors.get(node) as { factor: number; search: number };
  }

  private search(start: ShaftNode, atBest: boolean): void {
    const { solution } = this;
    const search = ++this.searches;
    solution.count = 0;
    solution.jam = undefined;
    this.meet(start, 1);
    for (let at = 0; at < solution.count; at++) {
      const node = solution.members[at];
      for (const link of this.linksOf(node)) {
        if (!atBest && this.cells.get(link.address + CONDITION) !== ENABLED) continue;
        const { ratio } = (link.from as ShaftNode).behaviour.shaft;
        const next = (link.from === node ? link.to : link.from) as ShaftNode;
        const factor = link.from === node ? this.factorOf(node) * ratio : this.factorOf(node) / ratio;
        if (this.stateOf(next).search !== search) this.meet(next, factor);
        else if (Math.abs(this.factorOf(next) / factor - 1) > MARGIN) solution.jam ??= link;
      }
    }
  }

  private meet(node: ShaftNode, factor: number): void {
    const state = this.stateOf(node);
    state.factor = factor;
    state.search = this.searches;
    this.solution.members[this.solution.count++] = node;
  }

  private hasChanged(): boolean {
    const { sources, links, cells } = this;
    let at = this.seen;
    // The first cell is 0 only in a compilation that has yet to be solved.
    let changes = this.note(at++, 1);
    for (let index = 0; index < sources.length; index++) {
      changes += this.note(at++, sources[index].rpm()) + this.note(at++, sources[index].capacity());
    }
    for (let index = 0; index < links.length; index++)
      changes += this.note(at++, cells.get(links[index].address + CONDITION));
    return changes > 0;
  }

  private note(at: Address, value: number): number {
    const { values } = this.cells;
    if (values[at] === value) return 0;
    values[at] = value;
    return 1;
  }
}

const NO_LINKS: readonly LiveLink[] = [];

/** The network of each node that has a shaft. */
export function shaftNetworks(
  cells: Cells,
  nodes: readonly LiveNode[],
  links: readonly LiveLink[],
): Map<LiveNode, ShaftNetwork> {
  const networks = new Map<LiveNode, ShaftNetwork>();
  const members = nodes.filter(hasShaft).sort(byId);
  if (members.length === 0) return networks;

  const shafts = links
    .filter(({ carries, closed, from, to }) => carries === 'rotation' && !closed && hasShaft(from) && hasShaft(to))
    .sort(byId);
  const sets = NodeSets.apart(nodes);
  for (const { from, to } of shafts) sets.join(from, to);
  const membersOf = new Map<number, ShaftNode[]>();
  const linksOf = new Map<number, LiveLink[]>();
  for (const node of members) append(membersOf, sets.rootOf(node), node);
  for (const link of shafts) append(linksOf, sets.rootOf(link.from), link);
  for (const [root, own] of membersOf) {
    const network = new ShaftNetwork(cells, own, linksOf.get(root) ?? []);
    for (const node of own) networks.set(node, network);
  }
  return networks;
}
