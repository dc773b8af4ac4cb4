import { expect, it } from 'vitest';
import { productGroups } from './product-groups.ts';

const banksOf = (names) => names.split(' ').map((id) => ({ ids: [id], product: id }));
const linksOf = (pairs, carries = 'item') =>
  pairs.map((pair) => ({ id: pair, from: pair.split(' ')[0], to: pair.split(' ')[1], carries }));

const LINKS = [
  ...linksOf(['motor target', 'coil motor', 'shaft motor', 'wire coil', 'copper wire', 'rod shaft']),
  ...linksOf(['steel rod', 'steel coil', 'iron steel', 'steel slag']),
  ...linksOf(['grid wire', 'grid rod'], 'energy'),
];

it('groups each ingredient, and each shared product, with its own steps, supplies and surplus', () => {
  const groups = productGroups(banksOf('motor coil shaft wire rod steel'), LINKS);
  expect(Object.fromEntries(groups.map(({ label, nodes }) => [label, nodes.toSorted()]))).toEqual({
    motor: ['motor', 'target'],
    coil: ['coil', 'copper', 'wire'],
    shaft: ['rod', 'shaft'],
    steel: ['iron', 'slag', 'steel'],
  });
});

it('leaves a short plan ungrouped', () => {
  expect(productGroups(banksOf('motor coil shaft wire rod'), LINKS)).toEqual([]);
});
