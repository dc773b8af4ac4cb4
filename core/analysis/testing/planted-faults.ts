import fc from 'fast-check';
import { scenarioOf } from '../../testing/build-scenario.ts';

export const FAULTS = ['thin cable', 'no fuel', 'full output', 'open switch', 'tripped source', 'lossy loop'];

/** Long enough for every buffer that these factories have to fill or drain. */
export const SETTLED_TICK = 1600;

/**
 * A production line of one to four stages that is sized to work, with hubs, batteries, reserves and chests put in its
 * way at random, and with one fault planted if `fault` is given. `isPlanted` says whether a cause is that fault.
 */
export function plantedFactory(seed, fault) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 400 });
  const whole = (least, most) => least + (numbers.pop() % (most - least + 1));
  const pick = (list) => list[whole(0, list.length - 1)];
  const nodes = {};
  const links = [];
  const recipes = [];
  // Ids decide ties, so they say nothing of a node's place.
  const add = (kind, settings = {}) => {
    const id = `${kind}-${whole(100, 999)}-${Object.keys(nodes).length}`;
    nodes[id] = [kind, settings];
    return id;
  };
  const link = (from, to, carries, settings = {}) => {
    links.push([`${from} ${to} ${carries}`, settings]);
    return { id: `${from}->${to}`, settings };
  };
  const belt = (from, to, more) => link(from, to, 'item', { rate: 8, interval: 2, ...more });
  /** Puts up to two chests or hubs on an item line. */
  const beltVia = (from, to, more) => {
    let last = from;
    for (let count = whole(0, 2); count > 0; count--) {
      const next = whole(0, 2)
        ? add('chest', { slots: 1, slotRules: [{ ceiling: 8 }] })
        : add('junction', { carries: 'item', rate: 8 });
      belt(last, next, more);
      last = next;
    }
    belt(last, to, more);
  };
  const coal = () => ({ item: 'coal', count: 64 });

  const stages = Array.from({ length: whole(1, 4) }, (_, index) => {
    const recipe = {
      id: `r${index}`,
      ticks: pick([4, 5, 8, 10]),
      energy: whole(4, 20),
      inputs: [{ item: `t:part${index}`, count: whole(1, 2) }],
      outputs: [{ item: `t:part${index + 1}`, count: 2 }],
    };
    recipes.push(recipe);
    return { recipe, id: add('machine', { recipe: recipe.id, capacity: 100, needsPower: true }) };
  });
  const burners = [];

  let ore = add('supply', { carries: 'item', resource: 't:part0', rate: 4 });
  if (whole(0, 1)) {
    recipes.push({
      id: 'roast',
      type: 'minecraft:smelting',
      ticks: 2,
      inputs: [{ item: 't:ore' }],
      outputs: [{ item: 't:part0' }],
    });
    nodes[ore][1].resource = 't:ore';
    const furnace = add('furnace');
    const fire = whole(0, 1) ? add('burner') : furnace;
    if (fire !== furnace) link(fire, furnace, 'heat');
    nodes[fire][1].fuel = coal();
    burners.push(fire);
    beltVia(ore, furnace);
    ore = furnace;
  }
  const bin = add('chest', { slots: 54 });
  [ore, ...stages.map(({ id }) => id)].forEach((from, index) => {
    beltVia(from, stages[index]?.id ?? bin, { filter: [`t:part${index}`] });
  });

  const wet = pick(stages);
  if (whole(0, 1)) {
    wet.recipe.inputs.push({ fluid: 'water', amount: '1/10' });
    const tank = add('tank', { capacity: 2 });
    link(add('pump', { rate: '1/20' }), tank, 'fluid');
    link(tank, wet.id, 'fluid');
  }

  let loop = [];
  if (fault === 'lossy loop' || whole(0, 2) === 0) {
    const { id, recipe } = pick(stages);
    recipe.inputs.push({ item: 't:salt', count: 5 });
    recipe.outputs.push({ item: 't:waste', count: 5 });
    const back = { item: 't:salt', count: fault === 'lossy loop' ? whole(2, 4) : 5 };
    recipes.push({ id: 'recover', ticks: 3, inputs: [{ item: 't:waste', count: 5 }], outputs: [back] });
    const [recovery, store] = [
      add('machine', { recipe: 'recover' }),
      add('chest', { items: [{ item: 't:salt', count: 40 }] }),
    ];
    beltVia(id, recovery, { filter: ['t:waste'] });
    belt(recovery, store);
    belt(store, id);
    loop = [id, recovery];
  }

  // One or two generators, through a trunk of hubs and batteries, to a hub from which each stage has a branch.
  const demand = stages.reduce((sum, { recipe }) => sum + recipe.energy, 0);
  const battery = () => add('battery', { capacity: 1000, energy: whole(0, 300), maxInsert: 200, maxExtract: 200 });
  const cables = [];
  const cableVia = (from, to, load) => {
    let last = from;
    for (const next of [
      ...Array.from({ length: whole(0, 2) }, () => (whole(0, 1) ? battery() : add('junction'))),
      to,
    ]) {
      cables.push({ ...link(last, next, 'energy', { rate: pick([128, 512, undefined]) }), load });
      last = next;
    }
  };
  const [head, hub] = [add('junction'), add('junction')];
  const generators = whole(1, 2);
  for (let count = 0; count < generators; count++) {
    burners.push(
      add('generator', {
        fuel: coal(),
        output: Math.ceil((demand * 1.2) / generators),
        capacity: 200,
        maxExtract: 200,
      }),
    );
    link(burners.at(-1), head, 'energy');
  }
  cableVia(head, hub, demand);
  for (const { id, recipe } of stages) cableVia(hub, id, recipe.energy);
  if (whole(0, 1)) {
    const reserve = battery();
    link(hub, reserve, 'energy');
    link(reserve, hub, 'energy');
  }

  const source = add('source', { fuel: coal() });
  burners.push(source);
  const switches = [];
  const powered = [source];
  for (const { id } of stages) {
    let last = pick(powered);
    for (const kind of [...(whole(0, 1) ? ['module'] : []), 'switch']) {
      const next = add(kind, { maxLinks: 12 });
      link(last, next, 'power');
      powered.push(next);
      last = next;
    }
    switches.push(last);
    link(last, id, 'power');
  }

  const blames = (type, id) => (cause) => cause.type === type && (cause.link === id || cause.nodes.includes(id));
  const plant = {
    'thin cable'() {
      const { id, settings, load } = pick(cables);
      settings.rate = Math.max(1, Math.floor(load / whole(3, 5)));
      return blames('link-limit', id);
    },
    'no fuel'() {
      const id = pick(burners);
      nodes[id][1].fuel = nodes[id][0] === 'source' ? undefined : pick([undefined, { item: 'stick', count: 1 }]);
      return blames('no-fuel', id);
    },
    'full output'() {
      Object.assign(nodes[bin][1], { slots: 1, items: [{ item: `t:part${stages.length}`, count: 60 }] });
      return blames('full', bin);
    },
    'open switch'() {
      const id = pick(switches);
      nodes[id][1].on = false;
      return blames('switch-open', id);
    },
    'tripped source'() {
      nodes[source][1].limit = powered.length + stages.length - 2;
      return blames('source-tripped', source);
    },
    'lossy loop': () => (cause) => cause.type === 'lossy-loop' && loop.every((id) => cause.nodes.includes(id)),
  };
  const isPlanted = fault && plant[fault]();
  return { scenario: scenarioOf(nodes, links, { recipes }), isPlanted };
}
