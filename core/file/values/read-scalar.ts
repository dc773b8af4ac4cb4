import Fraction from 'fraction.js';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import { DROPLETS_PER_BUCKET, formatFraction } from '../../base/fluid-amount.ts';
import { quote } from '../../base/problem.ts';
import { folded, suggestOrList } from '../../base/spelling.ts';
import { readFluidAmount, readNumber, readWhole, type Typed } from '../../base/typed-number.ts';
import type { Choice, Field } from '../../kinds/api/field.ts';
import type { ReadContext } from './read-context.ts';
import { valueSchema } from './value-schema.ts';

const FLAG_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

function typedWith<Value>(
  raw: unknown,
  reading: ReadContext,
  read: (input: string | number) => Typed<Value>,
): Value | undefined {
  if (typeof raw !== 'string' && typeof raw !== 'number') return reading.error(`${quote(raw)} is not a number.`);
  const typed = read(raw);
  return typed.ok ? typed.value : reading.error(`${typed.reason}.`);
}

export function readFlag(raw: unknown, reading: ReadContext): boolean | undefined {
  const flag = typeof raw === 'object' ? undefined : FLAG_WORDS.get(String(raw).trim().toLowerCase());
  return flag ?? reading.error(`${quote(raw)} is neither true nor false.`);
}

export function readText(raw: unknown, reading: ReadContext): string | undefined {
  if (typeof raw === 'object') return reading.error(`${quote(raw)} is not text.`);
  if (Number.isNaN(raw)) return reading.error('NaN is not a number.');
  if (typeof raw === 'number' && Math.abs(raw) > Number.MAX_SAFE_INTEGER) {
    return reading.error(`${raw} is too large to keep exactly; put it in double quotes.`);
  }
  return String(raw);
}

export function readFigure(
  described: Field & { type: 'whole' | 'number' },
  raw: unknown,
  reading: ReadContext,
): number | undefined {
  const read = described.type === 'whole' ? readWhole : readNumber;
  const value = typedWith(raw, reading, (input) => read(input, described.unit));
  if (value === undefined) return undefined;
  const checked = valueSchema(described).safeParse(value);
  return checked.success ? value + 0 : reading.error(checked.error.issues[0].message);
}

/** A number where one is exact and no fraction was typed, else a reduced fraction: the same in every locale. */
export function readAmount(raw: unknown, perTick: boolean, reading: ReadContext): FluidAmount | undefined {
  const buckets = typedWith(raw, reading, (input) => readFluidAmount(input, perTick));
  if (!buckets) return undefined;
  if (buckets.lt(0)) return reading.error(`${quote(raw)} is too small; the least is 0.`);
  const unitsPerBucket = new Fraction(buckets.d).lcm(DROPLETS_PER_BUCKET);
  if (unitsPerBucket.gt(Number.MAX_SAFE_INTEGER) || unitsPerBucket.mul(buckets).gt(Number.MAX_SAFE_INTEGER)) {
    const advice = buckets.d > 1000n ? ' Use fewer decimals, or a fraction such as "1/3".' : '';
    return reading.error(`${quote(raw)} is too large or too fine to count exactly.${advice}`);
  }
  if (typeof raw === 'number') return raw + 0;
  const decimal = readFluidAmount(buckets.valueOf());
  const isFraction = buckets.d > 1n && /\d ?\/ ?\d/.test(raw as string);
  return !isFraction && decimal.ok && decimal.value.equals(buckets) ? buckets.valueOf() : formatFraction(buckets);
}

/** By its value or by its words on screen. */
export function readChoice(choices: readonly Choice[], raw: unknown, reading: ReadContext): string | undefined {
  if (choices.some(({ value }) => value === raw)) return raw as string;
  const text = readText(raw, reading);
  if (text === undefined) return undefined;
  const word = folded(text);
  const chosen =
    choices.find(({ value }) => folded(value) === word) ?? choices.find(({ label }) => folded(label) === word);
  const values = choices.map(({ value }) => value);
  return chosen?.value ?? reading.error(`${quote(raw)} is not a choice here.${suggestOrList(text, values)}`);
}
