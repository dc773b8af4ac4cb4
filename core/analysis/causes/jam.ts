import type { FlowMedium } from '../../base/medium.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import type { Rate } from '../../kinds/api/rates.ts';
import { METER_LIMIT } from '../../storage/meter.ts';
import { blameNode, type CausalPath, extendPath, heaviest, pathAt } from './cause.ts';
import { reachInGrid } from './grid-limits.ts';
import { deadLink, linkBottleneck, roundTrips, smallBuffer, storeBottleneck } from './limits.ts';
import type { FlowLink } from './observation.ts';
import { heldFor } from './observation.ts';
import { LONGEST_TRACE, type TraceContext } from './trace-context.ts';

/** Follows a jam downstream, from a node that has no room for one of its products. */
export function traceJam(context: TraceContext, node: LiveNode, product: Rate): CausalPath | undefined {
  const { seen, goods } = context;
  const { medium } = seen.placeOf(node, product.slot).store.rule;
  const cramped = smallBuffer(context, node, product, 'makes');
  if (cramped) return cramped;
  const walk = new Downstream(context, medium, goods.lastIn(product.slot, medium), product.perTick);
  const links = seen.outOf(node, medium).filter((link) => goods.drains(link, product.slot));
  return walk.along(node, links, node.slots.amount(product.slot), 0);
}

/** One walk, through stores and hubs, to whatever should use up the goods. */
class Downstream {
  private readonly met = new Set<LiveNode>();

  constructor(
    private readonly context: TraceContext,
    private readonly medium: FlowMedium,
    private readonly id: string | undefined,
    /** What would have to be taken away on each tick. */
    private readonly made: number,
  ) {}

  /** `node` is full, holding `held`, and `links` lead out of it. */
  along(node: LiveNode, links: readonly FlowLink[], held: number, depth: number): CausalPath | undefined {
    const { context, medium, id } = this;
    const { goods, words, seen } = context;
    this.met.add(seen.ownerOf(node));
    const onward = links.filter(
      (link) => (id === undefined || goods.passes(link, id)) && !this.met.has(seen.ownerOf(link.to)),
    );
    if (onward.length === 0) {
      const text = `${words.node(node)} is full${held > 0 ? ` with ${words.some(medium, held, words.goods(medium, id))}` : ''}, and no link takes ${held > 0 ? 'it' : 'anything'} away.`;
      return pathAt({ type: 'full', nodes: [node.id], medium, resource: id, text });
    }
    const total = onward.reduce((sum, link) => sum + seen.flow(link), 0);
    const paths = onward.map((link) =>
      extendPath(
        extendPath(this.viaLink(link, this.made - total + seen.flow(link), depth), link.to.id),
        node.id,
        link.id,
      ),
    );
    // A full store beside a working line is only a buffer.
    const isMoving = paths.some((path) => path?.cause.type === 'pace');
    return heaviest(paths.filter((path) => !isMoving || path?.cause.type !== 'full'));
  }

  private viaLink(link: FlowLink, needed: number, depth: number): CausalPath | undefined {
    const { context, medium, id } = this;
    const { seen, goods, words } = context;
    const { to: node } = link;
    const own = deadLink(context, link) ?? linkBottleneck(context, link, needed);
    if (own || depth > LONGEST_TRACE) return own;
    const refused = (): CausalPath => {
      const text = `${words.link(link)} offers ${words.goods(medium, id)}, which ${words.node(node)} does not take.`;
      return pathAt({ type: 'wrong-goods', nodes: [], link: link.id, medium, resource: id, text });
    };
    const pace = (perTick: number): CausalPath => {
      const text = `${words.node(node)} sets the pace: at full speed it uses ${words.rate(medium, perTick)}.`;
      return blameNode('pace', node, { medium, resource: id, needed, text });
    };

    const rates = seen.rates(node);
    if (rates) {
      const need = rates.needs.find((each) => goods.delivers(link, each, id));
      if (!need) return refused();
      const isFed = heldFor(node, need) >= need.amount;
      return (isFed ? context.whyHeldUp(node) : undefined) ?? pace(need.perTick);
    }

    const { holders, stores, outbound } = goods.passThrough(node, medium);
    const [holder, store] = [holders[0], stores[0]];
    if (!store || holder.behaviour.status() === 'not-set-up') return context.whyHeldUp(holder ?? node);
    if (store.rule.endless) return pace(node.cells.get(store.intake + METER_LIMIT));
    const takes = ({ accepts }: (typeof store.rule.slots)[number]): boolean =>
      id === undefined || (accepts?.accepts(id, node.catalog) ?? true);
    if (!store.rule.slots.some(takes)) return refused();
    if (id !== undefined && link.wanted?.accepts(id, node.catalog) === false) {
      const text = `${words.node(node)} leaves ${words.goods(medium, id)} where it is, since nothing beyond it takes that.`;
      return blameNode('full', node, { medium, resource: id, text });
    }
    const inGrid = seen.world.grids.has(node)
      ? reachInGrid(context, node, { medium, id }, needed - seen.flow(link))
      : undefined;
    const limit = inGrid
      ? inGrid.limit
      : (storeBottleneck(context, holder, store, 'in', needed) ??
        storeBottleneck(context, holder, store, 'out', needed));
    if (limit) return limit;
    if (holder.behaviour.status() === 'travelling') return roundTrips(context, holder, medium, id);

    const held = store.slots.reduce(
      (sum, slot) => sum + (goods.lastIn(slot, medium) === id ? node.slots.amount(slot) : 0),
      0,
    );
    // A station is not its own holder, and links may lead back to it.
    this.met.add(node);
    const path = this.along(holder, inGrid?.links ?? outbound, held, depth + 1);
    const isWorthTelling = path && !path.via && node.kind.flowRole !== 'hub' && path.cause.type !== 'full';
    return isWorthTelling ? { ...path, via: `${words.node(holder)} is full` } : path;
  }
}
