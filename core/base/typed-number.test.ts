import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFluidAmount, readNumber, readWhole } from './typed-number.ts';

test.each([
  ['1,5', 1.5],
  ['162.', 162],
  ['.5', 0.5],
  ['1.000', 1],
  ['1234,567', 1234.567],
  ['40k', 40_000],
  ['1.5 M', 1_500_000],
  ['1 000', 1000],
  ['1\u202f000\u00a0000', 1_000_000],
  ['1,000,000', 1_000_000],
  ['1.000.000', 1_000_000],
  ['1,000.5', 1000.5],
  ['1.000,5', 1000.5],
  ['1’000', 1000],
  ['1_000', 1000],
  ['1E3', 1000],
  ['25e-2', 0.25],
  ['1 1/2', 1.5],
  ['1 000 1/2', 1000.5],
  ['1 500/3', 500],
  [' +7 ', 7],
  ['−3', -3],
  ['１２', 12],
  ['80%', 0.8],
])('%j reads as %d', (text, value) => {
  expect(readNumber(text)).toEqual({ ok: true, value });
});

test.each([
  ['32 e/T', 'E/t', 32],
  ['640 E/s', 'E/t', 32],
  ['1200 per min', 'E/t', 1],
  ['40kE', 'E', 40_000],
  ['1e', 'E', 1],
  ['300 K', 'K', 300],
  ['2 min', 'ticks', 2400],
  ['1 module', 'modules', 1],
  ['9007199254740991', undefined, Number.MAX_SAFE_INTEGER],
])('%j in a field of %s reads as %d', (text, unit, value) => {
  expect(readWhole(text, unit)).toEqual({ ok: true, value });
});

test.each([
  ['1,000', '"1,000" could mean 1000 or 1; write the one you mean'],
  ['2,500 E', '"2,500 E" could mean 2500 or 2.5; write the one you mean'],
  [' ', 'a number is needed'],
  [1.5, '1.5 is not a whole number'],
  ['1 2', '"1 2" is not a number'],
  ['1,00,0', '"1,00,0" is not a number'],
  ['10²', '"10²" is not a number'],
  ['0x10', '"0x10" is not a number'],
  ['(1 + 2', '"(1 + 2" has a bracket that is not closed'],
  ['5 mB', '"5 mB" has an unknown unit; use E'],
  ['5 E/s', '"5 E/s" is a rate over time, which does not fit here'],
  ['9007199254740992', '"9007199254740992" is too large'],
  ['1e999999', '"1e999999" is too large'],
  ['1e-999999', '"1e-999999" is too small'],
])('%j is refused with its reason', (input, reason) => {
  expect(readWhole(input, 'E')).toEqual({ ok: false, reason });
});

test('a very long text is refused without being read or repeated', () => {
  expect(readWhole('('.repeat(1e6))).toEqual({ ok: false, reason: `"${'('.repeat(32)}…" is too long to be a number` });
});

test('a whole number as any locale prints it reads as itself, or is refused as ambiguous', () => {
  const locales = fc.constantFrom('en-US', 'fr-FR', 'de-CH', 'sv-SE', 'pl-PL');
  fc.assert(
    fc.property(fc.oneof(fc.maxSafeInteger(), fc.nat(2e6)), locales, (value, locale) => {
      const typed = readWhole(value.toLocaleString(locale));
      if (locale === 'en-US' && Math.abs(value) >= 1e3 && Math.abs(value) < 1e6)
        expect(typed.reason).toMatch(/could mean/);
      else expect(typed).toEqual({ ok: true, value });
    }),
    { seed: 20, numRuns: 500 },
  );
});

test('any text gives a finite value or a reason, and never throws', () => {
  const pieces = fc.constantFrom(...'0123456789.,  /+-()ek%½_', '000', 'mb', '/s', 'e40', '__proto__');
  const texts = fc.oneof(fc.string({ unit: pieces, maxLength: 12 }), fc.string({ unit: 'binary' }), fc.double());
  fc.assert(
    fc.property(texts, (text) => {
      for (const typed of [readWhole(text, 'E/t'), readNumber(text), readFluidAmount(text, true)]) {
        if (typed.ok) expect(Math.abs(Number(typed.value))).toBeLessThanOrEqual(2 ** 53);
        else expect(typed.reason).toMatch(/^.+ (is|has|could|divides) /s);
      }
    }),
    { seed: 20, numRuns: 3000 },
  );
});
