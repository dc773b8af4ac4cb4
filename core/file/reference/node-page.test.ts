import { expect, test } from 'vitest';
import { builtInRegistry } from '../../kinds/built-in/index.ts';
import { nodePage } from './node-page.ts';

const SETTING_ROW = /^\| ([^|]+): `[^|]+\| [^|]+\| [^|]+\| ([^|]*)\|$/gm;
const wordsOf = (text: string): string[] => text.toLowerCase().match(/\w+/g) ?? [];

test('the meaning of every setting adds at least three words to its label', () => {
  const page = nodePage(builtInRegistry);
  const rows = [...page.matchAll(SETTING_ROW)];
  const tables = page.split('\n\n').filter((block) => block.startsWith('| Setting |'));
  expect(rows).toHaveLength(tables.flatMap((table) => table.split('\n').slice(2)).length);
  expect(rows.length).toBeGreaterThan(100);

  const thin = rows.filter(
    ([, label, meaning]) => wordsOf(meaning).filter((word) => !wordsOf(label).includes(word)).length < 3,
  );
  expect(thin.map(([row]) => row)).toEqual([]);
});
