import { append } from '../../base/plain-data.ts';
import type { Meter } from '../../storage/meter.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Storage, Storages } from '../../storage/storages.ts';
import { type LiveLink, sidesAllow } from '../live-link.ts';
import type { LiveNode } from '../live-node.ts';
import {
  ROUTE_FILTER,
  ROUTE_FROM_SIDE,
  ROUTE_INLET,
  ROUTE_OUTLET,
  ROUTE_SIZE,
  ROUTE_TO_SIDE,
  type Route,
  type Routes,
  type SenderRoutes,
  SHARES,
} from '../routes.ts';
import { type Arc, SOURCE } from './flow-network.ts';
import type { Grid } from './grid.ts';

/** One direction of a link. */
export interface LinkArc {
  readonly arc: number;
  readonly route: Route;
  /** The link's cells, and its row in the filter table. */
  readonly address: number;
  readonly filter: number;
  readonly isTwoWay: boolean;
  readonly isBack: boolean;
}

export interface Junction {
  readonly slot: Slot;
  readonly intake: Meter;
  readonly outflow: Meter;
  /** The arcs for what it holds, and for all that passes through it. */
  readonly stock: number;
  readonly through: number;
  readonly isFed: boolean;
}

/** A reserve or a feed that the grid draws on. */
export interface Supplier {
  readonly arc: number;
  readonly storage: Storage;
  readonly links: LinkArc[];
}

export interface Receiver {
  readonly vertex: number;
  readonly storage: Storage;
  /** For a reserve, its links into the grid. */
  readonly draws: readonly LinkArc[];
}

/** The receivers of one priority, in serving order, each with its links of that priority. */
export interface Tier {
  readonly isCharge: boolean;
  readonly claims: { readonly receiver: number; readonly links: LinkArc[] }[];
}

/**
 * A grid as vertices and arcs. A junction is two vertices, so that its rate is the capacity of the arc between them.
 * So is a side that has a limit. Links into one receiver meet in one vertex, since they share its room.
 */
export class GridGraph {
  readonly arcs: Arc[] = [];
  vertexCount = SOURCE + 1;
  readonly junctions: Junction[];
  readonly suppliers: Supplier[] = [];
  readonly receivers: Receiver[] = [];
  readonly tiers: Tier[] = [];
  /** Every link's arcs, and of those the ones that lead to no receiver. */
  readonly links: LinkArc[] = [];
  readonly inner: LinkArc[] = [];
  readonly sides: { readonly arc: number; readonly meter: Meter }[] = [];
  /** Suppliers of one rank at one junction, with nothing else to tell them apart. They give equal shares. */
  readonly equals: Supplier[][] = [];
  /** The last rank of what is fed in, and of the reserves after that. */
  readonly lastFeedRank: number;
  readonly lastRank: number;
  /** An index into `SHARES`. */
  readonly share: number;
  readonly storages: Storages;
  private readonly vertices = new Map<string, number>();

  constructor(
    grid: Grid,
    sender: SenderRoutes,
    private readonly compiled: Routes,
  ) {
    this.storages = compiled.storages;
    const shares = grid.junctions.map(({ settings }) => SHARES.indexOf(settings.share as (typeof SHARES)[number]));
    this.share = shares.find((share) => share > 0) ?? 0;

    const draws = this.between(sender.draws, sender.ties);
    const feedIntakes = [
      ...grid.intakes.values(),
      ...draws.flatMap(([, link]) => (link.reserveRole ? [] : link.intake)),
    ];
    const feedRanks = [...new Set(feedIntakes)].sort((first, second) => second - first);
    const reserveKey = ({ intake, priority }: LiveLink): string => `${intake} ${priority}`;
    const reserveRanks = [...new Set(draws.flatMap(([, link]) => (link.reserveRole ? reserveKey(link) : [])))];
    this.lastFeedRank = Math.max(0, feedRanks.length - 1);
    this.lastRank = this.lastFeedRank + reserveRanks.length;

    this.junctions = grid.junctions.map((node) => {
      const [{ slots, intake, outflow }] = node.stores.values();
      const stock = this.arc(
        SOURCE,
        this.vertex(node, 'in'),
        Math.max(0, feedRanks.indexOf(grid.intakes.get(node) ?? NaN)),
      );
      return {
        slot: slots[0],
        intake,
        outflow,
        isFed: grid.intakes.has(node),
        stock,
        through: this.arc(this.vertex(node, 'in'), this.vertex(node, 'out')),
      };
    });
    const drawsOf = this.addSuppliers(draws, (link) =>
      link.reserveRole
        ? this.lastFeedRank + 1 + reserveRanks.indexOf(reserveKey(link))
        : feedRanks.indexOf(link.intake),
    );
    // These come before the ties, so that a junction serves its own receivers before it passes anything on.
    this.addReceivers(this.between(sender.first, sender.draws), drawsOf);
    this.addTies(this.between(sender.ties, sender.end));
  }

  private between(first: Route, end: Route): [Route, LiveLink][] {
    return this.compiled.links
      .slice(first / ROUTE_SIZE, end / ROUTE_SIZE)
      .map((link, index) => [first + index * ROUTE_SIZE, link]);
  }

  private addSuppliers(
    draws: readonly [Route, LiveLink][],
    rankOf: (link: LiveLink) => number,
  ): Map<LiveNode, LinkArc[]> {
    const byVertex = new Map<number, Supplier>();
    const drawsOf = new Map<LiveNode, LinkArc[]>();
    for (const [route, link] of draws.toSorted(([, first], [, second]) => rankOf(first) - rankOf(second))) {
      const vertex = this.vertex(link.from, `gives ${link.outlets.map(({ name }) => name)}`);
      const supplier = byVertex.get(vertex) ?? {
        arc: this.arc(SOURCE, vertex, rankOf(link)),
        storage: this.compiled.routes[route + ROUTE_OUTLET],
        links: [],
      };
      byVertex.set(vertex, supplier);
      const made = this.linkArc(route, vertex, this.vertex(link.to, 'in'), false, rankOf(link));
      supplier.links.push(made);
      this.inner.push(made);
      append(drawsOf, link.from, made);
    }
    const alike = new Map<string, Supplier[]>();
    for (const [vertex, supplier] of byVertex) {
      this.suppliers.push(supplier);
      const [{ arc, route }, other] = supplier.links;
      const { tail, head, rank } = this.arcs[arc];
      if (!other && tail === vertex && !this.compiled.links[route / ROUTE_SIZE].settings.loss)
        append(alike, `${head} ${rank}`, supplier);
    }
    for (const group of alike.values()) if (group.length > 1) this.equals.push(group);
    return drawsOf;
  }

  private addReceivers(links: readonly [Route, LiveLink][], drawsOf: ReadonlyMap<LiveNode, LinkArc[]>): void {
    const indexOf = new Map<number, number>();
    let claims = new Map<number, Tier['claims'][number]>();
    links.forEach(([route, link], index) => {
      const isCharge = link.reserveRole === 'charge';
      const before = links[index - 1]?.[1];
      if (before?.priority !== link.priority || before.reserveRole !== link.reserveRole) {
        this.tiers.push({ isCharge, claims: [] });
        claims = new Map();
      }
      const vertex = this.vertex(link.to, `takes ${link.inlets.map(({ name }) => name)}`);
      const storage = this.compiled.routes[route + ROUTE_INLET];
      const receiver =
        indexOf.get(vertex) ??
        this.receivers.push({ vertex, storage, draws: (isCharge && drawsOf.get(link.to)) || [] }) - 1;
      indexOf.set(vertex, receiver);
      const claim = claims.get(receiver) ?? { receiver, links: [] };
      if (claim.links.length === 0) this.tiers[this.tiers.length - 1].claims.push(claim);
      claims.set(receiver, claim);
      claim.links.push(this.linkArc(route, this.vertex(link.from, 'out'), vertex, false));
    });
  }

  private addTies(ties: readonly [Route, LiveLink][]): void {
    for (const [route, link] of ties) {
      const directions = (link.isTwoWay ? [false, true] : [false]).filter((isBack) => sidesAllow(link, isBack));
      const made = directions.map((isBack) => {
        const [from, to] = isBack ? [link.to, link.from] : [link.from, link.to];
        return this.linkArc(route, this.vertex(from, 'out'), this.vertex(to, 'in'), isBack);
      });
      this.inner.push(...made);
      if (made.length === 2) [this.arcs[made[0].arc].twin, this.arcs[made[1].arc].twin] = [made[1].arc, made[0].arc];
    }
  }

  private linkArc(route: Route, tail: number, head: number, isBack: boolean, rank = 0): LinkArc {
    const { routes } = this.compiled;
    const { address, isTwoWay } = this.compiled.links[route / ROUTE_SIZE];
    const start = this.pastSide(tail, routes[route + (isBack ? ROUTE_TO_SIDE : ROUTE_FROM_SIDE)], 'out');
    const end = this.pastSide(head, routes[route + (isBack ? ROUTE_FROM_SIDE : ROUTE_TO_SIDE)], 'in');
    const made = {
      arc: this.arc(start, end, rank),
      route,
      address,
      filter: routes[route + ROUTE_FILTER],
      isTwoWay,
      isBack,
    };
    this.links.push(made);
    return made;
  }

  /** Where links meet that pass through one limited side of `vertex`. */
  private pastSide(vertex: number, meter: Meter, direction: 'in' | 'out'): number {
    if (meter === 0) return vertex;
    const count = this.vertexCount;
    const side = this.vertex({ index: vertex }, `side ${meter}`);
    if (side === count)
      this.sides.push({ arc: direction === 'in' ? this.arc(side, vertex) : this.arc(vertex, side), meter });
    return side;
  }

  private vertex({ index }: { readonly index: number }, role: string): number {
    const key = `${index} ${role}`;
    if (!this.vertices.has(key)) this.vertices.set(key, this.vertexCount++);
    return this.vertices.get(key) as number;
  }

  private arc(tail: number, head: number, rank = 0): number {
    return this.arcs.push({ tail, head, rank, twin: -1 }) - 1;
  }
}
