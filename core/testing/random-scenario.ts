import fc from 'fast-check';
import { isFlow } from '../base/medium.ts';
import { describeProblem, readScenario } from '../file/read.ts';
import { Wiring } from '../kinds/api/wiring.ts';
import { builtInRegistry } from '../kinds/built-in/index.ts';
import { catalogOf } from '../model/catalog/catalog.ts';

const ITEMS = [
  'coal',
  'raw_iron',
  'sand',
  'oak_log',
  'bucket',
  'lava_bucket',
  'glass_bottle',
  'tickworks:portable_tank',
  'tickworks:battery_cell',
];
const FLUIDS = ['water', 'lava', 'tickworks:steam'];
const SIDES = ['front', 'back', 'left', 'right'];

const CATALOG = {
  fuels: [{ item: 'sand', burnTime: 9 }],
  fluidProperties: [{ id: 'purity', default: 1, merge: 'min' }],
  furnaceTypes: [{ id: 'kiln', burn: 3, cooks: 'test:kiln' }],
  machineTypes: [
    { id: 'overclocking', runs: ['test:sieve'], rate: 3, topRate: 5 },
    { id: 'steam', runs: ['test:sieve'], rate: 4, steam: 'tickworks:steam', lanes: 2 },
    { id: 'turned', runs: ['test:sieve'], stress: 4, pace: 'spout' },
  ],
  generatorTypes: [
    { id: 'stove', output: 7, buffer: 50, energyPerBurnTick: 2, fuels: [{ fluid: 'lava', energy: 900, output: 11 }] },
    {
      id: 'kettle',
      output: 3,
      energyPerBurnTick: 2,
      boils: { water: 'water', waterRate: '1/17', steam: 'tickworks:steam', steamRate: '1/5' },
    },
  ],
  tags: [
    { id: 'test:grit', values: ['sand', 'raw_iron', 'coal', 'tickworks:battery_cell'] },
    { id: 'test:wet', of: 'fluid', values: ['water', 'lava'] },
  ],
  recipes: [
    {
      id: 'blend',
      ticks: 2,
      inputs: [
        { item: '#test:grit', count: 3 },
        { item: 'sand', chance: 0.5 },
      ],
      outputs: [{ item: 'coal' }],
    },
    { id: 'soak', ticks: 4, inputs: [{ fluid: '#test:wet', amount: '1/3' }], outputs: [{ item: 'sand' }] },
    { id: 'fire', type: 'test:kiln', ticks: 3, inputs: [{ item: 'raw_iron' }], outputs: [{ item: 'sand' }] },
    {
      id: 'sift',
      type: 'test:sieve',
      ticks: 2,
      energy: 3,
      inputs: [{ item: 'sand', count: 2 }],
      outputs: [{ item: 'raw_iron', chance: 0.6 }, { item: 'coal' }],
    },
    {
      id: 'wash',
      ticks: 3,
      inputs: [
        { item: 'coal', chance: 0 },
        { fluid: 'water', amount: '1/7' },
      ],
      outputs: [
        { fluid: 'lava', amount: '1/11' },
        { item: 'sand', count: 40 },
      ],
    },
  ],
};

/** Makers of settings for every kind. Amounts are small, so that stores fill and empty within a short run. */
function settingsMakers({ whole, pick, maybe }, ids) {
  const stack = (items, most = 6) => ({ item: pick(items), count: whole(1, most) });
  const fuel = () => maybe(stack(['sand', 'stick', 'lava_bucket']));
  const buckets = () => pick(['1/3', '1/7', '250 mB', 1, 2]);
  const carries = (media = ['energy', 'energy', 'fluid', 'heat', 'item']) => {
    const medium = pick(media);
    return { carries: medium, rate: medium === 'fluid' ? buckets() : whole(1, 50) };
  };
  const buffer = () => ({ output: whole(1, 40), capacity: whole(1, 200), maxExtract: whole(1, 40) });
  const needsPower = () => pick([false, false, true]);
  return {
    source: () => ({ fuelFree: pick([true, true, false]), fuel: fuel(), limit: whole(1, 5) }),
    module: () => ({}),
    switch: () => ({ on: pick([true, false]), comparator: maybe({ node: pick(ids), signal: whole(0, 15) }) }),
    computer: () => ({
      program: pick(['controller', 'monitor']),
      rules: [{ watch: pick(ids), target: pick(ids), level: 30, until: 60 }],
    }),
    generator: () => ({ fuel: fuel(), ...buffer(), needsPower: needsPower() }),
    solar: () => ({ ...buffer(), dayLength: whole(4, 40) }),
    thermal: buffer,
    turbine: buffer,
    'mod-generator': () => ({ generatorType: pick(['stove', 'stove', 'kettle']), fuel: fuel() }),
    'kinetic-wheel': () => ({ large: pick([true, false]) }),
    'kinetic-windmill': () => ({ sails: whole(8, 128) }),
    'kinetic-engine': () => ({ fuel: fuel() }),
    'kinetic-motor': () => ({ rpm: whole(1, 8) }),
    'kinetic-gearing': () => ({ ratio: pick([0.5, 1, 2]) }),
    'kinetic-alternator': () => ({}),
    battery: () => ({
      energy: whole(0, 100),
      capacity: whole(100, 300),
      maxInsert: whole(1, 40),
      maxExtract: whole(1, 40),
    }),
    charger: () => ({
      mode: pick(['charge', 'drain']),
      input: maybe(stack(['tickworks:battery_cell'])),
      portion: whole(1, 60),
    }),
    tank: () => ({
      fluid: pick(FLUIDS),
      amount: buckets(),
      capacity: pick([2, 3]),
      maxExtract: buckets(),
      properties: maybe({ temperature: whole(280, 400), purity: 0.5 }),
      compartments: maybe([{ capacity: 1, filter: maybe([pick(FLUIDS)]) }]),
    }),
    pump: () => ({
      fluid: pick(FLUIDS),
      rate: buckets(),
      capacity: 2,
      energyCost: pick([0, 0, 5]),
      needsPower: needsPower(),
    }),
    filler: () => ({
      input: maybe(stack(['bucket', 'glass_bottle', 'tickworks:portable_tank'])),
      ticks: whole(1, 3),
      portion: buckets(),
    }),
    emptier: () => ({ input: maybe(stack(['water_bucket', 'lava_bucket'])), ticks: whole(1, 3) }),
    burner: () => ({ fuel: fuel() }),
    furnace: () => ({
      variant: pick(['furnace', 'blast', 'kiln', 'kiln']),
      input: maybe(stack(['raw_iron'], 20)),
      fuel: fuel(),
    }),
    boiler: () => ({ fuel: fuel(), burn: whole(1, 4), steam: buckets() }),
    chest: () => ({
      slots: whole(12, 14),
      items: [stack(ITEMS), stack(ITEMS, 4)],
      slotRules: maybe([{ ceiling: 3, keep: 1 }]),
    }),
    machine: () => ({
      ...pick([
        { recipe: 'sift', items: [stack(['sand'], 30)] },
        { recipe: 'wash', items: [stack(['coal'])] },
        { recipe: 'blend', items: [stack(['coal']), stack(['sand'], 20)] },
        { recipes: ['soak', 'sift', 'blend'], items: [stack(['sand'], 30), stack(['raw_iron'])] },
      ]),
      count: whole(1, 3),
      overclockers: whole(0, 1),
      ...pick([
        {},
        {},
        {
          recipe: 'sift',
          recipes: [],
          items: [stack(['sand'], 30)],
          overclockers: 0,
          machineType: pick(['overclocking', 'steam', 'turned']),
        },
      ]),
    }),
    junction: () => carries(),
    station: () => ({ carries: pick(['energy', 'item', 'fluid']) }),
    cart: () => ({
      carries: pick(['energy', 'item', 'fluid']),
      capacity: whole(1, 3),
      stops: [0, 1].map(() => ({ leave: pick(['idle', 'time', 'full']), wait: whole(1, 4), travel: whole(1, 4) })),
    }),
    supply: () => {
      const settings = carries();
      return { ...settings, resource: { item: pick(ITEMS), fluid: pick(FLUIDS) }[settings.carries] };
    },
    sink: () => carries(),
  };
}

/** The kinds that `randomScenario` can make. */
export const RANDOM_KINDS = Object.keys(settingsMakers({}, []));

function linkSettings({ whole, pick, maybe }, carries) {
  if (!isFlow(carries)) return {};
  return {
    rate: maybe(carries === 'fluid' ? pick(['1/13', '1/3']) : whole(1, 20)),
    interval: maybe(whole(1, 3)),
    priority: maybe(whole(-1, 1)),
    intake: pick([undefined, undefined, 1, -1]),
    ...(carries === 'energy' && { loss: pick([0, 0, 0, 12.5]), onOverload: pick(['throttle', 'throttle', 'trip']) }),
    ...(carries === 'item' && { filter: pick([undefined, undefined, [pick(ITEMS), pick(ITEMS)]]) }),
  };
}

/** A valid, densely linked scenario with loops, grids, reserves and events. The same seed gives the same scenario. */
export function randomScenario(seed, size = 24) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: size * 160 });
  const whole = (least, most) => least + (numbers.pop() % (most - least + 1));
  const pick = (list) => list[whole(0, list.length - 1)];
  const dice = { whole, pick, maybe: (value) => pick([value, undefined]) };
  const ids = Array.from({ length: size }, (_, index) => `n${index}`);
  const makers = settingsMakers(dice, ids);

  const nodes = ids.map((id) => {
    const kind = pick([...RANDOM_KINDS, 'battery', 'tank', 'junction', 'junction', 'junction', 'supply', 'station']);
    const settings = makers[kind]();
    if (builtInRegistry.kind(kind).fields.count) settings.count ??= pick([1, 1, 3]);
    if (builtInRegistry.kind(kind).fields.share) {
      settings.share = pick(['fair', 'fair', 'even', 'ordered']);
      if (whole(0, 4) === 0)
        settings.sides = [{ side: pick(SIDES), mode: pick(['both', 'input']), limit: whole(1, 9) }];
    }
    return { id, kind, settings };
  });
  for (const { settings } of nodes.filter(({ kind }) => kind === 'cart')) {
    const stations = nodes.filter(({ kind }) => kind === 'station');
    if (stations.length > 0) settings.carries = pick(stations).settings.carries;
    for (const stop of settings.stops) stop.station = stations.length > 0 ? pick(stations).id : undefined;
  }
  const file = { format: 'tickworks', version: 1, seed: dice.maybe(seed & 0xffff), ...CATALOG, nodes };
  const unlinked = read(file);

  const wiring = new Wiring(unlinked.nodes, catalogOf(unlinked), builtInRegistry);
  const ends = ids.flatMap((id) => wiring.portsOf(id).map((port) => ({ id, ...port })));
  const links = [];
  const join = (from, to, carries) => {
    const link = { id: `l${links.length}`, from, to, carries, ...linkSettings(dice, carries) };
    if (wiring.refusal(link)) return;
    if (wiring.joinsHubs(link)) link.twoWay = pick([true, true, false]);
    wiring.add(link);
    links.push(link);
  };
  for (let tries = size * 2; tries > 0; tries--) {
    const from = pick(ends.filter(({ direction }) => direction !== 'in'));
    const to =
      from && pick([from, ...ends.filter(({ direction, medium }) => direction !== 'out' && medium === from.medium)]);
    if (to) join(from.id, to.id, from.medium);
    if (to && whole(0, 3) === 0) join(to.id, from.id, from.medium);
  }

  const hubs = nodes.filter(({ kind }) => kind === 'junction');
  for (const { id, settings } of hubs)
    join(id, pick(hubs.filter((hub) => hub.settings.carries === settings.carries)).id, settings.carries);

  // By chance alone, a tank seldom becomes a pipe's reserve.
  const pipe = hubs.find(({ settings }) => settings.carries === 'fluid');
  const tank = nodes.find(({ kind }) => kind === 'tank');
  if (pipe && tank) {
    join(pipe.id, tank.id, 'fluid');
    join(tank.id, pipe.id, 'fluid');
  }

  const events = Array.from({ length: 4 }, () => {
    const tick = whole(1, 40);
    const link = whole(0, 2) === 0 && links.length > 0 && pick(links);
    if (link) return { tick, link: link.id, set: link.twoWay ? { twoWay: false } : { enabled: pick([true, false]) } };
    const { id, kind } = pick(nodes);
    const set = makers[kind]();
    const keepsItsPorts = !['carries', 'recipe', 'recipes', 'mode', 'needsPower', 'generatorType'].some(
      (key) => key in set,
    );
    return { tick, node: id, set: keepsItsPorts ? set : {} };
  }).filter(({ set }) => JSON.stringify(set) !== '{}');
  return read({ ...file, links, events });
}

function read(file) {
  const result = readScenario(JSON.stringify(file));
  if (!result.ok) throw new Error(result.problems.map((problem) => describeProblem('random', problem)).join('\n'));
  return result.scenario;
}
