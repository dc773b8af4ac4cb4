import { expect, test } from 'vitest';
import { readScenario } from '../read.ts';
import { plainBlanks } from './blanks.ts';

const LONG = '  \u00a0'.repeat(400);

test.each([
  ['a text', `"a${LONG}b"`],
  ['a text with an escaped quote', `"a\\"${LONG}b"`],
  ['a line comment', `// "${LONG}`],
  ['a block comment', `/* "\n${LONG} /*/`],
])('blanks in %s stay, and those after it do not', (_, kept) => {
  expect(plainBlanks(`${kept}\n\u00a0\u3000 1`)).toBe(`${kept}\n   1`);
});

test('a long run of blanks becomes a comment of its length', () => {
  expect(plainBlanks(`[${' \t'.repeat(500)}]`)).toBe(`[ /*${' '.repeat(995)}*/]`);
});

test('a stray slash before a long run of blanks is still an error', () => {
  const { problems } = readScenario(`{"format":"tickworks","version":1,/${LONG}"name":"kept"\n}`);
  expect(problems).toMatchObject([{ line: 1, column: 35 }]);
});

test('a file padded with blanks reads the same, and its errors keep their columns', () => {
  const file = (blanks, version) =>
    `{"format":"tickworks","name":"a${LONG}b",\n${blanks}"version":${version}}${blanks}`;
  expect(readScenario(file(LONG, 1))).toMatchObject({ ok: true, scenario: { name: `a${LONG}b` } });
  expect(readScenario(file(LONG, 1))).toEqual(readScenario(file('', 1)));
  expect(readScenario(file(LONG, 'one')).problems).toMatchObject([{ line: 2, column: LONG.length + 11 }]);
  expect(readScenario(LONG).problems).toMatchObject([{ message: 'The file is empty.' }]);
});
