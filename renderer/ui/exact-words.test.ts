import { expect, test } from 'vitest';
import { exactWords } from './exact-words.ts';

test.each([
  [Number.MAX_SAFE_INTEGER, '9,007,199,254,740,991'],
  ['4000', '4,000'],
  ['201/100', '2.01'],
  ['4/3', '1 1/3'],
  ['-1/81000', '-1/81000'],
])('%s reads as %s', (amount, words) => {
  expect(exactWords(amount)).toBe(words);
});
