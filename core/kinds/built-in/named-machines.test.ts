import { describe, expect, it } from 'vitest';
import { setNodeSettings } from '../../editing/edits/node-settings.ts';
import { withUsualMachines } from '../../editing/edits/usual-machine.ts';
import { Simulation } from '../../engine/simulation.ts';
import { readScenario } from '../../file/read.ts';
import { writeScenario } from '../../file/write.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { Recipe } from '../../model/catalog/catalog-data.ts';
import { overPacks } from '../../model/catalog/layers.ts';
import { choiceOf, machinesFor } from '../../model/catalog/machines.ts';
import { operationOf } from '../../model/catalog/operation.ts';
import { load } from '../../packs/testing/small-packs.ts';
import { simulate } from '../../testing/build-scenario.ts';

const MI = 'modern_industrialization';
const [ore, dust] = [{ item: 'a:ore' }, { item: 'a:dust' }];
const macerating = (eu: number) => ({
  type: `${MI}:macerator`,
  eu,
  duration: 200,
  item_inputs: ore,
  item_outputs: dust,
});

const { data: packs } = await load({
  'fabric.mod.json': { id: MI, provides: ['mekanism', 'mekanismgenerators', 'enderio'] },
  [`data/${MI}/data_maps/item/machine_upgrades.json`]: { values: { 'a:basic': { extraMaxEu: 2 } } },
  'data/a/recipe/light.json': macerating(2),
  'data/a/recipe/heavy.json': macerating(40),
  'data/a/recipe/enrich.json': { type: 'mekanism:enriching', input: ore, output: dust },
  'data/a/recipe/purify.json': {
    type: 'mekanism:purifying',
    itemInput: ore,
    chemicalInput: { gas: 'a:gas', amount: 1 },
    output: dust,
  },
  'data/a/recipe/mill.json': { type: 'enderio:sag_milling', energy: 2400, input: ore, outputs: [dust] },
});
const catalog = catalogOf(packs);
const recipe = (id: string) => catalog.recipe(id) as Recipe;

/** A machine with ore without end, a sink after it, and that much energy a tick. */
function line(settings: object, energy = 1e6, rest = {}) {
  return simulate(
    {
      ore: ['supply', { carries: 'item', resource: 'a:ore', rate: 64 }],
      grid: ['supply', { rate: energy }],
      m: ['machine', settings],
      out: ['sink', { carries: 'item' }],
    },
    [['ore m item', { rate: 64, interval: 1 }], 'grid m', ['m out item', { rate: 64, interval: 1 }]],
    rest,
    { packs },
  );
}

/** The tick on which each of the next crafts ends. */
function craftEnds(run: ReturnType<typeof line>, crafts: number): number[] {
  const ends: number[] = [];
  for (let done = run.report().nodes.m.crafts; ends.length < crafts; ) {
    const now = run.at(run.tick + 1).nodes.m.crafts;
    if (now > done) ends.push(run.tick);
    done = now;
  }
  return ends;
}

describe('Modern Industrialization', () => {
  it('offers the tiers that can run a recipe, and fits the upgrades that it needs', () => {
    expect(machinesFor(recipe('a:light'), catalog).map(({ tier }) => tier)).toEqual(['Bronze', 'Steel', 'Electric']);
    const [only, ...others] = machinesFor(recipe('a:heavy'), catalog);
    expect(others).toEqual([]);
    expect(choiceOf(only, recipe('a:heavy'))).toEqual({
      machineType: `${MI}:electric_macerator`,
      upgrades: [{ id: 'a:basic', count: 4 }],
    });
    expect(() => line({ recipe: 'a:heavy', machineType: only.id })).toThrow('gives at most 32 EU/t');
    expect(() => line({ recipe: 'a:enrich', machineType: only.id })).toThrow('cannot run');
  });

  it.each([
    ['bronze', 200],
    ['steel', 100],
  ])('runs a %s machine on a millibucket of steam for each EU', (tier, ticks) => {
    const run = simulate(
      {
        steam: ['supply', { carries: 'fluid', resource: `${MI}:steam`, rate: 1 }],
        m: ['machine', { recipe: 'a:light', machineType: `${MI}:${tier}_macerator`, items: [ore] }],
      },
      ['steam m fluid'],
      {},
      { packs },
    );
    expect(craftEnds(run, 1)).toEqual([ticks]);
    expect(run.report().ledger[`${MI}:steam`].used).toBe('2/5');
  });

  it('overclocks an electric machine from 8 EU a tick to 32, for the same total', () => {
    const run = line({ recipe: 'a:light', machineType: `${MI}:electric_macerator` });
    const ends = craftEnds(run, 70);
    const ticks = ends.map((end, index) => end - (ends[index - 1] ?? 0));
    expect([ticks[0], ticks[32], ticks[64], ticks[69]]).toEqual([50, 25, 13, 13]);
    expect(run.report().ledger.energy.used).toBe(70 * 400 * 10);
  });

  it('cools by a step on each tick without power, and still uses what little comes', () => {
    const events = [
      { tick: 3000, node: 'grid', set: { rate: 0 } },
      { tick: 3200, node: 'grid', set: { rate: 1e6 } },
    ];
    const run = line({ recipe: 'a:light', machineType: `${MI}:electric_macerator` }, 1e6, { events });
    run.at(3200);
    const [first, second] = craftEnds(run, 2);
    expect(second - first).toBe(50);
    expect(craftEnds(line({ recipe: 'a:light', machineType: `${MI}:electric_macerator` }, 10), 1)).toEqual([400]);
  });

  it('leaves a machine without a tier as it was', () => {
    expect(line({ recipe: 'a:light' }).at(200)).toMatchObject({
      nodes: { m: { crafts: 1 } },
      ledger: { energy: { used: 400 } },
    });
  });
});

describe('Mekanism', () => {
  const fitted = (counts: Record<string, number>) => Object.entries(counts).map(([id, count]) => ({ id, count }));

  it.each([
    [{}, 200, 50, 20_000],
    [{ speed: 8 }, 20, 5000, 20_000],
    [{ speed: 8, energy: 8 }, 20, 500, 200_000],
    [{ speed: 1, energy: 2 }, 149, 50, 35_566],
    [{ speed: 3 }, 84, 282, 20_000],
  ])('with the upgrades %j takes %i ticks at %i J, and holds %i', (counts, ticks, joules, buffer) => {
    const choice = { machineType: 'mekanism:enrichment_chamber', upgrades: fitted(counts) };
    const report = line({ recipe: 'a:enrich', ...choice }).at(ticks);
    expect(report.nodes.m.crafts).toBe(1);
    expect(report.ledger.energy.used).toBe(ticks * Math.ceil((joules * 2) / 5));
    expect(operationOf(recipe('a:enrich'), choice, catalog).buffer).toBe(Math.ceil((buffer * 2) / 5));
  });

  it('uses more gas when faster, unless it has chemical upgrades too', () => {
    const gas = (counts: Record<string, number>) =>
      operationOf(
        recipe('a:purify'),
        { machineType: 'mekanism:purification_chamber', upgrades: fitted(counts) },
        catalog,
      ).recipe.inputs[1];
    expect([gas({ speed: 8 }), gas({ speed: 8, chemical: 8 })]).toMatchObject([{ amount: 2 }, { amount: '1/5' }]);
  });

  it('runs a factory’s lanes side by side', () => {
    const report = line({ recipe: 'a:enrich', machineType: 'mekanism:elite_enriching_factory', count: 2 }).at(200);
    expect([report.nodes.m.crafts, report.ledger.energy.used]).toEqual([14, 14 * 200 * 20]);
  });
});

it('speeds an Ender IO machine by its capacitor, and keeps that in the file', () => {
  const { scenario } = line({ recipe: 'a:mill', machineType: 'enderio:sag_mill_double_layer_capacitor' });
  const saved = readScenario(writeScenario(scenario));
  if (!saved.ok) throw new Error(saved.problems[0].message);
  expect(saved.scenario.machineTypes?.map(({ tier }) => tier)).toEqual(['Double-Layer']);
  const run = new Simulation(saved.scenario);
  run.advance(30);
  expect(run.report()).toMatchObject({ nodes: { m: { crafts: 1 } }, ledger: { energy: { used: 2400 } } });
});

it('moves a machine to the same tier for its new recipe, or else to the usual one', () => {
  const { scenario } = line({ recipe: 'a:light', machineType: `${MI}:electric_macerator` });
  const before = overPacks(scenario, packs);
  const after = (id: string) => {
    const edit = withUsualMachines(setNodeSettings(before, ['m'], { recipe: id }), before, ['m']);
    return edit.ok && [edit.scenario.nodes[2].settings, edit.dropped];
  };
  expect(after('a:enrich')).toEqual([{ recipe: 'a:enrich', machineType: 'mekanism:enrichment_chamber' }, []]);
  expect(after('a:heavy')).toMatchObject([{ machineType: `${MI}:electric_macerator`, upgrades: [{ count: 4 }] }, []]);
});

describe('generators', () => {
  const plant = (generatorType: string, more = {}) => ['mod-generator', { generatorType, ...more }];
  const fluid = (resource: string, rate: string | number) => ['supply', { carries: 'fluid', resource, rate }];

  it('makes 32,000 EU of one coal through a boiler and a turbine', () => {
    const run = simulate(
      {
        water: fluid('water', 1),
        boiler: plant(`${MI}:bronze_boiler`, { fuel: { item: 'coal' } }),
        turbine: plant(`${MI}:lv_steam_turbine`),
        load: ['sink'],
      },
      ['water boiler fluid', 'boiler turbine fluid', 'turbine load'],
      {},
      { packs },
    );
    const { nodes, ledger } = run.at(4100);
    expect([nodes.load.used, ledger['minecraft:water'].used, nodes.boiler.status]).toEqual([320_000, '2', 'no-fuel']);
  });

  it.each([
    ['mekanism:hydrogen', 20_480],
    ['mekanism:ethene', 72_192],
    ['lava', 0],
  ])('burns %s in a gas-burning generator for %i E a tick', (gas, output) => {
    const nodes = { gas: fluid(gas, 1), g: plant('mekanismgenerators:gas_burning_generator'), load: ['sink'] };
    expect(simulate(nodes, ['gas g fluid', 'g load'], {}, { packs }).at(11).nodes.load.used).toBe(10 * output);
  });

  it('burns its own item, which no furnace does, and refuses coal', () => {
    const bio = (item: string) =>
      simulate(
        { g: plant('mekanismgenerators:bio_generator', { fuel: { item } }), load: ['sink'] },
        ['g load'],
        {},
        { packs },
      );
    expect(bio('mekanism:bio_fuel').at(300).nodes.load.used).toBe(200 * 140);
    expect(() => bio('coal')).toThrow('does not burn Coal');
  });

  it('makes solar power only by day', () => {
    const run = simulate(
      { g: plant('mekanismgenerators:solar_generator', { count: 2 }), load: ['sink'] },
      ['g load'],
      {},
      { packs },
    );
    expect(run.at(24_000).nodes).toMatchObject({ g: { status: 'dark' }, load: { used: 12_000 * 40 } });
  });
});
