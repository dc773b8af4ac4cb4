import type { LiveNode } from '../../engine/live-node.ts';
import type { Rate } from '../../kinds/api/rates.ts';
import { METER_LIMIT } from '../../storage/meter.ts';
import type { Store } from '../../storage/store.ts';
import { blameNode, type CausalPath, extendPath, heaviest, NO_FAULT, pathAt } from './cause.ts';
import { reachInGrid } from './grid-limits.ts';
import { deadLink, isShort, linkBottleneck, roundTrips, smallBuffer, storeBottleneck } from './limits.ts';
import { type FlowLink, isAtLimit } from './observation.ts';
import { LONGEST_TRACE, type TraceContext } from './trace-context.ts';

/** A link that could bring what is lacking, and what that would be, where it is known. */
interface Feed {
  readonly link: FlowLink;
  readonly id: string | undefined;
}

/** Follows a shortage upstream. Any one of `needs` would do. */
export function traceShortage(context: TraceContext, node: LiveNode, needs: readonly Rate[]): CausalPath | undefined {
  const { seen, goods } = context;
  const paths: (CausalPath | undefined)[] = [];
  for (const need of needs) {
    const { store } = seen.placeOf(node, need.slot);
    const { medium } = store.rule;
    const cramped = smallBuffer(context, node, need, 'needs');
    if (cramped) return cramped;
    const feeds = feedsAmong(
      context,
      seen.into(node, medium),
      (link, id) => store.rule.endless || goods.delivers(link, need, id),
    );
    if (feeds.length === 0) continue;
    context.follow(node, need);
    const ownLimit = store.rule.endless ? undefined : storeBottleneck(context, node, store, 'in', need.perTick);
    paths.push(ownLimit ?? new Upstream(context).along(feeds, node, 0));
  }
  return paths.length > 0 ? heaviest(paths) : unfed(context, node, needs[0]);
}

/** Those known to bring something that is taken, or failing that, those that might. */
function feedsAmong(
  { goods }: TraceContext,
  links: readonly FlowLink[],
  takes: (link: FlowLink, id?: string) => boolean,
): Feed[] {
  const sure = links.flatMap((link) => {
    const id = [...(goods.offeredTo(link) ?? [])].find((each) => goods.passes(link, each) && takes(link, each));
    return id === undefined ? [] : [{ link, id }];
  });
  if (sure.length > 0) return sure;
  return links
    .filter((link) => goods.offeredTo(link) === undefined && takes(link))
    .map((link) => ({ link, id: undefined }));
}

/** No link brings what the node needs. */
function unfed({ seen, goods, words }: TraceContext, node: LiveNode, need: Rate): CausalPath {
  const { medium } = seen.placeOf(node, need.slot).store.rule;
  // A slot that several needs share may last have held another's.
  const sample = need.accepts ? need.sample : need.slot;
  const resource = sample === undefined ? undefined : goods.lastIn(sample, medium);
  const what = need.name ?? words.goods(medium, resource);
  const blame = { nodes: [node.id], medium, resource, needed: node.resources.shown(medium, need.perTick) };
  const needs = seen.rates(node)?.needs ?? [];
  const useless = seen.into(node, medium).find((link) => {
    const offer = [...(goods.offeredTo(link) ?? [])];
    return (
      offer.length > 0 &&
      goods.delivers(link, need) &&
      !offer.some((id) => needs.some((each) => goods.delivers(link, each, id)))
    );
  });
  if (useless) {
    const [id] = goods.offeredTo(useless) ?? [];
    const fault = goods.passes(useless, id)
      ? `brings only ${words.goods(medium, id)}`
      : `filters out ${words.goods(medium, id)}`;
    const text = `${words.link(useless)} ${fault}, and ${words.node(node)} needs ${what}.`;
    return pathAt({ ...blame, type: 'wrong-goods', nodes: [], link: useless.id, text });
  }
  const hadSome =
    medium !== 'energy' &&
    medium !== 'heat' &&
    resource !== undefined &&
    (!need.accepts || Boolean(need.held || node.behaviour.outcome?.lastWorked));
  const text = `${words.node(node)} ${hadSome ? `has run out of ${what}` : `needs ${what}`}, and no link brings any.`;
  return pathAt({ ...blame, type: need.isFuel ? 'no-fuel' : 'unlinked', text });
}

/** One walk from a hungry node, through stores and hubs, to whatever makes what it lacks. */
class Upstream {
  private readonly met = new Set<LiveNode>();

  constructor(private readonly context: TraceContext) {}

  along(feeds: readonly Feed[], receiver: LiveNode, depth: number): CausalPath | undefined {
    return heaviest(
      feeds.map((feed) =>
        extendPath(extendPath(this.viaLink(feed, depth), feed.link.from.id), receiver.id, feed.link.id),
      ),
    );
  }

  private viaLink({ link, id }: Feed, depth: number): CausalPath | undefined {
    const { context } = this;
    const needed = context.demand.onLink(link, id);
    const dead = deadLink(context, link);
    if (dead) return { ...dead, cause: { ...dead.cause, needed: link.to.resources.shown(link.carries, needed) } };
    const thin = linkBottleneck(context, link, needed);
    const behind = context.seen.rates(link.from) ? this.atMaker({ link, id }) : this.atStore({ link, id }, depth);
    // A link that carries just what its maker makes is not the only thing in the way, nor the first.
    const makesNoMore =
      behind?.cause.type === 'too-little' && behind.cause.nodes[0] === link.from.id && this.makesNoMoreThan(link);
    return thin && !makesNoMore ? thin : behind;
  }

  private makesNoMoreThan(link: FlowLink): boolean {
    const { seen, goods } = this.context;
    const product = seen.rates(link.from)?.gives.find(({ slot }) => goods.drains(link, slot));
    const [store] = link.from.stores.values();
    return !isShort(seen.rateLimit(link), product?.perTick ?? link.from.cells.get(store.outflow + METER_LIMIT));
  }

  private atMaker({ link, id }: Feed): CausalPath | undefined {
    const { context } = this;
    const { seen, goods, words, demand } = context;
    const { from: node, carries: medium } = link;
    const rates = seen.rates(node);
    const products = rates?.gives.filter(({ slot }) => goods.drains(link, slot)) ?? [];
    const product = products.find(({ slot, sample }) => goods.lastIn(sample ?? slot, medium) === id) ?? products[0];
    if (!product) return undefined;
    const outbound = seen.outOf(node, medium);
    const needed = demand.onSender(outbound, id);
    const { store } = seen.placeOf(node, product.slot);
    const limit = storeBottleneck(context, node, store, 'out', Math.min(needed, product.perTick));
    // Blocked on the very thing that is lacking downstream, it is a victim too.
    const isBackedUp =
      node.slots.amount(product.slot) > 0 && node.slots.room(product.slot, product.sample) < product.amount;
    const path = limit ?? (isBackedUp ? undefined : context.whyHeldUp(node, product));
    if (path || isBackedUp || product.perTick === Infinity) return path ?? NO_FAULT;

    const given = outbound.reduce((sum, each) => sum + seen.flow(each), 0);
    const fuels = rates?.needs.filter(({ isFuel }) => isFuel) ?? [];
    // A generator on a trickle of fuel works on every tick, but not at its full output.
    const isUnderfed =
      !rates?.crafts &&
      !isAtLimit(given, product.perTick) &&
      fuels.every(({ slot, perTick }) => node.slots.amount(slot) < Math.max(1, perTick));
    if (isUnderfed && fuels.length > 0 && seen.tick > 0) return traceShortage(context, node, fuels);
    if (!isShort(product.perTick, needed)) return NO_FAULT;
    if (rates?.crafts) {
      const text = `${words.node(node)} sets the pace: at full speed it makes ${words.rate(medium, product.perTick)}.`;
      return blameNode('pace', node, { medium, resource: id, needed, text });
    }
    return this.tooLittle(node, { link, id }, product.perTick, needed);
  }

  private tooLittle(node: LiveNode, { link: { carries: medium }, id }: Feed, gives: number, asked: number): CausalPath {
    const { words, seen, demand } = this.context;
    const needed = Math.min(asked, demand.withinReach(seen.outOf(node, medium), id));
    if (!isShort(gives, needed)) return NO_FAULT;
    const when = node.behaviour.status() === 'dark' ? 'At night, ' : '';
    const text = `${when}${words.node(node)} gives ${words.shortOf(medium, gives, needed)}.`;
    return blameNode('too-little', node, { medium, resource: id, needed, text });
  }

  private atStore({ link, id }: Feed, depth: number): CausalPath | undefined {
    const { context } = this;
    const { goods, words, demand } = context;
    const { from: node, carries: medium } = link;
    const owner = context.seen.ownerOf(node);
    if (this.met.has(owner) || depth > LONGEST_TRACE) return undefined;
    this.met.add(owner);
    const { holders, stores, inbound, outbound } = goods.passThrough(node, medium);
    const [holder, store] = [holders[0], stores[0]];
    if (!store || holder.behaviour.status() === 'not-set-up') return context.whyHeldUp(holder ?? node);
    const needed = demand.onSender(outbound, id);
    if (store.rule.endless) {
      const rate = node.cells.get(store.outflow + METER_LIMIT);
      return isShort(rate, needed) ? this.tooLittle(node, { link, id }, rate, needed) : NO_FAULT;
    }

    const hasSpare = stores.some((each) => this.hasSpare(node, each, id));
    const inGrid = context.seen.world.grids.has(node) ? reachInGrid(context, node, { medium, id }) : undefined;
    const limit = inGrid
      ? inGrid.limit
      : (storeBottleneck(context, holder, store, 'out', needed) ??
        storeBottleneck(context, holder, store, 'in', needed));
    if (limit) return limit;
    if (hasSpare && holder === node && node.kind.flowRole !== 'hub') return NO_FAULT;
    const feeds = feedsAmong(
      context,
      inGrid?.links ?? inbound,
      (_, offered) => id === undefined || offered === undefined || offered === id,
    );
    const path = this.along(feeds, node, depth + 1);
    if (
      holder !== node &&
      (path?.cause.type === 'enough' || (hasSpare && holder.behaviour.status() === 'travelling'))
    ) {
      return roundTrips(context, holder, medium, id);
    }
    const emptied = `${words.node(holder)} ${medium === 'item' && id ? `has no ${words.goods(medium, id)} left` : context.seen.tick > 0 ? 'ran empty' : 'is empty'}`;
    if (path) return node.kind.flowRole === 'hub' || path.via ? path : { ...path, via: emptied };
    if (hasSpare || feeds.some((feed) => context.seen.ownerOf(feed.link.from) !== context.seen.ownerOf(link.to)))
      return undefined;
    const text =
      node.kind.flowRole === 'hub' ? `Nothing feeds ${words.node(node)}.` : `${emptied}, and nothing refills it.`;
    return blameNode('ran-out', holder, { medium, resource: id, needed, text });
  }

  private hasSpare({ slots }: LiveNode, store: Store, id: string | undefined): boolean {
    return store.slots.some(
      (slot, index) =>
        slots.amount(slot) > (store.rule.slots[index].floor ?? 0) &&
        (id === undefined || this.context.goods.lastIn(slot, store.rule.medium) === id),
    );
  }
}
