import Fraction from 'fraction.js';
import type { FigureUnit } from '../../core/base/figure-unit.ts';
import { formatFraction } from '../../core/base/fluid-amount.ts';
import { type DisplayUnits, displayUnit, formatNumber } from '../../core/base/format.ts';
import { PERIODS } from '../../core/base/period.ts';
import { exactWords } from '../ui/exact-words.ts';
import { usePreferences } from './preferences.ts';

/** What the user chose. Where a key is absent, each view takes the unit that suits it. */
export function displayUnits(): DisplayUnits {
  return usePreferences.getState().units;
}

export function useDisplayUnits(): DisplayUnits {
  return usePreferences(({ units }) => units);
}

/** A figure with every whole digit, and its unit: `1,200 E/min`. */
export function fullFigure(value: number, unit: FigureUnit, units: DisplayUnits): string {
  const { scale, symbol } = displayUnit(unit, units);
  return `${formatNumber(value * scale)} ${symbol}`;
}

/** A setting's value with its unit. One that is per tick, such as `32 E/t`, is given in the chosen period if there is one. */
export function settingFigure(value: number, unit: string, { per = 'tick' }: DisplayUnits): string {
  const { ticks, symbol } = PERIODS[per];
  return unit.endsWith('/t')
    ? `${formatNumber(value * ticks)} ${unit.slice(0, -2)}${symbol}`
    : `${formatNumber(value)} ${unit}`.trim();
}

/** A report's exact buckets in the chosen unit, without its symbol: a third of a bucket is `333 1/3` mB. */
export function exactFluid(buckets: string, units: DisplayUnits): string {
  return exactWords(formatFraction(new Fraction(buckets).mul(displayUnit('fluid', units).scale)));
}
