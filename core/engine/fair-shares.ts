import type { Cells } from '../storage/cells.ts';
import { TURN } from './live-link.ts';
import { ROUTE_CELLS, ROUTE_SIZE, type Route } from './routes.ts';

/** Scratch lists for one priority of one sender: the links that want something, what each wants, and what each gets. */
export class FairShares {
  readonly active: Int32Array;
  readonly wants: Float64Array;
  readonly grants: Float64Array;

  constructor(
    private readonly cells: Cells,
    private readonly routes: Int32Array,
  ) {
    const size = routes.length / ROUTE_SIZE;
    this.active = new Int32Array(size);
    this.wants = new Float64Array(size);
    this.grants = new Float64Array(size);
  }

  /** Fills `grants` to an even level, which small wants raise for the rest, and returns their sum. */
  grantFairly(tier: Route, count: number, budget: number): number {
    const { wants, grants } = this;
    let left = budget;
    let unmet = count;
    let level = 0;
    for (let index = 0; index < count; index++) grants[index] = 0;
    for (let before = 0; unmet > 0 && unmet !== before; ) {
      before = unmet;
      level = Math.floor(left / unmet);
      for (let index = 0; index < count; index++) {
        if (grants[index] > 0 || wants[index] > level) continue;
        grants[index] = wants[index];
        left -= wants[index];
        unmet--;
      }
    }
    if (unmet === 0) return budget - left;
    for (let index = 0; index < count; index++) if (grants[index] === 0) grants[index] = level;
    if (left > level * unmet) this.rotate(tier, count, left - level * unmet);
    return budget;
  }

  /** Hands out single units to links that want more, starting after the last one that was handed one. */
  private rotate(tier: Route, count: number, units: number): void {
    const { active, wants, grants } = this;
    const { values } = this.cells;
    const turn = this.routes[tier + ROUTE_CELLS] + TURN;
    let index = 0;
    while (index < count && active[index] - tier < values[turn]) index++;
    for (let left = units; left > 0; index++) {
      if (index === count) index = 0;
      if (grants[index] === wants[index]) continue;
      grants[index]++;
      left--;
      values[turn] = active[index] - tier + ROUTE_SIZE;
    }
  }
}
