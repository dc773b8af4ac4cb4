import type { Medium } from '../core/base/medium.ts';
import type { Scenario, ScenarioLink, ScenarioNode, Settings } from '../core/model/scenario.ts';

type Plan = {
  readonly nodes: readonly (readonly [id: string, kind: string, column: number, row: number, settings?: Settings])[];
  readonly links: readonly (readonly [from: string, to: string, carries: Medium, settings?: Settings])[];
  readonly columns: number;
  readonly rows: number;
};

/** Lays `copies` of a plan out in a roughly screen-shaped grid. */
function repeat(plan: Plan, copies: number, rest: Partial<Scenario> = {}): Scenario {
  const [width, height] = [plan.columns * 320, plan.rows * 160];
  const across = Math.max(1, Math.round(Math.sqrt((copies * height * 1.6) / width)));
  const nodes: ScenarioNode[] = [];
  const links: ScenarioLink[] = [];
  for (let copy = 0; copy < copies; copy++) {
    const [left, top] = [(copy % across) * width, Math.floor(copy / across) * height];
    for (const [id, kind, column, row, settings] of plan.nodes) {
      nodes.push({ id: `${id}-${copy}`, kind, position: { x: left + column * 320, y: top + row * 160 }, settings });
    }
    for (const [sender, receiver, carries, settings] of plan.links) {
      const [from, to] = [`${sender}-${copy}`, `${receiver}-${copy}`];
      links.push({ id: `${from}->${to}`, from, to, carries, ...settings });
    }
  }
  return { format: 'tickworks', version: 1, nodes, links, events: [], checks: [], ...rest };
}

export const CHAIN = { supply: 30, load: 20, capacity: 40_000, limit: 32 } as const;

/** Chains of supply → battery → sink. */
export function chains(count: number): Scenario {
  const nodes = [
    ['supply', 'supply', 0, 0, { rate: CHAIN.supply }],
    ['battery', 'battery', 1, 0, { capacity: CHAIN.capacity, maxInsert: CHAIN.limit, maxExtract: CHAIN.limit }],
    ['sink', 'sink', 2, 0, { rate: CHAIN.load }],
  ] as const;
  const links = [
    ['supply', 'battery', 'energy'],
    ['battery', 'sink', 'energy'],
  ] as const;
  return repeat({ nodes, links, columns: 3, rows: 1 }, count);
}

const COAL = { item: 'minecraft:coal', count: 100_000 };

/** Twenty nodes and all five media. Energy, fluid and heat move on every tick, and both furnaces and the press work. */
const WORKS: Plan = {
  columns: 5,
  rows: 5,
  nodes: [
    ['mains', 'source', 0, 0, { fuel: COAL }],
    ['switch', 'switch', 1, 0],
    ['lamp', 'module', 2, 0],
    ['coal', 'generator', 0, 1, { fuel: COAL, output: 30 }],
    ['sun', 'solar', 0, 2, { nightOutput: 4 }],
    ['hub', 'junction', 1, 1],
    ['reserve', 'battery', 1, 2, { capacity: 4_000_000_000, energy: 1_000_000 }],
    ['load', 'sink', 2, 1, { rate: 12 }],
    ['pump', 'pump', 2, 2, { needsPower: true, energyCost: 2, rate: '1/50' }],
    ['tank', 'tank', 3, 2],
    ['drain', 'sink', 4, 2, { carries: 'fluid' }],
    ['ore', 'supply', 0, 3, { carries: 'item', resource: 'minecraft:raw_iron' }],
    ['bin', 'chest', 1, 3],
    ['fire', 'burner', 1, 4, { fuel: COAL }],
    ['left', 'furnace', 2, 3, { variant: 'blast' }],
    ['right', 'furnace', 2, 4, { variant: 'blast' }],
    ['press', 'machine', 3, 3, { recipe: 'bench:plate', needsPower: true }],
    ['plates', 'chest', 4, 3],
    ['dock', 'sink', 4, 4, { carries: 'item' }],
    ['sign', 'module', 3, 0],
  ],
  links: [
    ['mains', 'switch', 'power'],
    ['switch', 'lamp', 'power'],
    ['lamp', 'sign', 'power'],
    ['lamp', 'pump', 'power'],
    ['sign', 'press', 'power'],
    ['coal', 'hub', 'energy'],
    ['sun', 'hub', 'energy'],
    ['hub', 'reserve', 'energy'],
    ['reserve', 'hub', 'energy'],
    ['hub', 'load', 'energy', { rate: 32 }],
    ['hub', 'pump', 'energy'],
    ['hub', 'press', 'energy'],
    ['pump', 'tank', 'fluid'],
    ['tank', 'drain', 'fluid'],
    ['tank', 'press', 'fluid'],
    ['ore', 'bin', 'item'],
    ['bin', 'left', 'item'],
    ['bin', 'right', 'item'],
    ['fire', 'left', 'heat'],
    ['fire', 'right', 'heat'],
    ['left', 'press', 'item'],
    ['right', 'press', 'item'],
    ['press', 'plates', 'item'],
    ['plates', 'dock', 'item'],
  ],
};

const PLATE = {
  id: 'bench:plate',
  ticks: 50,
  energy: 16,
  inputs: [{ item: 'minecraft:iron_ingot' }, { fluid: 'minecraft:water', amount: '1/4' }],
  outputs: [{ item: 'bench:plate' }],
};

export function mixedFactory(nodeCount: number): Scenario {
  return repeat(WORKS, nodeCount / WORKS.nodes.length, { name: 'Mixed factory', recipes: [PLATE] });
}

function thinCable(from: string, works: number): ScenarioLink {
  return { id: `${from}->hub-${works}`, from, to: `hub-${works}`, carries: 'energy', rate: 1 };
}

/** The same, with each works' hub joined to the next one's, so that no part can run on its own. */
export function lineFactory(nodeCount: number): Scenario {
  const scenario = mixedFactory(nodeCount);
  const ties = Array.from({ length: nodeCount / WORKS.nodes.length - 1 }, (_, at) => thinCable(`hub-${at}`, at + 1));
  return { ...scenario, links: [...scenario.links, ...ties] };
}

/** The same, with one more node, which feeds every hub. Its share-out waits on all of the factory, on every tick. */
export function starFactory(nodeCount: number): Scenario {
  const scenario = mixedFactory(nodeCount);
  const ties = Array.from({ length: nodeCount / WORKS.nodes.length }, (_, works) => thinCable('grid', works));
  const grid = { id: 'grid', kind: 'supply', settings: { rate: ties.length } };
  return { ...scenario, nodes: [...scenario.nodes, grid], links: [...scenario.links, ...ties] };
}

/**
 * Junctions in rows of `across`, each tied to its neighbours by two-way cable. Every tenth has a load, and every
 * hundredth a solar panel, a supply and a reserve. Together they make `supply` for each 10 that the loads want.
 */
export function powerGrid(size: number, across: number, supply: number, cable: Settings = {}): Scenario {
  const nodes: ScenarioNode[] = [];
  const links: ScenarioLink[] = [];
  const link = (from: string, to: string, settings: Settings = {}): unknown =>
    links.push({ id: `${from}->${to}`, from, to, carries: 'energy', ...settings });
  for (let at = 0; at < size; at++) {
    const id = `junction-${at}`;
    const beside = (kind: string, settings: Settings): string => {
      nodes.push({ id: `${kind}-${at}`, kind, settings });
      return `${kind}-${at}`;
    };
    beside('junction', { rate: 2048 });
    if (at % across > 0) link(`junction-${at - 1}`, id, { twoWay: true, ...cable });
    if (at >= across) link(`junction-${at - across}`, id, { twoWay: true, ...cable });
    if (at % 10 === 5) link(id, beside('sink', { rate: 10 }));
    if (at % 100 === 0) link(beside('solar', { output: 20, dayLength: 2000 }), id, { intake: 1 });
    if (at % 100 === 33) link(beside('supply', { rate: 10 * supply }), id);
    if (at % 100 === 66) link(id, beside('battery', {}));
    if (at % 100 === 66) link(`battery-${at}`, id);
  }
  return { format: 'tickworks', version: 1, nodes, links, events: [], checks: [] };
}
