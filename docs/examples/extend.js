import { createRegistry, defineKind, describeProblem, field, outlet, readScenario, Simulation } from 'tickworks';

const registry = createRegistry();

// A new kind.
registry.addKind(
  defineKind({
    id: 'windmill',
    name: 'Wind mill',
    group: 'Energy',
    summary: 'Makes a little energy, always',
    rule: 'It makes the lesser of its output and its room.',
    icon: 'wind',
    fields: { output: field.whole('Output', { default: 2, unit: 'E/t' }) },
    ports: () => [outlet('energy', 'buffer')],
    build(node, { output }) {
      const { slots } = node;
      const [buffer] = node.store('buffer', { medium: 'energy', slots: [{ capacity: 10_000 }] }).slots;
      return {
        produce: () => slots.make(buffer, buffer, Math.min(output, slots.room(buffer))),
        status: () => (slots.room(buffer) > 0 ? 'working' : 'full'),
        reading: () => ({ unit: 'energy', value: slots.amount(buffer) }),
      };
    },
  }),
);

// A new port on an existing kind: fuel can be taken back out of a generator.
registry.ports.provide('generator', () => [outlet('item', 'fuel', { name: 'unload', namedOnly: true })]);

const file = JSON.stringify({
  format: 'tickworks',
  version: 1,
  nodes: [
    { id: 'mill', kind: 'windmill', settings: { output: 3 } },
    { id: 'store', kind: 'battery' },
    { id: 'gen', kind: 'generator', settings: { fuel: { item: 'coal', count: 5 } } },
    { id: 'box', kind: 'chest' },
  ],
  links: [
    { from: 'mill', to: 'store', carries: 'energy' },
    { from: 'gen', to: 'box', carries: 'item', fromPort: 'unload' },
  ],
});
const read = readScenario(file, { registry });
if (!read.ok) throw new Error(describeProblem('example', read.problems[0]));

const run = new Simulation(read.scenario, { registry });
run.advance(100);
const { nodes } = run.report();
console.log(nodes.store.energy, nodes.box.items); // 300 { 'minecraft:coal': 4 }
