import Fraction from 'fraction.js';
import { DROPLETS_PER_BUCKET, formatFraction } from '../../amounts/fluid-amount.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import type { Settings } from '../../scenario/scenario.ts';
import { idOf, mediumOf } from './good.ts';
import type { Flow } from './plan.ts';

/** The most items, or ticks' worth, in one move of a metered link. More would not fit the receiver. */
const LARGEST_MOVE = 24;

/** Whole items or buckets per tick that carry a flow with room to spare. */
export function ample(rate: Fraction): number {
  return Math.ceil(2 * rate.valueOf());
}

/** Link settings that never hold a flow back. */
export function unmetered({ good, rate }: Flow): Settings {
  return mediumOf(good) === 'item' ? { rate: ample(rate), interval: 1 } : {};
}

/** Link settings that carry a flow exactly, or as little more as whole moves allow. */
export function metered({ good, rate }: Flow, catalog: Catalog): Settings {
  const isItem = mediumOf(good) === 'item';
  const units = isItem ? rate : rate.mul(DROPLETS_PER_BUCKET);
  const largest = isItem ? Math.min(LARGEST_MOVE, catalog.stackSize(idOf(good))) : LARGEST_MOVE;
  const moves = Array.from({ length: largest }, (_, index) => {
    const step = new Fraction(index + 1);
    return units.gte(1) ? [units.mul(step).ceil(), step] : [step, step.div(units).floor()];
  });
  const [amount, interval] = moves.reduce((best, move) =>
    move[0].div(move[1]).lt(best[0].div(best[1])) ? move : best,
  );
  return {
    rate: isItem ? amount.valueOf() : formatFraction(amount.div(DROPLETS_PER_BUCKET)),
    interval: interval.valueOf(),
  };
}
