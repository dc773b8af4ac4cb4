import type Fraction from 'fraction.js';
import { readFluidAmount } from './typed-number.ts';

export { DROPLETS_PER_BUCKET } from './units.ts';

/** Exact buckets. Throws a `RangeError` with a plain reason; `readFluidAmount` returns the reason instead. */
export function parseFluidAmount(value: FluidAmount): Fraction {
  const typed = readFluidAmount(value, true);
  if (!typed.ok) throw new RangeError(typed.reason);
  return typed.value;
}

/** The reduced form that reports use: `"4"`, `"1/3"`, `"-7/4"`. */
export function formatFraction(value: Fraction): string {
  const numerator = value.s * value.n;
  return value.d === 1n ? `${numerator}` : `${numerator}/${value.d}`;
}
/** Buckets, exactly: a number such as `0.25`, or text such as `"1/3"` or `"250 mB"`. */
export type FluidAmount = number | string;
