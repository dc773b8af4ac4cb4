import { expect, test } from 'vitest';
import { search } from './search.ts';

const bestMatches = (entries, query) => search(entries, query, ({ words }) => words);

test('the very name comes first, then its start, its inside and the other words', () => {
  const entries = [
    { name: 'Vat', words: 'Tank' },
    { name: 'Big tank' },
    { name: 'Pump' },
    { name: 'Tank 2' },
    { name: 'Tank' },
  ];
  expect(bestMatches(entries, ' TANK').map(({ name }) => name)).toEqual(['Tank', 'Tank 2', 'Big tank', 'Vat']);
  expect(bestMatches(entries, 'tank big')).toEqual([{ name: 'Big tank' }]);
});
