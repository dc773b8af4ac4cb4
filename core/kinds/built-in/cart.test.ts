import { expect, it } from 'vitest';
import { simulate } from '../../testing/build-scenario.ts';

it('a cart leaves by its rule, travels for its time, and keeps its cargo in the ledger', () => {
  const stops = [
    { station: 'a', leave: 'full', travel: 10 },
    { station: 'b', leave: 'empty', travel: 5 },
  ];
  const station = ['station', { carries: 'energy' }];
  const run = simulate(
    {
      s: ['supply', { rate: 25 }],
      a: station,
      b: station,
      cart: ['cart', { carries: 'energy', capacity: 100, stops }],
      load: ['sink', { rate: 50 }],
    },
    ['s a', 'b load'],
  );
  expect(run.at(4).nodes.cart).toMatchObject({ status: 'travelling', energy: 100 });
  expect(run.at(14).ledger.energy).toMatchObject({ made: 100, used: 0, stored: 100 });
  expect(run.at(16).nodes).toMatchObject({ load: { used: 100 }, cart: { status: 'travelling' } });
  expect(run.at(22).nodes.cart.energy).toBe(25);
});

it('a cart waits until nothing has moved for a while', () => {
  const stops = [{ station: 'a', wait: 10 }, { station: 'b' }];
  const run = simulate(
    {
      ore: ['chest', { items: [{ item: 'sand', count: 3 }] }],
      a: ['station'],
      b: ['station'],
      cart: ['cart', { stops }],
    },
    ['ore a item'],
  );
  expect([run.at(26).nodes.cart.status, run.at(27).nodes.cart.status]).toEqual(['docked', 'travelling']);
});

it('a cart without stations says that it is not set up', () => {
  expect(simulate({ cart: ['cart'] }).at(1).nodes.cart.status).toBe('not-set-up');
});
