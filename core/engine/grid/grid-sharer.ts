import type { Cells } from '../../storage/cells.ts';
import type { FairShares } from '../fair-shares.ts';
import type { Route } from '../routes.ts';
import { EVEN, FAIR } from '../sharer.ts';
import type { FlowNetwork } from './flow-network.ts';
import type { Router } from './router.ts';

/** With losses, what can be delivered depends on who gets it. This many tries come close enough to even. */
const MOST_TRIES = 4;

/** Divides what a grid can deliver among the receivers of one priority. */
export class GridSharer {
  /** The claims, in serving order: each one's vertex, first link and want. */
  private readonly vertices: Int32Array;
  private readonly routes: Int32Array;
  private readonly wants: Float64Array;
  private count = 0;
  private lastRank = 0;
  /** By claim: what it is being tried with, and what it has got for good. */
  private readonly grants: Float64Array;
  readonly got: Float64Array;
  /** The claims, rearranged so that each group that is shared out together is one stretch. */
  private readonly order: Int32Array;
  private readonly spare: Int32Array;
  /** The groups that are still to do: start, end, budget and tries of each. */
  private readonly groups: Float64Array;
  private readonly saved: Float64Array;

  constructor(
    private readonly cells: Cells,
    private readonly network: FlowNetwork,
    private readonly router: Router,
    private readonly shares: FairShares,
    mostClaims: number,
  ) {
    const [whole, exact] = [() => new Int32Array(mostClaims), () => new Float64Array(mostClaims)];
    [this.vertices, this.routes, this.order, this.spare] = [whole(), whole(), whole(), whole()];
    [this.wants, this.grants, this.got] = [exact(), exact(), exact()];
    this.groups = new Float64Array(4 * (mostClaims + 1));
    this.saved = new Float64Array(network.flow.length);
  }

  /** Claims are numbered from 0, as they are made. */
  claim(vertex: number, route: Route, want: number): void {
    this.vertices[this.count] = vertex;
    this.routes[this.count] = route;
    this.got[this.count] = 0;
    this.wants[this.count++] = want;
  }

  /** Routes the claims from arcs up to `lastRank`, fills in `got`, and starts a new list. `lastFeedRank` leaves reserves out. */
  share(policy: number, lastRank: number, lastFeedRank: number): void {
    const { order, wants } = this;
    let count = 0;
    for (let claim = 0; claim < this.count; claim++) if (wants[claim] > 0) order[count++] = claim;
    this.count = 0;
    this.lastRank = lastRank;
    if (count === 0) return;
    if (policy === FAIR) this.shareFairly(count);
    else if (policy === EVEN) this.shareEvenly(count, lastFeedRank);
    else for (let at = 0; at < count; at++) this.topUp(at, at + 1, Infinity);
  }

  private shareEvenly(count: number, lastFeedRank: number): void {
    const { network, order, saved, got } = this;
    const held = network.supplyLeft(lastFeedRank);
    saved.set(network.flow);
    this.topUp(0, count, Infinity);
    let deliverable = 0;
    for (let at = 0; at < count; at++) {
      deliverable += got[order[at]];
      got[order[at]] = 0;
    }
    network.flow.set(saved);
    this.topUp(0, count, Math.floor(Math.max(held, deliverable) / count));
  }

  /**
   * Tries even shares of the most that there could be. If some cannot be delivered, the claims behind the bottleneck
   * share what does get through it, and the others share the rest.
   */
  private shareFairly(count: number): void {
    const { network, cells, groups, saved } = this;
    let pending = this.addGroup(0, 0, count, network.supplyLeft(this.lastRank), 1);
    while (pending > 0) {
      pending -= 4;
      const start = groups[pending];
      const end = groups[pending + 1];
      const budget = groups[pending + 2];
      const tries = groups[pending + 3];
      if (end - start === 1) {
        this.topUp(start, end, Infinity);
        continue;
      }
      saved.set(network.flow);
      // Whose turn it is for a left-over unit moves on only if this try stands.
      cells.begin();
      const isShort = this.deliver(start, end, this.grant(start, end, budget)) > 0;
      const middle = isShort && tries < MOST_TRIES ? this.putUnreachedFirst(start, end) : start;
      if (cells.settle(middle === start)) {
        this.keep(start, end);
        continue;
      }
      let through = 0;
      for (let at = start; at < middle; at++) through += this.delivered(this.order[at]);
      for (let at = start; at < end; at++) network.demand[this.vertices[this.order[at]]] = 0;
      network.flow.set(saved);
      if (middle < end) pending = this.addGroup(pending, middle, end, budget - through, 1);
      if (through > 0) pending = this.addGroup(pending, start, middle, through, middle < end ? 1 : tries + 1);
    }
    if (network.isLossy) this.topUp(0, count, Infinity);
  }

  private addGroup(at: number, start: number, end: number, budget: number, tries: number): number {
    const { groups } = this;
    groups[at] = start;
    groups[at + 1] = end;
    groups[at + 2] = budget;
    groups[at + 3] = tries;
    return budget > 0 ? at + 4 : at;
  }

  /** Fills in `grants` with fair shares of `budget`, and returns their sum. */
  private grant(start: number, end: number, budget: number): number {
    const { shares, order } = this;
    for (let at = start; at < end; at++) {
      shares.active[at - start] = this.routes[order[at]];
      shares.wants[at - start] = this.wants[order[at]];
    }
    const total = shares.grantFairly(shares.active[0], end - start, budget);
    for (let at = start; at < end; at++) this.grants[order[at]] = shares.grants[at - start];
    return total;
  }

  /** Routes all that it can of what these still want, but no more than `most` for each. */
  private topUp(start: number, end: number, most: number): void {
    const { order, grants } = this;
    let total = 0;
    for (let at = start; at < end; at++) {
      grants[order[at]] = Math.min(most, this.wants[order[at]] - this.got[order[at]]);
      total += grants[order[at]];
    }
    this.deliver(start, end, total);
    this.keep(start, end);
  }

  /** Returns how much of the grants could not be routed. */
  private deliver(start: number, end: number, total: number): number {
    const { order, network } = this;
    for (let at = start; at < end; at++) network.demand[this.vertices[order[at]]] = this.grants[order[at]];
    return this.router.meetDemand(total, this.lastRank);
  }

  private delivered(claim: number): number {
    return this.grants[claim] - this.network.demand[this.vertices[claim]];
  }

  private keep(start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const claim = this.order[at];
      this.got[claim] += this.delivered(claim);
      this.network.demand[this.vertices[claim]] = 0;
    }
  }

  /** Moves the claims that can get no more to the front, keeping their order, and returns where the others begin. */
  private putUnreachedFirst(start: number, end: number): number {
    const { order, spare } = this;
    let middle = start;
    let reached = 0;
    for (let at = start; at < end; at++) {
      if (this.network.wasReached(this.vertices[order[at]])) spare[reached++] = order[at];
      else order[middle++] = order[at];
    }
    for (let index = 0; index < reached; index++) order[middle + index] = spare[index];
    return middle;
  }
}
