import Fraction from 'fraction.js';
import { expect, it } from 'vitest';
import { simulate } from '../../testing/build-scenario.ts';
import { builtInRegistry } from './index.ts';

/** For each kind: its settings, what it is fed, and the media that are taken from it. */
const SET_UPS = {
  generator: [{}, ['item oak_planks'], ['energy']],
  solar: [{ dayLength: 300 }, [], ['energy']],
  thermal: [{}, ['fluid lava'], ['energy']],
  turbine: [{}, ['fluid tickworks:steam'], ['energy']],
  'mod-generator': [{ generatorType: 'stove' }, ['item stick'], ['energy']],
  charger: [{ portion: 900 }, ['item tickworks:battery_cell', 'energy'], ['item']],
  pump: [{ energyCost: 600 }, ['energy'], ['fluid']],
  filler: [{}, ['item bucket', 'fluid water'], ['item']],
  emptier: [{}, ['item lava_bucket'], ['item', 'fluid']],
  burner: [{}, ['item stick'], ['heat']],
  furnace: [{ variant: 'blast' }, ['item raw_iron', 'heat'], ['item']],
  boiler: [{}, ['fluid water', 'item stick'], ['fluid']],
  machine: [{ recipe: 'tickworks:press_iron_plate' }, ['item iron_ingot', 'energy'], ['item']],
  supply: [{}, [], ['energy']],
};

function delivered(kind, count) {
  const [settings, feeds, products] = SET_UPS[kind];
  const nodes = { maker: [kind, { ...settings, count }] };
  const pace = (carries) => (carries === 'item' ? { rate: 999, interval: 1 } : {});
  const links = [];
  for (const [index, [carries, resource]] of feeds.map((feed) => feed.split(' ')).entries()) {
    nodes[`feed${index}`] = ['supply', { carries, resource, rate: 99_999 }];
    links.push([`feed${index} maker ${carries}`, pace(carries)]);
  }
  for (const carries of products) {
    nodes[carries] = ['sink', { carries }];
    links.push([`maker ${carries} ${carries}`, pace(carries)]);
  }
  const report = simulate(nodes, links, { generatorTypes: [{ id: 'stove', output: 7, energyPerBurnTick: 3 }] }).at(601);
  return products.map((carries) => new Fraction(report.nodes[carries].used));
}

const SOURCES = ['kinetic-wheel', 'kinetic-windmill', 'kinetic-engine', 'kinetic-motor'];

it('every kind that makes or converts has a count', () => {
  const counted = builtInRegistry.kinds.filter(({ fields }) => fields.count).map(({ id }) => id);
  expect(new Set(counted)).toEqual(new Set([...Object.keys(SET_UPS), ...SOURCES, 'kinetic-alternator']));
});

it.each(SOURCES)('seventy of the kind %s carry seventy times the load of one', (kind) => {
  const fed = (count) => {
    const feeds = { 'kinetic-engine': ['fluid', 'heat'], 'kinetic-motor': ['energy'] }[kind] ?? [];
    const supplies = feeds.map((carries) => [
      carries,
      ['supply', { carries, rate: 99_999, ...(carries === 'fluid' && { resource: 'water' }) }],
    ]);
    const nodes = {
      ...Object.fromEntries(supplies),
      maker: [kind, { count }],
      load: ['kinetic-alternator', { count }],
    };
    return simulate(nodes, [...feeds.map((carries) => `${carries} maker ${carries}`), 'maker load rotation']).at(5)
      .nodes.load;
  };
  const one = fed(1);
  expect(one.stressCapacity).toBeGreaterThan(0);
  expect(fed(70)).toMatchObject({ stress: 70 * one.stress, stressCapacity: 70 * one.stressCapacity });
});

it.each(Object.keys(SET_UPS))('seventy of the kind %s deliver seventy times as much as one', (kind) => {
  const one = delivered(kind, 1);
  expect(one.every((amount) => amount.gt(0))).toBe(true);
  expect(delivered(kind, 70).map(String)).toEqual(one.map((amount) => String(amount.mul(70))));
});

it('furnaces start as their ore arrives, and only those at work burn heat', () => {
  const nodes = {
    ore: ['chest', { items: [{ item: 'sand', count: 3 }] }],
    oven: ['furnace', { count: 8, fuel: { item: 'coal' } }],
  };
  const run = simulate(nodes, ['ore oven item']);
  expect([200, 208, 216].map((tick) => run.at(tick).nodes.oven.crafts)).toEqual([1, 2, 3]);
  expect(run.report().ledger.heat).toMatchObject({ used: 600, lost: 0 });
});
