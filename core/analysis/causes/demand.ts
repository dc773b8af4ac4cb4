import { LAST_RESOURCE } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import { METER_LIMIT } from '../../storage/meter.ts';
import type { Goods } from './goods.ts';
import type { FlowLink, Observation } from './observation.ts';

/** How much per tick the working nodes downstream need at full speed. What storage would soak up does not count. */
export class Demand {
  private readonly known = new Map<string, number>();

  constructor(
    private readonly seen: Observation,
    private readonly goods: Goods,
  ) {}

  /** What this link would have to deliver, given what the receiver's other feeds bring. */
  onLink(link: FlowLink, id: string | undefined, depth = 0): number {
    const { seen } = this;
    const { cells, resources } = seen.world;
    if (id !== undefined && (!this.goods.passes(link, id) || link.wanted?.accepts(id, resources.catalog) === false))
      return 0;
    const brought = seen
      .atEdge(link.to, link.carries, 'into')
      .filter((other) => other !== link && other.reserveRole !== 'draw')
      .filter((other) => link.carries !== 'item' || resources.all[cells.get(other.address + LAST_RESOURCE)].id === id)
      .reduce((sum, other) => sum + seen.flow(other), 0);
    return Math.max(0, this.ofReceiver(link, id, depth) - brought) / (1 - (link.settings.loss ?? 0) / 100);
  }

  /** What all the links out of a node would have to carry. */
  onSender(links: readonly FlowLink[], id: string | undefined, depth = 0): number {
    return links.reduce((sum, link) => sum + (link.reserveRole === 'charge' ? 0 : this.onLink(link, id, depth)), 0);
  }

  /** All that the working nodes within reach need. Where two paths lead to one, `onSender` counts it twice, and this once. */
  withinReach(links: readonly FlowLink[], id: string | undefined): number {
    const { seen, goods } = this;
    const needs = new Map<LiveNode, number>();
    const reached = new Set(links);
    let worstLoss = 1;
    for (const link of reached) {
      const { stores, outbound } = goods.passThrough(link.to, link.carries);
      worstLoss *= 1 - (link.settings.loss ?? 0) / 100;
      if (seen.rates(link.to) || stores[0]?.rule.endless) {
        needs.set(link.to, Math.max(needs.get(link.to) ?? 0, this.ofReceiver(link, id, 0)));
      } else for (const next of outbound) reached.add(next);
    }
    return [...needs.values()].reduce((sum, need) => sum + need, 0) / worstLoss;
  }

  private ofReceiver(link: FlowLink, id: string | undefined, depth: number): number {
    const { seen, goods } = this;
    const rates = seen.rates(link.to);
    if (rates) {
      // It runs one recipe at a time, so the hungriest counts.
      const byRecipe = new Map<number | undefined, number>();
      for (const need of rates.needs)
        if (goods.delivers(link, need, id)) byRecipe.set(need.recipe, (byRecipe.get(need.recipe) ?? 0) + need.perTick);
      return Math.max(0, ...byRecipe.values());
    }
    const { stores, outbound } = goods.passThrough(link.to, link.carries);
    if (stores[0]?.rule.endless) {
      const rate = seen.world.cells.get(stores[0].intake + METER_LIMIT);
      return rate < Infinity ? rate : seen.flow(link);
    }
    const key = `${seen.ownerOf(link.to).index} ${id}`;
    if (!this.known.has(key) && depth < 500) {
      // A loop asks nothing of itself.
      this.known.set(key, 0);
      this.known.set(key, this.onSender(outbound, id, depth + 1));
    }
    return this.known.get(key) ?? 0;
  }
}
