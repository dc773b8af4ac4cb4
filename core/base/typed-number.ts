import Fraction from 'fraction.js';
import { NumberError, NumberScanner, notANumber, plainSpelling } from './number-syntax.ts';
import { fluidUnits, type Units, unitsNamed, worthOf } from './units.ts';

/** A value, or why there is none: `"1,000" could mean 1000 or 1; write the one you mean`. */
export type Typed<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly reason: string };

const MAX_LENGTH = 120;
const MAX_QUOTED = 32;

function readExact(input: string | number, units: Units): Fraction {
  if (Number.isSafeInteger(input)) return new Fraction(BigInt(input));
  if (input === Infinity || input === -Infinity) throw new NumberError('is too large');
  // The shortest text that names a double is what its author wrote, so 0.1 is exactly a tenth.
  const text = String(input);
  if (text.length > MAX_LENGTH) throw new NumberError('is too long to be a number');
  if (text.trim() === '') throw notANumber();
  const scanner = new NumberScanner(plainSpelling(text));
  const value = scanner.sum().mul(worthOf(scanner.rest, units));
  if (value.abs().gt(Number.MAX_SAFE_INTEGER)) throw new NumberError('is too large');
  return value;
}

function attempt<Value>(input: string | number, read: () => Value): Typed<Value> {
  try {
    return { ok: true, value: read() };
  } catch (error) {
    if (!(error instanceof NumberError)) throw error;
    const text = String(input).trim();
    if (text === '') return { ok: false, reason: 'a number is needed' };
    const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
    return { ok: false, reason: `${typeof input === 'string' ? JSON.stringify(short) : short} ${error.message}` };
  }
}

/**
 * A safe integer, of either sign, from `40k`, `1 000`, `1e3` or `32 E/t`.
 * `unit` is the field's own. It may follow the number; with `…/t`, `640/s` converts, and with `ticks`, `2 min` does.
 */
export function readWhole(input: string | number, unit?: string): Typed<number> {
  if (Number.isSafeInteger(input)) return { ok: true, value: (input as number) + 0 };
  return attempt(input, () => {
    const value = readExact(input, unitsNamed(unit));
    if (value.d !== 1n) throw new NumberError('is not a whole number');
    return Number(value.s * value.n);
  });
}

/** Like `readWhole`, for values that need not be whole: `1,5`, `1 1/2`, `80%`. */
export function readNumber(input: string | number, unit?: string): Typed<number> {
  return attempt(input, () => {
    if (typeof input === 'number' && Math.abs(input) <= Number.MAX_SAFE_INTEGER) return input;
    const units = unitsNamed(unit);
    const words = unit ? units.words : new Map([['%', new Fraction(1, 100)]]);
    return readExact(input, { ...units, words }).valueOf();
  });
}

/**
 * Exact buckets, of either sign, from `0.1`, `1 + 3/4`, `250mb`, `2 bottles` or `27000 droplets`.
 * With `perTick`, `2 B/s` converts; keep `formatFraction` of the result then, and not the text.
 */
export function readFluidAmount(input: string | number, perTick = false): Typed<Fraction> {
  return attempt(input, () => readExact(input, fluidUnits(perTick)));
}
