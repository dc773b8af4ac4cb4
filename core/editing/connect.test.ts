import { expect, it } from 'vitest';
import { Simulation } from '../engine/simulation.ts';
import { builtInRegistry } from '../kinds/built-in/index.ts';
import { scenarioOf } from '../testing/build-scenario.ts';
import { feedMissing, powerAll } from './connect.ts';
import { placeMissing } from './layout/layout.ts';
import { productionPlan } from './layout/testing/production-plan.ts';

const ALL = new Set<string>();
const pairs = ({ links }) => links.map(({ from, to }) => `${from} ${to}`);

function reportAt(scenario, tick) {
  const simulation = new Simulation(scenario);
  simulation.advance(tick);
  return simulation.report();
}

it('makes a heap of unlinked machines into a factory that runs', () => {
  const plan = productionPlan(30);
  const heap = placeMissing({ ...plan, nodes: plan.nodes.filter(({ kind }) => kind === 'machine'), links: [] });
  const fed = feedMissing(powerAll(heap, ALL, builtInRegistry).scenario, ALL, builtInRegistry).scenario;
  expect(fed.nodes).toHaveLength(plan.nodes.length - 1);
  expect(reportAt(fed, 2000).nodes.n0.crafts).toBeGreaterThan(5);
  for (const connect of [powerAll, feedMissing]) expect(connect(fed, ALL, builtInRegistry).ok).toBe(false);
});

it('powers only the selection, from the source that is in it', () => {
  const scenario = placeMissing(
    scenarioOf({ gen: ['generator'], cell: ['battery'], a: ['sink'], b: ['sink'] }, ['gen cell']),
  );
  expect(pairs(powerAll(scenario, new Set(['cell', 'a']), builtInRegistry).scenario)).toEqual(['gen cell', 'cell a']);
});

it('powers more modules than a source has links for', () => {
  const modules = Object.fromEntries(Array.from({ length: 20 }, (_, id) => [`m${id}`, ['module']]));
  const { nodes } = reportAt(powerAll(placeMissing(scenarioOf(modules)), ALL, builtInRegistry).scenario, 1);
  expect(Object.values(nodes).filter(({ powered }) => powered)).toHaveLength(20);
});

it('gives furnaces one supply of fuel, and more of what they start with', () => {
  const furnace = ['furnace', { input: { item: 'raw_iron' } }];
  const fed = feedMissing(placeMissing(scenarioOf({ a: furnace, b: furnace })), ALL, builtInRegistry).scenario;
  expect(fed.nodes.slice(2).map(({ label }) => label)).toEqual(['Raw Iron', 'Coal']);
  expect(reportAt(fed, 650).nodes.b.crafts).toBe(3);
});
