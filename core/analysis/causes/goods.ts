import type { FlowMedium } from '../../base/medium.ts';
import { LAST_RESOURCE, MOVED } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import type { Visitor } from '../../engine/routes.ts';
import type { Rate } from '../../kinds/api/rates.ts';
import { listed } from '../../storage/filter.ts';
import { HEAT } from '../../storage/resources.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Store } from '../../storage/store.ts';
import type { FlowLink, Observation } from './observation.ts';

/** The ids of what something offers. Undefined where that cannot be known, as of a chest that has always been empty. */
export type Offer = ReadonlySet<string> | undefined;

/** Where a node that does no work keeps what passes through it. For a station that is its carts, and so their other stations. */
export interface PassThrough {
  readonly holders: readonly LiveNode[];
  readonly stores: readonly Store[];
  readonly inbound: readonly FlowLink[];
  readonly outbound: readonly FlowLink[];
}

/** Works out what each link could carry, and which slots it could reach. */
export class Goods {
  private readonly offers = new Map<FlowLink, Offer>();

  constructor(private readonly seen: Observation) {}

  passThrough(node: LiveNode, medium: FlowMedium): PassThrough {
    const { seen } = this;
    const isStation = node.ports.some((port) => port.visitors);
    const holders = isStation ? (seen.world.visitors.get(node.id) ?? []).map((visitor) => visitor.node) : [node];
    const sharesCart = (carts: readonly Visitor[]): boolean => carts.some((cart) => holders.includes(cart.node));
    const ends = isStation
      ? [...seen.world.visitors].flatMap(([id, carts]) => (sharesCart(carts) && seen.world.nodesById.get(id)) || [])
      : [node];
    return {
      holders,
      stores: holders.flatMap((holder) => [...holder.stores.values()].filter(({ rule }) => rule.medium === medium)),
      inbound: ends.flatMap((end) => seen.atEdge(end, medium, 'into')),
      outbound: ends.flatMap((end) => seen.atEdge(end, medium, 'outOf')),
    };
  }

  /** The id of what a slot holds or last held. */
  lastIn(slot: Slot, medium: FlowMedium): string | undefined {
    const { slots, resources } = this.seen.world;
    if (medium === 'energy' || medium === 'heat') return medium;
    return slots.resource(slot) > HEAT ? resources.all[slots.resource(slot)].id : undefined;
  }

  /** What the sender has, has had, or could be brought, before the link's filter. */
  offeredTo(link: FlowLink, depth = 0): Offer {
    if (link.carries === 'energy' || link.carries === 'heat') return new Set([link.carries]);
    if (this.offers.has(link)) return this.offers.get(link);
    // A loop adds nothing to itself.
    this.offers.set(link, new Set());
    const offer = depth > 500 ? undefined : this.findOffer(link, depth);
    this.offers.set(link, offer);
    return offer;
  }

  passes({ settings, carries }: FlowLink, id: string): boolean {
    if (carries !== 'item' && carries !== 'fluid') return true;
    return listed(settings.filter, carries)?.accepts(id, this.seen.world.resources.catalog) ?? true;
  }

  /** Whether the link can put this towards that need of its receiver; without an id, whether it reaches its slot at all. */
  delivers(link: FlowLink, need: Rate, id?: string): boolean {
    const { catalog } = link.to;
    const { name, rule } = this.seen.placeOf(link.to, need.slot);
    const accepts = (filter: typeof rule.accepts): boolean =>
      id === undefined || (filter?.accepts(id, catalog) ?? true);
    return (
      (id === undefined || this.passes(link, id)) &&
      accepts(need.accepts ?? rule.accepts) &&
      link.inlets.some(
        (port) =>
          port.stores?.includes(name) &&
          accepts(port.accepts) &&
          (link.inlets.length === 1 || accepts(port.acceptsUnnamed)),
      )
    );
  }

  /** Whether the link draws from that slot of its sender. */
  drains(link: FlowLink, slot: Slot): boolean {
    const { name } = this.seen.placeOf(link.from, slot);
    return link.outlets.some((port) => port.stores?.includes(name));
  }

  private findOffer(link: FlowLink, depth: number): Offer {
    const { cells, resources } = this.seen.world;
    const rates = this.seen.rates(link.from);
    const ids: (string | undefined)[] = [];
    if (cells.get(link.address + MOVED) > 0) ids.push(resources.all[cells.get(link.address + LAST_RESOURCE)].id);
    if (rates) {
      const products = rates.gives.filter(({ slot }) => this.drains(link, slot));
      ids.push(...products.map(({ slot, sample }) => this.lastIn(sample ?? slot, link.carries)));
      return ids.includes(undefined) && !ids.some(Boolean) ? undefined : new Set(ids.filter((id) => id !== undefined));
    }
    const { stores, inbound } = this.passThrough(link.from, link.carries);
    for (const store of stores) ids.push(...store.slots.map((slot) => this.lastIn(slot, link.carries)));
    let isOpenEnded = false;
    for (const feed of inbound) {
      const offer = this.offeredTo(feed, depth + 1);
      isOpenEnded ||= offer === undefined;
      ids.push(...[...(offer ?? [])].filter((id) => this.passes(feed, id)));
    }
    const known = new Set(ids.filter((id) => id !== undefined));
    return isOpenEnded || known.size === 0 ? undefined : known;
  }
}
