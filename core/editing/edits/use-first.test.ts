import { expect, it } from 'vitest';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { isUsedFirst, toggleUseFirst } from '../use-first.ts';
import { drawLink } from './links.ts';
import { moveLink, splitLink } from './rewire.ts';

const nodes = {
  coal: ['supply'],
  wind: ['supply'],
  a: ['junction'],
  b: ['junction'],
  c: ['junction'],
  cell: ['battery'],
};
const grid = scenarioOf(nodes, [['coal a', { intake: 2 }], 'wind b', ['a b', { twoWay: true }]]);
const ends = (from, to) => ({ from, to, carries: 'energy' });

it('using a link first puts it ahead of every feed of its grid, and doing so again makes it their equal', () => {
  const first = toggleUseFirst(grid, grid.links[1]).scenario;
  expect(first.links.map((link) => isUsedFirst(first, link))).toEqual([false, true, false]);
  expect(toggleUseFirst(first, first.links[1]).scenario.links[1].intake).toBe(2);
});

it('a link is drawn two-way between junctions, and nowhere else', () => {
  const twoWay = (from, to) => drawLink(grid, ends(from, to)).scenario.links.at(-1).twoWay;
  expect([twoWay('b', 'c'), twoWay('b', 'cell')]).toEqual([true, undefined]);
});

it('a two-way link stays so when it is moved or split, as far as it can', () => {
  const twoWay = ({ scenario }) => scenario.links.slice(2).map((link) => link.twoWay);
  expect(twoWay(moveLink(grid, 'a->b', ends('a', 'cell')))).toEqual([undefined]);
  expect(twoWay(splitLink(grid, 'a->b', ends('a', 'c'), ends('c', 'b')))).toEqual([true, true]);
  expect(twoWay(splitLink(grid, 'a->b', ends('a', 'cell'), ends('cell', 'b')))).toEqual([undefined, undefined]);
});
