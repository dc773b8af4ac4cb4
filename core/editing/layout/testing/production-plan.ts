import { scenarioOf } from '../../../testing/build-scenario.ts';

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
export function productionPlan(size: number, seed = 1) {
  let state = seed;
  const random = (below: number) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const thing = (index: number) =>
    `plan${Math.floor(index / 144)}:${MATERIALS[index % 12]}_${FORMS[Math.floor(index / 12) % 12]}`;
  const parts = [{ depth: 0, inputs: [] as number[] }];
  for (let next = 0; parts.length < size - 2 && next < parts.length; next++) {
    const { depth, inputs } = parts[next];
    for (let left = depth < 2 ? 4 : 1 + random(2); left > 0; left--) {
      const deeper = [...parts.keys()].filter((index) => parts[index].depth > depth && !inputs.includes(index));
      if (deeper.length > 3 && random(4) === 0) inputs.push(deeper[random(deeper.length)]);
      else inputs.push(parts.push({ depth: depth + 1, inputs: [] }) - 1);
    }
  }
  const nodes = { target: ['sink', { carries: 'item' }], energy: ['supply', { rate: 8 * size }, { label: 'Energy' }] };
  const links = ['n0 target item'];
  const recipes = [];
  parts.forEach(({ inputs }, index) => {
    const item = thing(index);
    nodes[`n${index}`] =
      inputs.length > 0 ? ['machine', { recipe: item }] : ['supply', { carries: 'item', resource: item }];
    if (inputs.length === 0) return;
    recipes.push({
      id: item,
      type: 'plan:assembler',
      ticks: 100,
      energy: 8,
      inputs: inputs.map((input) => ({ item: thing(input) })),
      outputs: [{ item, count: 4 }],
    });
    links.push(`energy n${index}`, ...inputs.map((input) => `n${input} n${index} item`));
  });
  return scenarioOf(nodes, links, { recipes });
}
