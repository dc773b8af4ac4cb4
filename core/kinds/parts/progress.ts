import type { Address, Cells } from '../../storage/cells.ts';
import type { Crafting } from '../api/crafting.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import type { Outcome } from '../api/outcome.ts';

/** The ticks of work done by each of `count` machines that share their stores. The furthest on come first. */
export class Progress {
  private readonly cells: Cells;
  private readonly first: Address;
  /** The cell for how many were at work when any last was. */
  private readonly working: Address;

  constructor(
    node: NodeBuilder,
    private readonly count: number,
    resetBy?: readonly string[],
  ) {
    this.cells = node.cells;
    this.first = node.cell('progress', { size: count, resetBy });
    this.working = node.cell('working');
  }

  of(machine: number): number {
    return this.cells.values[this.first + machine];
  }

  /** The first `working` machines do a tick's work. Returns how many of them have then done `ticks`, and start afresh. */
  advance(working: number, ticks: number): number {
    const { first, count } = this;
    const { values } = this.cells;
    let done = 0;
    values[this.working] = working;
    for (let at = first; at < first + working; at++) if (++values[at] >= ticks) done++;
    if (done > 0) values.copyWithin(first, first + done, first + count).fill(0, first + count - done, first + count);
    return done;
  }

  /** `crafts` is the cell that counts the finished ones. */
  crafting(crafts: Address, outcome: Outcome, ticks: () => number): Crafting {
    const { cells, count } = this;
    const begun = (): number => {
      let total = 0;
      for (let machine = 0; machine < count; machine++) total += this.of(machine);
      return total;
    };
    return {
      done: () => cells.get(crafts) + begun() / ticks(),
      pace: () => (outcome.status === 'working' ? cells.get(this.working) / ticks() : 0),
      fullPace: () => count / ticks(),
      ticks,
    };
  }

  /** The machines from `start` up to `end` each lose `ticks` of their work. */
  fallBack(start: number, end: number, ticks: number): void {
    const { values } = this.cells;
    for (let at = this.first + start; at < this.first + end && values[at] > 0; at++)
      values[at] = Math.max(0, values[at] - ticks);
  }
}
