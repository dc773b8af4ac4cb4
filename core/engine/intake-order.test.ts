import { expect, it } from 'vitest';
import { simulate } from '../testing/build-scenario.ts';

const supply = (rate) => ['supply', { rate }];
const sink = (rate) => ['sink', { rate }];
const first = (ends) => [ends, { intake: 1 }];
const movedAfter = (ticks, nodes, links) =>
  Object.values(simulate(nodes, links).at(ticks).links).map(({ moved }) => moved);

it('a higher intake goes first, though it is at the end of a longer chain', () => {
  const nodes = { a: supply(50), z: supply(15), cell: ['battery'], load: sink(20) };
  expect(movedAfter(10, nodes, ['a load', 'z cell', first('cell load')])).toEqual([50, 150, 150]);
});

it('two receivers may prefer opposite senders', () => {
  const nodes = { a: supply(30), b: supply(30), x: sink(20), y: sink(20) };
  expect(movedAfter(1, nodes, [first('a y'), 'a x', first('b x'), 'b y'])).toEqual([20, 0, 20, 0]);
});

it('a receiver may prefer what comes by way of a node that its other sender feeds', () => {
  const nodes = { a: supply(30), hub: ['junction', { rate: 12 }], load: sink(20) };
  expect(movedAfter(1, nodes, ['a hub', first('hub load'), 'a load'])).toEqual([12, 12, 8]);
});

it('a junction whose link must wait still draws on its reserve for it', () => {
  const nodes = {
    cell: ['battery', { energy: 999 }],
    hub: ['junction'],
    side: ['junction', { rate: 5 }],
    load: sink(20),
  };
  const links = ['cell hub', 'hub cell', 'hub side', first('side load'), 'hub load'];
  expect(movedAfter(10, nodes, links)).toEqual([200, 0, 50, 50, 150]);
});

it('orders items too', () => {
  const chest = ['chest', { items: [{ item: 'sand', count: 64 }] }];
  const nodes = { a: chest, b: chest, bin: ['chest', { slots: 1 }] };
  expect(
    movedAfter(1, nodes, [
      ['a bin item', { rate: 40 }],
      ['b bin item', { rate: 40, intake: 1 }],
    ]),
  ).toEqual([24, 40]);
});

it('has a junction draw on tanks in order, whatever fluid they hold', () => {
  const tank = ['tank', { fluid: 'lava', amount: 1 }];
  const nodes = {
    a: tank,
    b: tank,
    hub: ['junction', { carries: 'fluid' }],
    drain: ['sink', { carries: 'fluid', rate: '1/20' }],
  };
  const links = ['a hub fluid', 'hub a fluid', first('b hub fluid'), 'hub b fluid', 'hub drain fluid'];
  expect(movedAfter(30, nodes, links)).toEqual(['1/2', '0', '1', '0', '3/2']);
});
