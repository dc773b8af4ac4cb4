import { type Cells, TICK } from '../../storage/cells.ts';
import { allowance, METER_LIMIT, metered } from '../../storage/meter.ts';
import type { Resource } from '../../storage/resources.ts';
import { AMOUNT, RESOURCE, type Slot } from '../../storage/slot.ts';
import type { FairShares } from '../fair-shares.ts';
import {
  CONDITION,
  ENABLED,
  INTERVAL,
  LAST_AMOUNT,
  LAST_TICK,
  LOSS,
  LOSS_OWED,
  RATE,
  WENT_BACK,
} from '../live-link.ts';
import { FlowNetwork } from './flow-network.ts';
import type { GridGraph, LinkArc, Receiver, Tier } from './grid-graph.ts';
import { GridSharer } from './grid-sharer.ts';
import { Router } from './router.ts';

/** Works out what each arc of a grid is to carry of one fluid, or of energy. It moves nothing. */
export class GridSolver {
  readonly network: FlowNetwork;
  /** By receiver. */
  readonly delivered: Float64Array;
  /** By arc: 1 for a link that limits what the grid delivers. */
  readonly overloaded: Uint8Array;
  private readonly room: Float64Array;
  /** By arc: 1 for a link that may carry now, if only its rate allows. */
  private readonly isLive: Uint8Array;
  /** The arcs of the links that have a rate. */
  private readonly limited: Int32Array;
  private readonly leadsToLack: Uint8Array;
  private readonly sharer: GridSharer;

  constructor(
    private readonly graph: GridGraph,
    private readonly cells: Cells,
    private readonly shares: FairShares,
  ) {
    this.network = new FlowNetwork(graph.vertexCount, graph.arcs);
    this.delivered = new Float64Array(graph.receivers.length);
    this.room = new Float64Array(graph.receivers.length);
    this.overloaded = new Uint8Array(graph.arcs.length);
    this.isLive = new Uint8Array(graph.arcs.length);
    this.limited = Int32Array.from(
      graph.links.flatMap(({ arc, address }) => (cells.get(address + RATE) < Infinity ? arc : [])),
    );
    this.leadsToLack = new Uint8Array(graph.vertexCount);
    this.sharer = new GridSharer(cells, this.network, new Router(this.network, graph), shares, graph.receivers.length);
    for (const { arc, address } of graph.links) this.network.loss[arc] = cells.get(address + LOSS);
    this.network.isLossy = this.network.loss.some((loss) => loss > 0);
  }

  /** `supplies` names, for each supplier, the slot that it would give from, or 0. */
  solve(sample: Slot, supplies: Int32Array): void {
    const { graph, network } = this;
    const resource = this.cells.values[sample + RESOURCE] | 0;
    network.flow.fill(0);
    this.delivered.fill(0);
    this.overloaded.fill(0);
    this.measure(resource, supplies);
    // One more than there is, so that a receiver without a limit is seen to lack something.
    const most = network.supplyLeft(graph.lastRank) + 1;
    for (let index = 0; index < graph.receivers.length; index++)
      this.room[index] = graph.storages.room(graph.receivers[index].storage, sample, most);

    this.serve(resource, false, graph.lastRank);
    this.evenOutSuppliers();
    // Reserves are charged only from what was fed in, and never while they give.
    this.serve(resource, true, graph.lastFeedRank);
  }

  /** Sets the capacities. Links to receivers stay shut until their priority's turn. */
  private measure(resource: Resource, supplies: Int32Array): void {
    const { junctions, suppliers, sides, inner, tiers, storages } = this.graph;
    const { capacity } = this.network;
    const { values } = this.cells;
    for (let index = 0; index < junctions.length; index++) {
      const { slot, intake, outflow, stock, through } = junctions[index];
      capacity[stock] = values[slot + RESOURCE] === resource ? values[slot + AMOUNT] : 0;
      capacity[through] = values[intake + METER_LIMIT] - metered(values, outflow);
    }
    for (let index = 0; index < suppliers.length; index++) {
      const { arc, storage } = suppliers[index];
      capacity[arc] = supplies[index] === 0 ? 0 : storages.available(storage, supplies[index], Infinity);
    }
    for (let index = 0; index < sides.length; index++)
      capacity[sides[index].arc] = Math.max(0, allowance(values, sides[index].meter));
    for (let index = 0; index < inner.length; index++) this.open(inner[index], resource);
    for (const { claims } of tiers) {
      for (const { links } of claims) {
        for (const { arc } of links) capacity[arc] = this.isLive[arc] = 0;
      }
    }
  }

  /** Sets a link's capacity, and returns it. One that has carried on this tick may carry more, but only the same way. */
  private open({ arc, address, filter, isTwoWay, isBack }: LinkArc, resource: Resource): number {
    const { values } = this.cells;
    const gap = values[TICK] - values[address + LAST_TICK];
    const isReady =
      gap === 0 ? !isTwoWay || (values[address + WENT_BACK] === 1) === isBack : gap >= values[address + INTERVAL];
    const isLive =
      isReady && values[address + CONDITION] === ENABLED && this.graph.storages.filters[filter + resource] === 1;
    const capacity = isLive ? values[address + RATE] - (gap === 0 ? values[address + LAST_AMOUNT] : 0) : 0;
    this.isLive[arc] = isLive ? 1 : 0;
    this.network.capacity[arc] = capacity;
    this.network.owed[arc] = values[address + LOSS_OWED];
    return capacity;
  }

  /** Serves either the receivers or the reserves, priority by priority, and notes which links held that back. */
  private serve(resource: Resource, isCharge: boolean, lastRank: number): void {
    const { graph, sharer, delivered, room } = this;
    let isShort = false;
    for (const tier of graph.tiers) {
      if (tier.isCharge !== isCharge) continue;
      const { claims } = tier;
      for (let index = 0; index < claims.length; index++) {
        const { receiver, links } = claims[index];
        if (this.hasGiven(graph.receivers[receiver])) room[receiver] = 0;
        let most = 0;
        for (let at = 0; at < links.length; at++) most += this.open(links[at], resource);
        sharer.claim(
          graph.receivers[receiver].vertex,
          links[0].route,
          Math.min(most, room[receiver] - delivered[receiver]),
        );
      }
      sharer.share(graph.share, lastRank, graph.lastFeedRank);
      for (let index = 0; index < claims.length; index++) {
        const { receiver } = claims[index];
        delivered[receiver] += sharer.got[index];
        isShort ||= delivered[receiver] < room[receiver];
      }
    }
    if (isShort && this.network.supplyLeft(lastRank) > 0) this.findOverloads(isCharge, lastRank);
  }

  private hasGiven({ draws }: Receiver): boolean {
    const { values } = this.cells;
    for (let index = 0; index < draws.length; index++) {
      if (this.network.flow[draws[index].arc] > 0 || values[draws[index].address + LAST_TICK] === values[TICK])
        return true;
    }
    return false;
  }

  /** A link is overloaded when it is full, more could reach it, and beyond it something goes short. */
  private findOverloads(isCharge: boolean, lastRank: number): void {
    const { graph, network, isLive, leadsToLack, limited } = this;
    const { capacity, flow } = network;
    let isAnyFull = false;
    for (let at = 0; at < limited.length && !isAnyFull; at++)
      isAnyFull = isLive[limited[at]] === 1 && flow[limited[at]] >= capacity[limited[at]];
    if (!isAnyFull) return;

    network.search(lastRank, Infinity);
    leadsToLack.fill(0);
    for (const tier of graph.tiers) if (tier.isCharge === isCharge) this.markLacking(tier);
    network.markUpstream(leadsToLack, isLive);
    for (const arc of limited) {
      if (isLive[arc] === 0 || flow[arc] < capacity[arc]) continue;
      const { tail, head, rank } = graph.arcs[arc];
      if (leadsToLack[head] === 1 && rank <= lastRank && network.wasReached(tail)) this.overloaded[arc] = 1;
    }
  }

  private markLacking({ claims }: Tier): void {
    for (let index = 0; index < claims.length; index++) {
      const { receiver } = claims[index];
      const { vertex } = this.graph.receivers[receiver];
      if (this.delivered[receiver] < this.room[receiver] && !this.network.wasReached(vertex))
        this.leadsToLack[vertex] = 1;
    }
  }

  private evenOutSuppliers(): void {
    const { capacity, flow } = this.network;
    const { active, wants, grants } = this.shares;
    for (const group of this.graph.equals) {
      let total = 0;
      let count = 0;
      for (const { arc, links } of group) {
        total += flow[arc];
        active[count] = links[0].route;
        wants[count] = Math.min(capacity[arc], capacity[links[0].arc]);
        if (wants[count] > 0) count++;
      }
      if (total === 0) continue;
      this.shares.grantFairly(group[0].links[0].route, count, total);
      let index = 0;
      for (const { arc, links } of group) {
        if (index < count && active[index] === links[0].route) flow[arc] = flow[links[0].arc] = grants[index++];
      }
    }
  }
}
