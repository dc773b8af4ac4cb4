import type { Address } from '../../storage/cells.ts';
import type { NodeBuilder } from './node-builder.ts';
import type { Outcome } from './outcome.ts';

/** How a node that works in crafts is getting on. Crafts are those of all its parallel machines together. */
export interface Crafting {
  /** Crafts so far, with the share that is done of those under way. Without `pace`, only finished ones. */
  readonly done: () => number;
  /** What this tick added to `done`. */
  readonly pace?: () => number;
  /** Crafts per tick when nothing holds it up. */
  readonly fullPace: () => number;
  /** The time of one craft. */
  readonly ticks: () => number;
}

/** The crafting of `count` machines that count `progress` up to `ticks`, `batch` of them at a time. */
export function timedCrafting(
  { cells }: NodeBuilder,
  outcome: Outcome,
  cellsOf: { readonly crafts: Address; readonly progress: Address; readonly batch?: Address },
  ticks: () => number,
  count = 1,
): Crafting {
  const { crafts, progress, batch } = cellsOf;
  const step = (): number => (batch === undefined ? 1 : cells.get(batch)) / ticks();
  return {
    done: () => cells.get(crafts) + cells.get(progress) * step(),
    pace: () => (outcome.status === 'working' ? step() : 0),
    fullPace: () => count / ticks(),
    ticks,
  };
}
