import type { EnergyUnit } from './energy-unit.ts';
import { ENERGY_UNITS } from './energy-unit.ts';
import type { FigureUnit } from './figure-unit.ts';
import { TICKS_PER_SECOND } from './medium.ts';
import type { Period } from './period.ts';
import { PERIODS } from './period.ts';

/** How the user likes to see rates, fluids and energy. */
export interface DisplayUnits {
  /** Without a choice, items read per minute and all else per tick. */
  readonly per?: Period;
  readonly fluid?: 'B' | 'mB';
  /** Absent for E. */
  readonly energy?: EnergyUnit;
}

// The locale is fixed, so that a screenshot, a table and a test read the same on every machine.
const FULL = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

/** Every whole digit, and up to two decimals or three that matter: `40,000`, `162.5`, `0.00123`. */
export function formatNumber(value: number): string {
  return (Math.abs(value) < 1 ? SMALL : FULL).format(value + 0);
}

/** For tight spaces: `9,999`, `12.3k`, `4M`. A billion is `G`, since `B` means buckets. */
export function formatCompact(value: number): string {
  const size = Math.abs(value);
  if (size < 10_000) return formatNumber(size >= 100 ? Math.round(value) : value);
  return COMPACT.format(value).replace('K', 'k').replace('B', 'G');
}

/** A share from 0 to 1. It reads `0%` or `100%` only when it is exactly that. */
export function formatPercent(share: number): string {
  const rounded = Math.round(share * 100);
  return `${share > 0 && share < 1 ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}

/** What to multiply a figure by, and the symbol to put after it: `E`, `mB/s`, `items/min`. */
export function displayUnit(unit: FigureUnit, display: DisplayUnits = {}): { scale: number; symbol: string } {
  const [counted, per] = unit.split('/');
  const { fluid = 'B', energy } = display;
  const symbol =
    { none: '', signal: '', stress: 'SU', energy: energy ?? 'E', fluid, item: 'items' }[counted] ?? counted;
  const scale = { fluid: fluid === 'mB' ? 1000 : 1, energy: 1 / ENERGY_UNITS[energy ?? 'FE'] }[counted] ?? 1;
  if (per === undefined) return { scale, symbol };
  const period = PERIODS[display.per ?? (counted === 'item' ? 'minute' : 'tick')];
  return { scale: scale * period.ticks, symbol: symbol + period.symbol };
}

/** An amount or a rate with its unit, and its limit if it has one: `32 E/t`, `12.3k / 40k E`, `1 item`. */
export function formatFigure(value: number, unit: FigureUnit, options: DisplayUnits & { limit?: number } = {}): string {
  const { scale, symbol } = displayUnit(unit, options);
  const figures = options.limit === undefined ? [value] : [value, options.limit];
  const text = figures.map((figure) => formatCompact(figure * scale)).join(' / ');
  const singular = text === '1' ? symbol.replace(/^(item|module|craft)s/, '$1') : symbol;
  return `${text} ${singular}`.trimEnd();
}

/** Game time, in tenths of a second that have fully passed: tick 412 is `0:20.6`, and tick 72,000 is `1:00:00.0`. */
export function formatClock(tick: number): string {
  const seconds = Math.floor(tick / TICKS_PER_SECOND);
  const tenths = Math.floor(((tick % TICKS_PER_SECOND) * 10) / TICKS_PER_SECOND);
  const minutes = Math.floor(seconds / 60);
  const twoDigits = (value: number): string => String(value % 60).padStart(2, '0');
  const start = minutes < 60 ? `${minutes}` : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`;
  return `${start}:${twoDigits(seconds)}.${tenths}`;
}
