import { TICK } from '../../storage/cells.ts';
import type { Resource } from '../../storage/resources.ts';
import { CONDITION, ENABLED, isReversed, type LiveLink, LOSS } from '../live-link.ts';
import type { LiveNode } from '../live-node.ts';
import { LOSS_PARTS } from '../loss.ts';
import type { World } from '../world.ts';
import type { Counter } from './counter.ts';
import { LEDGER_TERMS, ledgerCounter, linkCounter, nodeCounter, slowestCrafts } from './counters.ts';
import { MEAN_SIZE, Mean } from './mean.ts';

/**
 * The true rates of one compilation's links, nodes and ledger: per tick, fluid in buckets. Everything that shows a
 * rate asks here. It only looks at totals between ticks, so it changes no result, and a run without it pays nothing.
 */
export class Means {
  /** All its state, which a snapshot copies. */
  readonly values: Float64Array;
  private readonly all: Mean[];
  /** For a link, a node, or the address of a ledger total: its place in `all`. */
  private readonly places = new Map<LiveLink | LiveNode | number, number>();
  private readonly links: Readonly<Record<'in' | 'out', readonly LiveLink[][]>>;

  /** Goes on from `earlier`, the means of the compilation that an edit or an event has replaced. */
  constructor(
    private readonly world: World,
    earlier?: Means,
  ) {
    const { nodes, links, resources } = world;
    const counters: Counter[] = [];
    const add = (subject: LiveLink | LiveNode | number, counter: Counter | undefined): void => {
      if (counter) this.places.set(subject, counters.push(counter) - 1);
    };
    const slowestAt = slowestCrafts(world);
    const slowest = nodes.reduce((most, node) => Math.max(most, slowestAt(node)), 0);
    this.links = { in: nodes.map(() => []), out: nodes.map(() => []) };
    for (const link of links) {
      this.links.in[link.to.index].push(link);
      this.links.out[link.from.index].push(link);
      if (link.isTwoWay) this.links.in[link.from.index].push(link);
      if (link.isTwoWay) this.links.out[link.to.index].push(link);
      add(link, linkCounter(link, slowestAt(link.from)));
    }
    for (const node of nodes) add(node, nodeCounter(node, this.links.out[node.index], slowestAt(node)));
    resources.ledgerRows.forEach((row, resource) => {
      for (const term of Object.values(LEDGER_TERMS)) add(row + term, ledgerCounter(world, resource, term, slowest));
    });

    this.values = new Float64Array(counters.length * MEAN_SIZE);
    this.all = counters.map((counter, place) => new Mean(counter, this.values, place * MEAN_SIZE));
    const rows = new Map(earlier?.all.map(({ counter, at }) => [counter.key, at]));
    for (const mean of this.all) {
      const row = rows.get(mean.counter.key);
      if (earlier && row !== undefined) this.values.set(earlier.values.subarray(row, row + MEAN_SIZE), mean.at);
      else mean.begin(this.tick);
    }
  }

  /** What leaves a link's sender. */
  ofLink(link: LiveLink): number {
    const isOpen = !link.closed && this.world.cells.get(link.address + CONDITION) === ENABLED;
    return isOpen ? (this.rateOf(link) ?? 0) : 0;
  }

  /** Crafts, for a node that works in crafts; what it makes, for a generator or a pump. */
  ofNode(node: LiveNode): number | undefined {
    return this.rateOf(node);
  }

  /** What arrives at a node, or leaves it, by all its links. A two-way link counts the way that it last carried. */
  through(node: LiveNode, side: 'in' | 'out'): number {
    let sum = 0;
    for (const link of this.links[side][node.index]) {
      const sender = isReversed(link) ? link.to : link.from;
      if ((sender === node) !== (side === 'out')) continue;
      const lost = side === 'in' ? this.world.cells.get(link.address + LOSS) / LOSS_PARTS : 0;
      sum += this.ofLink(link) * (1 - lost);
    }
    return sum;
  }

  ofLedger(resource: Resource, term: keyof typeof LEDGER_TERMS): number {
    return this.rateOf(this.world.resources.ledgerRows[resource] + LEDGER_TERMS[term]) ?? 0;
  }

  /** To be called after every tick that is a multiple of `SAMPLE_TICKS`. */
  sample(): void {
    const { all, tick } = this;
    for (let place = 0; place < all.length; place++) all[place].sample(tick);
  }

  /** To be called after an edit, an event or a click. */
  expectChange(): void {
    for (const mean of this.all) mean.expectChange(this.tick);
  }

  private get tick(): number {
    return this.world.cells.get(TICK);
  }

  private rateOf(subject: LiveLink | LiveNode | number): number | undefined {
    const place = this.places.get(subject);
    return place === undefined ? undefined : this.all[place].rate(this.tick);
  }
}

/** A world's means. The first call starts them, and its simulation keeps them up from then on. */
export function meansOf(world: World): Means {
  world.means ??= new Means(world);
  return world.means;
}
