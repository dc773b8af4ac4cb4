import { expect, it } from 'vitest';
import { simulate } from '../../testing/build-scenario.ts';
import { overclocked } from '../parts/overclock.ts';

const recipe = (more) => ({
  recipes: [{ id: 'r', ticks: 10, inputs: [{ item: 'sand' }], outputs: [{ item: 'glass' }], ...more }],
});
const machine = (settings) => ['machine', { recipe: 'r', items: [{ item: 'sand', count: 64 }], ...settings }];

it('overclocks by Tech Reborn’s figures', () => {
  const table = [0, 1, 2, 3, 4].map((count) => Object.values(overclocked({ ticks: 200, energy: 2 }, count)));
  expect(table).toEqual([
    [200, 2],
    [150, 3],
    [100, 6],
    [50, 10],
    [2, 18],
  ]);
});

it('runs as many parallel machines as have inputs, and pays for those alone', () => {
  const run = simulate(
    { s: ['supply'], m: machine({ count: 4, items: [{ item: 'sand', count: 6 }] }) },
    ['s m'],
    recipe({ energy: 2 }),
  );
  expect(run.at(10).nodes.m.crafts).toBe(4);
  expect([run.at(20).nodes.m.crafts, run.at(20).ledger.energy.used]).toEqual([6, 120]);
});

it('needs a catalyst but never uses it up', () => {
  const rest = recipe({ inputs: [{ item: 'sand' }, { item: 'demo:mould', chance: 0 }] });
  const run = simulate(
    {
      bare: machine(),
      m: machine({
        items: [
          { item: 'sand', count: 5 },
          { item: 'demo:mould', count: 1 },
        ],
      }),
    },
    [],
    rest,
  );
  expect(run.at(50).nodes.bare.status).toBe('starved');
  expect(run.at(50).nodes.m.items).toEqual({ 'demo:mould': 1, 'minecraft:glass': 5 });
});

it('has ledger rows for a recipe’s goods before any has come', () => {
  const { ledger } = simulate({ m: machine({ items: [] }) }, [], recipe()).at(1);
  expect(Object.keys(ledger)).toEqual(['energy', 'heat', 'minecraft:glass', 'minecraft:sand']);
});

it('rolls chances repeatably with a seed, and differently with another', () => {
  const made = (seed) => {
    const rest = { ...recipe({ ticks: 1, inputs: [], outputs: [{ item: 'glass', chance: 0.3 }] }), seed };
    return simulate(
      { m: machine({ items: [] }), out: ['sink', { carries: 'item' }] },
      [['m out item', { interval: 1 }]],
      rest,
    ).at(10_000).ledger['minecraft:glass'].made;
  };
  expect(made(undefined)).toBe(3000);
  expect(made(1)).toBe(made(1));
  expect(made(1)).not.toBe(made(2));
  expect(Math.abs(made(1) - 3000)).toBeLessThan(150);
});
