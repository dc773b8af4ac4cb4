import { expect, it } from 'vitest';
import { meansOf } from '../engine/means/means.ts';
import { linkReading, nodeReading } from '../engine/readings.ts';
import { Simulation } from '../engine/simulation.ts';
import { scenarioOf } from '../testing/build-scenario.ts';
import { FrameReader } from './frame-reader.ts';
import { FrameWriter } from './frame-writer.ts';

it('carries every reading whole, with a recipe that is first named during the run', () => {
  const nodes = {
    chest: [
      'chest',
      {
        items: [
          { item: 'sand', count: 3 },
          { item: 'coal', count: 2 },
        ],
      },
    ],
    furnace: ['furnace'],
    out: ['sink', { carries: 'item' }],
  };
  const simulation = new Simulation(scenarioOf(nodes, ['chest furnace item', 'furnace out item']));
  const [writer, reader] = [new FrameWriter(), new FrameReader()];
  const { world } = simulation;
  for (const ticks of [0, 1, 300, 500]) {
    simulation.advance(ticks);
    reader.accept(writer.write(world));
    for (const node of world.nodes) expect(reader.node(node.id)).toEqual(nodeReading(node, meansOf(world)));
    for (const link of world.links) expect(reader.link(link.id)).toEqual(linkReading(link, meansOf(world)));
  }
  const { recipe = '', heldUpBy } = reader.node('furnace') ?? {};
  expect(world.resources.catalog.recipe(recipe)?.outputs).toMatchObject([{ item: 'minecraft:glass' }]);
  expect([heldUpBy, reader.node('out')?.holds]).toEqual([1, ['minecraft:glass']]);
});
