import { expect, it } from 'vitest';
import { simulate } from '../testing/build-scenario.ts';

const hub = ['junction', { carries: 'item' }];
const chest = (...items) => ['chest', { items: items.map((item) => ({ item, count: 5 })) }];
const fast = (ends, settings) => [`${ends} item`, { rate: 64, interval: 1, ...settings }];

it('a junction takes only what gets past every filter on some way out, and is taken at its end', () => {
  const nodes = { in: chest('gravel', 'sand', 'dirt', 'coal'), a: hub, b: hub, oven: ['furnace'] };
  const links = [fast('in a'), fast('a b', { filter: ['gravel', 'sand', 'dirt'] }), fast('b a'), fast('b oven')];
  const report = simulate(nodes, links).at(20);
  expect(Object.keys(report.nodes.in.items)).toEqual(['minecraft:coal', 'minecraft:dirt', 'minecraft:gravel']);
  expect(report.nodes.oven.items).toEqual({ 'minecraft:sand': 5 });
});

it('a way out that is only switched off still counts, and what waited longest leaves first', () => {
  const links = [fast('in a'), ['a out item', { enabled: false }]];
  const run = simulate({ in: chest('sand', 'dirt'), a: hub, out: chest() }, links, {
    events: [{ tick: 10, link: 'a->out', set: { enabled: true } }],
  });
  expect(run.at(9).nodes.a.items).toEqual({ 'minecraft:dirt': 5, 'minecraft:sand': 5 });
  expect(run.at(10).nodes.out.items).toEqual({ 'minecraft:sand': 1 });
});

it('a stray fluid does not block a pipe junction', () => {
  const nodes = {
    a: ['supply', { carries: 'fluid', resource: 'lava' }],
    b: ['supply', { carries: 'fluid' }],
    hub: ['junction', { carries: 'fluid' }],
    tank: ['tank', { filter: ['water'] }],
  };
  expect(simulate(nodes, ['a hub fluid', 'b hub fluid', 'hub tank fluid']).at(10).nodes.tank.fluids).toEqual({
    'minecraft:water': '1',
  });
});
