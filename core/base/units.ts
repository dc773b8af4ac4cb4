import Fraction from 'fraction.js';
import { ENERGY_UNITS } from './energy-unit.ts';
import { TICKS_PER_SECOND } from './medium.ts';
import { NumberError, notANumber } from './number-syntax.ts';

export const DROPLETS_PER_BUCKET = 81_000;

/** The words that may follow a number, in lower case, each with its worth in the base unit. */
export interface Units {
  readonly words: ReadonlyMap<string, Fraction>;
  /** Advice for someone who typed another word. */
  readonly hint: string;
  /** The value is per tick, so `/s` and `/min` convert. */
  readonly perTick: boolean;
}

function wordsOf(worths: Readonly<Record<string, Fraction>>): Map<string, Fraction> {
  return new Map(Object.entries(worths).flatMap(([words, worth]) => words.split(' ').map((word) => [word, worth])));
}

const ONE = new Fraction(1);

const MULTIPLIERS = wordsOf({ k: new Fraction(1e3), m: new Fraction(1e6), g: new Fraction(1e9) });

const TICKS = wordsOf({
  't tick ticks': ONE,
  's sec second seconds': new Fraction(TICKS_PER_SECOND),
  'min minute minutes': new Fraction(TICKS_PER_SECOND * 60),
  'h hour hours': new Fraction(TICKS_PER_SECOND * 3600),
});

const BUCKETS = wordsOf({
  'b bucket buckets': ONE,
  'mb millibucket millibuckets': new Fraction(1, 1000),
  'bottle bottles': new Fraction(1, 3),
  'droplet droplets': new Fraction(1, DROPLETS_PER_BUCKET),
});

const ENERGY = wordsOf({
  'e rf': ONE,
  ...Object.fromEntries(Object.entries(ENERGY_UNITS).map(([unit, worth]) => [unit.toLowerCase(), new Fraction(worth)])),
});

export function fluidUnits(perTick: boolean): Units {
  return { words: BUCKETS, hint: 'use buckets, mB, bottles or droplets', perTick };
}

/** The units of a field that is labelled `unit`, such as `E/t`, `ticks` or `K`. */
export function unitsNamed(unit = ''): Units {
  const [name, per] = unit.toLowerCase().split(/ ?\/ ?| per /);
  const perTick = per === 't' || per === 'tick';
  if (name === 'ticks') return { words: TICKS, hint: 'use ticks, s, min or h', perTick };
  if (name === 'e') return { words: ENERGY, hint: `use ${unit}`, perTick };
  const words = new Map([name, name.replace(/s$/, '')].map((word) => [word, ONE]));
  return { words, hint: name ? `use ${unit}` : 'leave it out', perTick };
}

/** What to multiply by for a suffix such as `k`, `mb` or `ke/s`. A unit wins over a multiplier: `300 K` is kelvin. */
export function worthOf(suffix: string, units: Units): Fraction {
  const parts = /^ ?([^\d/().,^+-]*?)(?: ?(?:\/|\bper ) ?([a-z]+))?$/.exec(suffix);
  if (!parts) throw notANumber();
  const [, word, per] = parts;
  const worth = worthOfWord(word, units);
  if (!worth) throw new NumberError(`has an unknown unit; ${units.hint}`);
  if (per === undefined) return worth;
  const ticks = TICKS.get(per);
  if (!ticks) throw new NumberError('has an unknown unit of time; use /t, /s or /min');
  if (!units.perTick && !ticks.equals(ONE)) throw new NumberError('is a rate over time, which does not fit here');
  return worth.div(ticks);
}

function worthOfWord(word: string, { words }: Units): Fraction | undefined {
  if (word === '') return ONE;
  if (words.has(word)) return words.get(word);
  if (word === 'm' && (words === BUCKETS || words === TICKS)) {
    throw new NumberError(
      `could mean millions or ${words === TICKS ? 'minutes; write e6 or min' : 'mB; write e6 or mB'}`,
    );
  }
  // "ms" is not a million seconds.
  if (word === 'ms' && words === TICKS) return undefined;
  const unit = word.slice(1).trim();
  const worth = unit === '' ? ONE : words.get(unit);
  return worth && MULTIPLIERS.get(word[0])?.mul(worth);
}
