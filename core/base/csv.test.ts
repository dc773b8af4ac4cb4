import { expect, it } from 'vitest';
import { csvLine } from './csv.ts';

it.each([
  ['=1+1', "'=1+1"],
  ['+A1', "'+A1"],
  ['-A1', "'-A1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =A1', "'  =A1"],
  ['＝A1', "'＝A1"],
  ['a;=A1', `"a;'=A1"`],
  ['a\n=A1', `"a\n'=A1"`],
  ['Press, "old"', '"Press, ""old"""'],
  ['a-b', 'a-b'],
])('writes the label %j as text', (label, written) => {
  expect(csvLine([label])).toBe(`${written}\r\n`);
});

it('leaves numbers as numbers, and what is absent empty', () => {
  expect(csvLine([-3, NaN, 0.25])).toBe('-3,,0.25\r\n');
});
