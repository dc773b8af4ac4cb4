import { leastToSend, lostOf } from '../loss.ts';

/** The vertex that every supply comes from. */
export const SOURCE = 0;

export interface Arc {
  readonly tail: number;
  readonly head: number;
  /** It is used only for what arcs of lower rank cannot bring. */
  readonly rank: number;
  /** The arc the other way that may not carry while this one does, or -1. */
  twin: number;
}

/**
 * Whole-number flow along arcs with capacities and losses, found by augmenting along shortest paths.
 * One search serves every vertex that it reaches, so a round costs one pass over the network however many want something.
 * Each vertex passes on exactly what arrives.
 */
export class FlowNetwork {
  /** By arc. `flow` is what is sent, and `capacity` limits that. */
  readonly capacity: Float64Array;
  readonly flow: Float64Array;
  readonly loss: Float64Array;
  readonly owed: Float64Array;
  /** By vertex: what it still asks for. */
  readonly demand: Float64Array;
  /** Whether any arc has a loss. */
  isLossy = false;

  private readonly ranks: Int32Array;
  readonly twins: Int32Array;
  /** The steps from a vertex run from `firstStep[vertex]`. A step is an arc, or `~arc` to take flow back along it. */
  private readonly firstStep: Int32Array;
  private readonly steps: Int32Array;
  private readonly stepEnds: Int32Array;
  /** The last search: its vertices in the order found, and for each the step to it and its parent's place. */
  private readonly found: Int32Array;
  private readonly stepTo: Int32Array;
  private readonly parent: Int32Array;
  /** The place at which its way leaves the source. */
  private readonly origin: Int32Array;
  private foundCount = 0;
  private readonly foundIn: Float64Array;
  private searches = 0;
  /** By place in the search: what it and all beyond it need, what that takes from its parent, and what it has got. */
  private readonly need: Float64Array;
  private readonly ask: Float64Array;
  private readonly have: Float64Array;

  constructor(vertexCount: number, arcs: readonly Arc[]) {
    const byArc = (): Float64Array => new Float64Array(arcs.length);
    const byVertex = (): Float64Array => new Float64Array(vertexCount);
    [this.capacity, this.flow, this.loss, this.owed] = [byArc(), byArc(), byArc(), byArc()];
    [this.demand, this.foundIn] = [byVertex(), byVertex()];
    [this.need, this.ask, this.have] = [byVertex(), byVertex(), byVertex()];
    this.found = new Int32Array(vertexCount);
    this.stepTo = new Int32Array(vertexCount);
    this.parent = new Int32Array(vertexCount);
    this.origin = new Int32Array(vertexCount);
    this.ranks = Int32Array.from(arcs, ({ rank }) => rank);
    this.twins = Int32Array.from(arcs, ({ twin }) => twin);

    const from = Array.from({ length: vertexCount }, (): number[] => []);
    for (const [arc, { tail }] of arcs.entries()) from[tail].push(arc);
    for (const [arc, { tail, head }] of arcs.entries()) if (tail !== SOURCE) from[head].push(~arc);
    this.steps = Int32Array.from(from.flat());
    this.stepEnds = this.steps.map((step) => (step < 0 ? arcs[~step].tail : arcs[step].head));
    this.firstStep = new Int32Array(vertexCount + 1);
    for (const [vertex, own] of from.entries()) this.firstStep[vertex + 1] = this.firstStep[vertex] + own.length;
  }

  /** What comes out of an arc into which `sent` goes. */
  arriving(arc: number, sent: number): number {
    return this.loss[arc] === 0 ? sent : sent - lostOf(sent, this.loss[arc], this.owed[arc]);
  }

  /** What the source could still give by arcs up to this rank, whether or not it can get anywhere. */
  supplyLeft(lastRank: number): number {
    let total = 0;
    for (let at = 0; at < this.firstStep[SOURCE + 1]; at++) {
      const arc = this.steps[at];
      if (this.ranks[arc] <= lastRank) total += this.capacity[arc] - this.flow[arc];
    }
    return total;
  }

  /** Whether the last search, if it found nothing that asks, could have brought more to this vertex. */
  wasReached(vertex: number): boolean {
    return this.foundIn[vertex] === this.searches;
  }

  /**
   * Finds shortest ways from the source, and says whether any leads to a vertex that asks for something.
   * It stops once it has found `wanted`, and goes no further from a supply that what it has found would use up.
   */
  search(lastRank: number, wanted: number): boolean {
    const { capacity, flow, demand, ranks, twins, firstStep, steps, stepEnds, found, foundIn, stepTo, parent, need } =
      this;
    const search = ++this.searches;
    let count = 1;
    let asked = 0;
    const { origin, have: unspoken } = this;
    foundIn[SOURCE] = search;
    for (let place = 0; place < count; place++) {
      const vertex = found[place];
      need[place] = demand[vertex];
      if (place > 0 && parent[place] === 0) {
        origin[place] = place;
        unspoken[place] = capacity[stepTo[place]] - flow[stepTo[place]];
      } else origin[place] = origin[parent[place]];
      if (demand[vertex] > 0) {
        asked += demand[vertex];
        unspoken[origin[place]] -= demand[vertex];
      }
      if (asked >= wanted || (place > 0 && unspoken[origin[place]] <= 0)) continue;
      for (let at = firstStep[vertex], end = firstStep[vertex + 1]; at < end; at++) {
        const next = stepEnds[at];
        if (foundIn[next] === search) continue;
        const step = steps[at];
        if (step < 0) {
          if (flow[~step] === 0) continue;
        } else if (
          flow[step] >= capacity[step] ||
          ranks[step] > lastRank ||
          (twins[step] >= 0 && flow[twins[step]] > 0)
        )
          continue;
        foundIn[next] = search;
        found[count] = next;
        stepTo[count] = step;
        parent[count++] = place;
      }
    }
    this.foundCount = count;
    return asked > 0;
  }

  /**
   * Marks in `marks` the vertices past the last search from which one that is marked could be reached,
   * if the arcs that `isWidened` names had no limit.
   */
  markUpstream(marks: Uint8Array, isWidened: Uint8Array): void {
    const { capacity, flow, firstStep, steps, stepEnds, stepTo: queue } = this;
    let count = 0;
    for (let vertex = 0; vertex < marks.length; vertex++) if (marks[vertex] === 1) queue[count++] = vertex;
    for (let place = 0; place < count; place++) {
      for (let at = firstStep[queue[place]]; at < firstStep[queue[place] + 1]; at++) {
        const step = steps[at];
        const before = stepEnds[at];
        const isOpen = step < 0 ? flow[~step] < capacity[~step] || isWidened[~step] === 1 : flow[step] > 0;
        if (!isOpen || marks[before] === 1 || this.wasReached(before)) continue;
        marks[before] = 1;
        queue[count++] = before;
      }
    }
  }

  /** Sends what it can along the last search's tree, and returns how much demand that met. */
  augment(): number {
    const { capacity, flow, demand, found, stepTo, parent, need, ask, have, foundCount } = this;
    for (let place = foundCount - 1; place > 0; place--) {
      if (need[place] === 0) continue;
      const step = stepTo[place];
      if (step < 0) {
        const sent = flow[~step];
        need[place] = Math.min(need[place], sent);
        ask[place] = this.arriving(~step, sent) - this.arriving(~step, sent - need[place]);
      } else {
        ask[place] = Math.min(capacity[step] - flow[step], this.extraToSend(step, need[place]));
      }
      need[parent[place]] += ask[place];
    }

    let met = 0;
    have[0] = Infinity;
    for (let place = 1; place < foundCount; place++) {
      have[place] = 0;
      if (need[place] === 0) continue;
      const step = stepTo[place];
      const given = Math.min(have[parent[place]], ask[place]);
      have[parent[place]] -= given;
      const got =
        step < 0 ? this.takeBack(~step, given, given === ask[place] ? need[place] : 0) : this.send(step, given);
      const kept = Math.min(got, demand[found[place]]);
      demand[found[place]] -= kept;
      have[place] = got - kept;
      met += kept;
    }
    return met;
  }

  /** How much more must go into an arc for `more` to arrive. */
  extraToSend(arc: number, more: number): number {
    const { flow, loss, owed } = this;
    return loss[arc] === 0 ? more : leastToSend(this.arriving(arc, flow[arc]) + more, loss[arc], owed[arc]) - flow[arc];
  }

  /** Returns how much more arrives. */
  send(arc: number, more: number): number {
    const before = this.flow[arc];
    this.flow[arc] += more;
    return this.loss[arc] === 0 ? more : this.arriving(arc, before + more) - this.arriving(arc, before);
  }

  /** Has `less` fewer arrive, and returns what that saves the tail: `saving`, if that is known. */
  private takeBack(arc: number, less: number, saving: number): number {
    const sent = this.flow[arc];
    const saved =
      saving > 0 || less === 0
        ? saving
        : sent - leastToSend(this.arriving(arc, sent) - less, this.loss[arc], this.owed[arc]);
    this.flow[arc] -= saved;
    return saved;
  }
}
