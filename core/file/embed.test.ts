import { expect, it } from 'vitest';
import { removeParts } from '../editing/edits.ts';
import { Simulation } from '../engine/simulation.ts';
import type { CatalogData } from '../model/catalog/catalog-data.ts';
import type { Scenario } from '../model/scenario.ts';
import { load, ZINC_MOD } from '../packs/testing/small-packs.ts';
import { embedPacks } from './embed.ts';
import { readScenario } from './read.ts';
import { writeScenario } from './write.ts';

function read(text: string, packs?: CatalogData): Scenario {
  const result = readScenario(text, { packs });
  if (!result.ok) throw new Error(result.problems[0].message);
  return result.scenario;
}

const file = (rest: object) => JSON.stringify({ format: 'tickworks', version: 1, ...rest });
const ids = (list: readonly { id: string }[] = []) => list.map(({ id }) => id);
const grinder = {
  id: 'm',
  kind: 'machine',
  settings: { recipe: 'zinc:grind', energy: 100, items: [{ item: 'zinc:ore' }] },
};
const furnace = { id: 'f', kind: 'furnace', settings: { fuel: { item: 'zinc:peat' } } };
const LINE = { nodes: [grinder, furnace], links: [{ from: 'm', to: 'f', carries: 'item' }] };

it('embeds just what a line can come to need, so that it runs without the pack', async () => {
  const scenario = read(writeScenario(read(file(LINE), (await load(ZINC_MOD)).data)));
  expect(ids(scenario.recipes)).toEqual(['zinc:grind', 'zinc:smelt']);
  expect(ids(scenario.tags)).toEqual(['c:dusts/zinc', 'c:ores/zinc']);
  expect(ids(scenario.items)).toEqual(['zinc:dust', 'zinc:ingot', 'zinc:ore', 'zinc:peat']);
  const simulation = new Simulation(scenario);
  simulation.advance(420);
  expect(simulation.report().nodes.f.items).toEqual({ 'zinc:ingot': 2 });
});

it('changes nothing the second time, and takes out what is no longer used', async () => {
  const { data } = await load(ZINC_MOD);
  const scenario = read(writeScenario(read(file(LINE), data)));
  expect(embedPacks(scenario, data)).toBe(scenario);
  expect(embedPacks(removeParts(scenario, { nodes: ['m', 'f'] }), data)).toEqual(read(file({})));
});

it('leaves the scenario’s own recipe in place of the pack’s', async () => {
  const own = { id: 'zinc:grind', ticks: 1, inputs: [{ item: 'zinc:ore' }], outputs: [{ item: 'zinc:plate' }] };
  expect(read(file({ nodes: [grinder], recipes: [own] }), (await load(ZINC_MOD)).data).recipes).toEqual([own]);
});

it('embeds the tag that makes a pack’s item burn', async () => {
  const { data } = await load({ 'data/minecraft/tags/item/planks.json': { values: ['a:board'] } });
  const nodes = [{ id: 'g', kind: 'generator', settings: { fuel: { item: 'a:board' } } }];
  expect(read(writeScenario(read(file({ nodes }), data))).tags).toEqual(data.tags);
});

it('takes the heat port from a blacklisted plain furnace, and from no other', async () => {
  const { data } = await load({ 'data/burning/tags/block/blacklist.json': { values: ['furnace'] } });
  const nodes = (variant: string) => [
    { id: 'b', kind: 'burner' },
    { id: 'f', kind: 'furnace', settings: { variant } },
  ];
  const links = [{ from: 'b', to: 'f', carries: 'heat' }];
  expect(() => read(file({ nodes: nodes('furnace'), links }), data)).toThrow('never takes heat');
  expect(read(file({ nodes: nodes('furnace') }), data).heatBlacklist).toEqual(['minecraft:furnace']);
  expect(read(file({ nodes: nodes('blast'), links }), data).heatBlacklist).toBeUndefined();
});
