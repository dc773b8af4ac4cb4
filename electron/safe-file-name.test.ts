import { expect, test } from 'vitest';
import { safeFileName } from './safe-file-name.ts';

test.each([
  ['Coal plant v1.2.json', 'Coal plant v1.2.json'],
  ['../in/out: "A"\n.png', '-in-out- -A--.png'],
  ['.json', 'Untitled.json'],
  ['con.tickworks', 'con-.tickworks'],
  ['..', 'Untitled'],
  ['Aux.json', 'Aux-.json'],
  [`${'🔥'.repeat(300)}.svg`, `${'🔥'.repeat(60)}.svg`],
])('the suggestion %j becomes one plain name', (suggestion, name) => {
  expect(safeFileName(suggestion)).toBe(name);
});
