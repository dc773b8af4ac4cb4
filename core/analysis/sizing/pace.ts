import Fraction from 'fraction.js';
import { DROPLETS_PER_BUCKET, formatFraction } from '../../base/fluid-amount.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Settings } from '../../model/scenario.ts';
import { idOf, mediumOf } from './good.ts';
import type { Flow } from './plan.ts';

/** The most items, or ticks' worth, in one move of a metered link. More would not fit the receiver. */
const LARGEST_MOVE = 24;
/** The smallest move that is within this share of the flow is taken, since small moves run more evenly. */
const CLOSE_ENOUGH = 0.001;

/** Whole items or buckets per tick that carry a flow with room to spare, and a craft's worth at once. */
export function rateWithHeadroom(rate: Fraction): number {
  return LARGEST_MOVE * Math.ceil(2 * rate.valueOf());
}

/** Link settings that never hold back a flow of up to `rate`. */
export function unmetered({ good, rate }: Flow): Settings {
  return mediumOf(good) === 'item' ? { rate: rateWithHeadroom(rate), interval: 1 } : {};
}

/** Link settings that carry a flow exactly, or as little more as whole moves allow. */
export function metered({ good, rate }: Flow, catalog: Catalog): Settings {
  const isItem = mediumOf(good) === 'item';
  const units = isItem ? rate : rate.mul(DROPLETS_PER_BUCKET);
  const largest = isItem ? Math.min(LARGEST_MOVE, catalog.stackSize(idOf(good))) : LARGEST_MOVE;
  const moves = Array.from({ length: largest }, (_, index) => {
    const process = new Fraction(index + 1);
    return units.gte(1) ? [units.mul(process).ceil(), process] : [process, process.div(units).floor()];
  });
  const excesses = moves.map(([moved, ticks]) => moved.div(ticks).div(units).valueOf() - 1);
  const accepted = Math.max(CLOSE_ENOUGH, Math.min(...excesses));
  const [amount, interval] = moves[excesses.findIndex((excess) => excess <= accepted)];
  return {
    rate: isItem ? amount.valueOf() : formatFraction(amount.div(DROPLETS_PER_BUCKET)),
    interval: interval.valueOf(),
  };
}
