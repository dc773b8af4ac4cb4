import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { DROPLETS_PER_BUCKET, formatFraction, parseFluidAmount } from './fluid-amount.ts';

const exact = (value) => formatFraction(parseFluidAmount(value));

test.each([
  [2, '2'],
  [0.1, '1/10'],
  [1e-7, '1/10000000'],
  [0.30000000000000004, '7500000000000001/25000000000000000'],
  ['1 + 3/4', '7/4'],
  ['-(1 + 3/4)', '-7/4'],
  ['1 1/2', '3/2'],
  ['-1 1/2', '-3/2'],
  ['1½ buckets', '3/2'],
  ['250 mB', '1/4'],
  ['250MB', '1/4'],
  ['1 500 mb', '3/2'],
  ['2 Bottles', '2/3'],
  ['27000 droplets', '1/3'],
  ['27k droplets', '1/3'],
  ['2kB', '2000'],
  ['1/10 B/t', '1/10'],
  ['2 B/s', '1/10'],
  ['0,125', '1/8'],
])('%j is exactly %s buckets', (value, buckets) => {
  expect(exact(value)).toBe(buckets);
});

test.each([
  ['1/0', '"1/0" divides by zero'],
  ['3 litres', '"3 litres" has an unknown unit; use buckets, mB, bottles or droplets'],
  ['250m', '"250m" could mean millions or mB; write e6 or mB'],
  [Number.NaN, 'NaN is not a number'],
  [1e300, 'is too large'],
])('%j is refused with its reason', (value, reason) => {
  expect(() => parseFluidAmount(value)).toThrow(reason);
});

test('any fraction, and any count of droplets, reads back as it was written', () => {
  const fractions = fc.tuple(fc.maxSafeInteger(), fc.integer({ min: 1 }));
  fc.assert(
    fc.property(fractions, ([numerator, denominator]) => {
      const value = new Fraction(BigInt(numerator), BigInt(denominator));
      expect(parseFluidAmount(formatFraction(value)).equals(value)).toBe(true);
      expect(parseFluidAmount(`${numerator} droplets`).mul(DROPLETS_PER_BUCKET).equals(BigInt(numerator))).toBe(true);
    }),
    { seed: 81 },
  );
});

const VECTORS = new URL('../../../shared/vectors/fluid-amount.jsonl', import.meta.url);

// The rows for toBase and splitBalanced are left out: a run never rounds, and it shares whole units by its own rules.
describe.skipIf(!existsSync(VECTORS))('LibBlockAttributes results (skipped without ../shared/vectors)', () => {
  const rows = (op) => {
    const all = readFileSync(VECTORS, 'utf8').trim().split('\n');
    const found = all.map((line) => JSON.parse(line)).filter((row) => row.op === op);
    expect(found.length).toBeGreaterThan(0);
    return found;
  };

  test('each text reads the same, or is refused by both', () => {
    for (const { text, result } of rows('parse')) {
      if (result === 'error') expect(() => parseFluidAmount(text), text).toThrow(RangeError);
      else expect(exact(text), text).toBe(result.replace(/\/1$/, ''));
    }
  });

  test.each(['add', 'sub', 'mul', 'div'])('%s gives the same', (op) => {
    for (const { a, b, result } of rows(op)) {
      expect(formatFraction(parseFluidAmount(a)[op](parseFluidAmount(b)))).toBe(result.replace(/\/1$/, ''));
    }
  });

  test('amounts compare the same', () => {
    for (const { a, b, result } of rows('compare')) {
      expect(parseFluidAmount(a).compare(parseFluidAmount(b))).toBe(result);
    }
  });
});
