import { expect, it } from 'vitest';
import { lineFactory, starFactory } from '../../bench/factories.ts';
import { Simulation } from './simulation.ts';

const chained = lineFactory(800);

function compared(scenario) {
  const [staged, plain] = [{}, { plain: true }].map((options) => {
    const simulation = new Simulation(scenario, options);
    for (const ticks of [1, 7, 322]) simulation.advance(ticks);
    return simulation;
  });
  expect(staged.tick).toBe(330);
  expect(staged.report()).toEqual(plain.report());
  expect(staged.world.partitions).toHaveLength(1);
  return staged.world.partitions[0];
}

it('runs a line of works as a wave, each tick one stage behind the last', () => {
  const { stages, lag } = compared(chained);
  expect([stages.length, lag]).toEqual([20, 1]);
});

it('keeps a tick whole when energy flows against the order of the nodes', () => {
  const links = chained.links.map((link) => (link.rate === 1 ? { ...link, from: link.to, to: link.from } : link));
  const { lag } = compared({ ...chained, links });
  expect(lag).toBeGreaterThanOrEqual(20);
});

it('sweeps twice over works that one supply feeds', () => {
  const { stages } = compared(starFactory(800));
  expect(stages.length).toBeGreaterThan(21);
  expect(stages.length).toBeLessThanOrEqual(42);
});

it('lets a burner see its furnace as it was before the tick’s ore came', () => {
  const docks = Array.from({ length: 8 }, (_, index) => `dock${index}`);
  const scenario = {
    ...chained,
    fuels: [{ item: 'test:log', burnTime: 201 }],
    nodes: [
      { id: 'ore', kind: 'supply', settings: { carries: 'item', resource: 'minecraft:raw_iron' } },
      { id: 'kiln', kind: 'furnace', settings: { variant: 'blast' } },
      { id: 'fire', kind: 'burner', settings: { fuel: { item: 'test:log', count: 2 } } },
      ...docks.map((id) => ({ id, kind: 'sink', settings: { carries: 'item' } })),
    ],
    links: [
      { id: 'in', from: 'ore', to: 'kiln', carries: 'item', interval: 150 },
      { id: 'heat', from: 'fire', to: 'kiln', carries: 'heat' },
      ...docks.map((id) => ({ id, from: 'kiln', to: id, carries: 'item' })),
    ],
  };
  const simulation = new Simulation(scenario, { blockNodes: 1 });
  simulation.advance(151);
  expect(simulation.world.partitions[0].stages.length).toBeGreaterThan(1);
  // One heat was left of the first log, and nothing wanted more when the burner took its turn.
  expect(simulation.report().ledger['test:log'].used).toBe(1);
  simulation.advance(1);
  expect(simulation.report().ledger['test:log'].used).toBe(2);
});
