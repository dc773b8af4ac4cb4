import { readScenario } from '../../../file/read.ts';
import type { Scenario } from '../../../model/scenario.ts';

const MATERIALS = [
  'copper',
  'iron',
  'gold',
  'tin',
  'steel',
  'bronze',
  'nickel',
  'silver',
  'lead',
  'zinc',
  'aluminum',
  'titanium',
];
const FORMS = ['plate', 'wire', 'rod', 'gear', 'dust', 'ring', 'bolt', 'blade', 'coil', 'motor', 'casing', 'circuit'];

/** A plan of about this many nodes, shaped like a mod's: a tree of recipes in which a quarter of the inputs are shared. */
export function productionPlan(size: number, seed = 1): Scenario {
  let state = seed;
  const random = (below: number): number => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const thing = (index: number): string =>
    `plan${Math.floor(index / 144)}:${MATERIALS[index % 12]}_${FORMS[Math.floor(index / 12) % 12]}`;
  const parts = [{ depth: 0, inputs: [] as number[] }];
  for (let next = 0; parts.length < size - 2 && next < parts.length; next++) {
    const { depth, inputs } = parts[next] ?? { depth: 0, inputs: [] };
    for (let left = depth < 2 ? 4 : 1 + random(2); left > 0; left--) {
      const deeper = [...parts.keys()].filter((index) => (parts[index]?.depth ?? 0) > depth && !inputs.includes(index));
      if (deeper.length > 3 && random(4) === 0) inputs.push(deeper[random(deeper.length)] ?? 0);
      else inputs.push(parts.push({ depth: depth + 1, inputs: [] }) - 1);
    }
  }
  const nodes: object[] = [
    { id: 'target', kind: 'sink', settings: { carries: 'item' } },
    { id: 'energy', kind: 'supply', label: 'Energy', settings: { rate: 8 * size } },
  ];
  const links = [{ from: 'n0', to: 'target', carries: 'item' }];
  const recipes: object[] = [];
  for (const [index, { inputs }] of parts.entries()) {
    const [id, item] = [`n${index}`, thing(index)];
    if (inputs.length === 0) {
      nodes.push({ id, kind: 'supply', settings: { carries: 'item', resource: item } });
      continue;
    }
    nodes.push({ id, kind: 'machine', settings: { recipe: item } });
    recipes.push({
      id: item,
      type: 'plan:assembler',
      ticks: 100,
      energy: 8,
      inputs: inputs.map((input) => ({ item: thing(input) })),
      outputs: [{ item, count: 4 }],
    });
    links.push({ from: 'energy', to: id, carries: 'energy' });
    links.push(...inputs.map((input) => ({ from: `n${input}`, to: id, carries: 'item' })));
  }
  const read = readScenario(JSON.stringify({ format: 'tickworks', version: 1, nodes, links, recipes }));
  if (!read.ok) throw new Error('The generated plan is not a scenario.');
  return read.scenario;
}
