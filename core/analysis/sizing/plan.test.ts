import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placeMissing } from '../../editing/layout/layout.ts';
import { readScenario } from '../../file/read.ts';
import { writeScenario } from '../../file/write.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { overPacks } from '../../model/catalog/layers.ts';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { answerOf } from './answer.ts';
import { addFactory, newCounts, replaceFactory, setCounts } from './apply.ts';
import { buildList, buildListCsv } from './build-list.ts';
import { confirm, confirmCanvas } from './confirm.ts';
import { buildFactory } from './factory.ts';
import { loadSolver } from './highs.ts';
import { sizeTo } from './plan.ts';
import { readTarget } from './target.ts';
import { tryPlan } from './trial.ts';
import { verdictOn } from './words.ts';

const item = (name, count = 1, chance = 1) => ({ item: `x:${name}`, count, chance });
const fluid = (name, amount) => ({ fluid: `x:${name}`, amount });
const recipe = (id, inputs, outputs, ticks = 20, energy = 0) => ({ id: `x:${id}`, inputs, outputs, ticks, energy });
const world = (recipes, nodes = {}, links = []) => scenarioOf(nodes, links, { recipes });
const solve = await loadSolver();
const rate = (scenario, text) => readTarget(text, catalogOf(scenario)).value;
const size = (scenario, text, more = {}, solver = solve) =>
  sizeTo(scenario, { targets: [text].flat().map((each) => rate(scenario, each)), ...more }, solver);
const perMinute = (flows) => Object.fromEntries(flows.map(({ good, rate }) => [good, rate.mul(1200).toFraction()]));
const counts = (plan) => Object.fromEntries(plan.processes.map(({ method, count }) => [method.id, count]));

/** The plan, once its factory has been accepted by the file reader and has met the target in the engine. */
function proven(scenario, text, more = {}) {
  const { plan } = size(scenario, text, more);
  const { factory, confirmation } = tryPlan(plan);
  expect(addFactory(scenario, placeMissing(factory))).toMatchObject({ ok: true });
  expect(confirmation).toMatchObject({ verdict: 'met' });
  return plan;
}

describe('sizing', () => {
  it('gives ten furnaces, their ore and their coal for 60 iron ingots a minute', () => {
    const plan = proven(world([]), '60 iron ingots a minute');
    expect(Object.values(counts(plan))).toEqual([10]);
    expect(perMinute([...plan.raw, plan.fuel])).toEqual({
      'item minecraft:iron_ore': '60',
      'item minecraft:coal': '15/2',
    });
  });

  it('brings water in, though a recipe makes it, unless that recipe is chosen', () => {
    const water = { fluid: 'minecraft:water', amount: 1 };
    const scenario = world([recipe('well', [item('drill')], [water]), recipe('mix', [water], [item('paste')])]);
    expect(counts(proven(scenario, '60 x:paste a minute'))).toEqual({ 'x:mix': 1 });
    const choices = [{ good: 'fluid minecraft:water', source: 'x:well' }];
    expect(counts(proven(scenario, '60 x:paste a minute', { choices }))).toEqual({ 'x:mix': 1, 'x:well': 1 });
  });

  it('names the empty tag that keeps a recipe from running', () => {
    const scenario = world([recipe('dye', [item('wool'), { item: '#c:dyes/teal' }], [item('teal_wool')])]);
    const plan = proven(scenario, '1 x:teal_wool a minute');
    expect(answerOf(plan, 'minute').missing.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('The tag #c:dyes/teal has no members'),
    ]);
    expect(verdictOn(plan, tryPlan(plan).confirmation, 'minute')).toMatchObject({
      isGreen: false,
      text: expect.stringMatching(/^Incomplete/),
    });
  });

  it('follows a chosen recipe, and stops at a chosen raw input', () => {
    const choices = [{ good: 'item minecraft:iron_ingot', source: 'tickworks:electric_smelt_iron' }];
    const plan = proven(world([]), '60 iron ingots a minute', { choices });
    expect(counts(plan)).toEqual({ 'tickworks:electric_smelt_iron': 10, 'tickworks:grind_iron_ore': 7 });
    expect([plan.energy.toFraction(), plan.peakEnergy]).toEqual(['47/2', 24]);
    choices.push({ good: 'item minecraft:raw_iron', source: 'raw' });
    expect(perMinute(size(world([]), '1 iron ingot/s', { choices }).plan.raw)).toEqual({
      'item minecraft:raw_iron': '60',
    });
  });

  it('uses the scenario’s overclocked machines and the furnaces that they feed, and sets the counts', () => {
    const nodes = {
      mill: ['machine', { recipe: 'tickworks:grind_iron_ore', overclockers: 2 }],
      oven: ['furnace', { variant: 'blast' }],
    };
    const scenario = world([], nodes, ['mill oven item']);
    const plan = proven(scenario, '60 iron ingots a minute');
    expect(plan.processes.map(({ existing, count }) => [existing[0].id, count])).toEqual([
      ['oven', 5],
      ['mill', 4],
    ]);
    expect(setCounts(scenario, newCounts(plan)).scenario.nodes.map(({ settings }) => settings.count)).toEqual([4, 5]);
  });

  it('counts chances, catalysts and by-products', () => {
    const sift = recipe('sift', [item('gravel'), item('mesh', 1, 0)], [item('sand'), item('gold', 1, 0.1)]);
    const plan = proven(world([sift]), '18 x:gold a minute');
    expect([counts(plan), perMinute(plan.surplus)]).toEqual([{ 'x:sift': 3 }, { 'item x:sand': '180' }]);
    expect(answerOf(plan, 'minute').lines).toContainEqual(
      expect.objectContaining({ role: 'Catalyst', good: 'item x:mesh', once: '3' }),
    );
  });

  it('starts a loop that gains, and takes only the gain', () => {
    const grow = recipe('grow', [item('seed'), fluid('rain', '1/3')], [item('crop')]);
    const plan = proven(world([grow, recipe('thresh', [item('crop')], [item('seed', 3)])]), '120 x:seed a minute');
    expect([counts(plan), perMinute(plan.raw)]).toEqual([{ 'x:grow': 1, 'x:thresh': 1 }, { 'fluid x:rain': '20' }]);
  });

  it('tops up a fluid loop that loses', () => {
    const etch = recipe('etch', [fluid('acid', 1)], [fluid('ink', '1/7'), fluid('acid', '3/4')]);
    const plan = proven(world([etch]), '10 B of x:ink per minute');
    expect([perMinute(plan.raw), plan.toppedUp]).toEqual([{ 'fluid x:acid': '35/2' }, ['fluid x:acid']]);
  });

  it('never takes a free loop for a source, among 10,000 recipes', () => {
    const others = Array.from({ length: 10_000 }, (_, n) => recipe(`r${n}`, [item(`i${n}`)], [item(`i${n + 1}`)]));
    const loop = [
      recipe('unpack', [item('block')], [item('bar', 9)]),
      recipe('pack', [item('bar', 9)], [item('block')]),
    ];
    const scenario = { ...world([]), recipes: [...loop, ...others, recipe('melt', [item('ore', 2)], [item('bar')])] };
    expect(counts(size(scenario, '60 x:bar a minute').plan)).toEqual({ 'x:melt': 1 });
    expect(perMinute(size(world(loop), '1 x:block a minute').plan.raw)).toEqual({ 'item x:bar': '9' });
  });

  it('shares a good between a machine with time to spare and one without', () => {
    const recipes = [
      recipe('a', [item('ore')], [item('a')]),
      recipe('b', [item('a')], [item('b'), item('slag')], 1),
      recipe('c', [item('a', 2), item('b'), item('slag', 1, 0.5)], [item('c')], 60),
    ];
    expect(counts(proven(world(recipes), '20 x:c a minute'))).toEqual({ 'x:a': 1, 'x:b': 1, 'x:c': 1 });
  });

  it('measures a shortfall when a machine is missing', () => {
    const scenario = world([recipe('a', [item('ore')], [item('a')])]);
    const { plan } = size(scenario, '3 x:a a second');
    const short = { ...plan, processes: [{ ...plan.processes[0], count: 2 }] };
    expect(confirm(buildFactory(short, 'free'), plan)).toMatchObject({ verdict: 'short', measured: [0.1] });
  });

  it.each([
    ['1 x:ore a tick', 'No recipe makes Ore'],
    ['1 x:a a tick', 'Making A uses up at least as much of it as it gives (Waste).'],
    ['0 x:a a tick', 'must be more than 0'],
    ['1,000 x:a a tick', 'could mean 1000 or 1'],
  ])('says why %s is impossible', (text, reason) => {
    expect(size(world([recipe('waste', [item('a', 2), item('ore')], [item('a')])]), text).reason).toContain(reason);
  });

  it('adds no machine at an exact fit, and one for the least bit more', () => {
    const whole = (max) => fc.integer({ min: 1, max });
    const link = fc.record({ takes: whole(9), gives: whole(9), tenths: whole(10), ticks: whole(400) });
    const property = fc.property(fc.array(link, { minLength: 1, maxLength: 5 }), whole(500), (chain, machines) => {
      const recipes = chain.map(({ takes, gives, tenths, ticks }, n) =>
        recipe(`r${n}`, [item(`i${n}`, takes)], [item(`i${n + 1}`, gives, tenths / 10)], ticks),
      );
      // What so many of the first machine give at the far end, per tick.
      const top = chain.reduce((product, { gives, tenths }) => product * gives * tenths, machines * chain[0].takes);
      const bottom = chain.reduce((product, { takes }) => product * takes * 10, chain[0].ticks);
      const scenario = { ...world([]), recipes };
      const first = (amount) =>
        counts(sizeTo(scenario, { targets: [{ good: `item x:i${chain.length}`, amount, per: 'tick' }] }, solve).plan)[
          'x:r0'
        ];
      expect(first(`${top}/${bottom}`)).toBe(machines);
      expect(first(`${top}/${bottom} + 1/9000000000000000`)).toBe(machines + 1);
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  }, 60_000);

  it('meets the target in the engine for random webs of recipes with by-products and loops', () => {
    const whole = (min, max) => fc.integer({ min, max });
    const row = fc.record({
      takes: whole(1, 3),
      gives: whole(1, 3),
      also: whole(0, 4),
      spare: whole(0, 6),
      ticks: whole(1, 30),
    });
    const property = fc.property(fc.array(row, { minLength: 2, maxLength: 4 }), whole(60, 400), (rows, amount) => {
      const recipes = rows.map(({ takes, gives, also, spare, ticks }, n) => {
        const inputs = [item(`i${n}`, takes), ...(also < n ? [item(`i${also}`)] : [])];
        return recipe(
          `r${n}`,
          inputs,
          [item(`i${n + 1}`, gives), ...(spare === n + 1 ? [] : [item(`i${spare}`, 1, 0.5)])],
          ticks,
          3,
        );
      });
      const nodes = Object.fromEntries(recipes.map(({ id }, n) => [`m${n}`, ['machine', { recipe: id }]]));
      proven(world(recipes, nodes), `${amount} x:i${rows.length} a minute`);
    });
    fc.assert(property, { seed: 7, numRuns: 10, endOnFailure: true });
  }, 60_000);
});

const game = (name, count = 1) => ({ item: `minecraft:${name}`, count });
const water = (amount) => ({ fluid: 'minecraft:water', amount });
const modded = (recipes) => overPacks(world([]), { recipes });

describe('sources and costs', () => {
  it('takes three ores over one diamond, until diamonds are said to be cheap', () => {
    const scenario = modded([
      recipe('gem', [game('diamond')], [item('tip')]),
      recipe('ore', [item('tin_ore', 3)], [item('tip')]),
    ]);
    expect(counts(proven(scenario, '60 x:tip/min'))).toEqual({ 'x:ore': 1 });
    const choices = [{ good: 'item minecraft:diamond', cost: 0.5 }];
    expect(counts(size(scenario, '60 x:tip/min', { choices }).plan)).toEqual({ 'x:gem': 1 });
    expect(counts(size(scenario, '60 x:tip/min', { banned: ['x:ore'] }).plan)).toEqual({ 'x:gem': 1 });
    expect(size(scenario, '60 x:tip/min', { withoutMods: ['x'] }).reason).toContain('Every recipe for Tip is banned');
    const [{ alternatives }] = answerOf(size(scenario, '60 x:tip/min').plan, 'minute').steps;
    expect(alternatives.map(({ id, cost }) => [id, Math.round(cost)])).toEqual([
      ['x:ore', 3],
      ['x:gem', 40],
    ]);
  });

  it('spends water to save oil', () => {
    const oil = (amount) => fluid('crude_oil', amount);
    const scenario = modded([
      recipe('refine', [oil(1)], [fluid('heavy', '1/2'), fluid('gas', '1/2')]),
      recipe('crack', [fluid('heavy', '1/2'), water(5)], [fluid('gas', '1/2')]),
    ]);
    expect(perMinute(proven(scenario, '120 x:gas/min').raw)).toEqual({
      'fluid x:crude_oil': '120',
      'fluid minecraft:water': '600',
    });
  });

  it('names the ingot as missing, and not the block or the nuggets that it can be had from', () => {
    const both = (small, large) => [
      recipe(`to_${large}`, [item(small, 9)], [item(large)]),
      recipe(`from_${large}`, [item(large)], [item(small, 9)]),
    ];
    const press = recipe('press', [item('brass_ingot')], [item('sheet')]);
    const scenario = modded([...both('brass_nugget', 'brass_ingot'), ...both('brass_ingot', 'brass_block'), press]);
    const { plan } = size(scenario, '60 x:sheet/min');
    expect([counts(plan), plan.missing]).toEqual([{ 'x:press': 1 }, ['item x:brass_ingot']]);
  });

  it('builds a longer, thriftier chain only at a rate that pays for it', () => {
    const chain = ['tin_ore', 'a', 'b', 'c'].map((name, n, all) =>
      recipe(`s${n}`, [item(name)], [item(all[n + 1] ?? 'tin')]),
    );
    const scenario = modded([...chain, recipe('direct', [item('tin_ore', 2)], [item('tin')])]);
    expect(Object.keys(counts(size(scenario, '1 x:tin/min').plan))).toEqual(['x:direct']);
    expect(Object.keys(counts(size(scenario, '600 x:tin/min').plan))).toEqual(['x:s3', 'x:s2', 'x:s1', 'x:s0']);
  });

  it('fills an empty tag by its name, and says so', () => {
    const plan = proven(modded([recipe('roll', [{ item: '#c:ingots/iron' }], [item('foil')])]), '6 x:foil/min');
    expect([[...plan.assumed], plan.missing]).toEqual([[['#c:ingots/iron', 'item minecraft:iron_ingot']], []]);
  });

  it('says that the solver gave up, and not that the target is impossible', async () => {
    const recipes = Array.from({ length: 60 }, (_, n) =>
      recipe(
        `r${n}`,
        [item('tin_ore', 1 + (n % 7)), item(`g${(n * 7 + 3) % 11}`, 1, 0.3)],
        [item(`g${n % 11}`, 1 + (n % 3)), item(`g${(n * 5 + 1) % 11}`)],
      ),
    );
    expect(size(world(recipes), '1 x:g0/min').ok).toBe(true);
    expect(size(world(recipes), '1 x:g0/min', {}, await loadSolver({ mostPivots: 0 })).reason).toMatch(
      /^The solver gave up/,
    );
  });

  it('lists the things that a name could mean', () => {
    const catalog = catalogOf({ items: [{ id: 'a:steel' }, { id: 'b:steel' }] });
    expect(readTarget('1 steel/min', catalog).reason).toContain('could mean a:steel or b:steel');
  });
});

describe('the whole build', () => {
  const pair = [recipe('a', [item('ore')], [item('a')]), recipe('b', [item('a', 2)], [item('b')], 40)];

  it('meets several targets, and makes the most of given inputs', () => {
    expect(counts(proven(world(pair), ['30 x:b/min', '60 x:a/min']))).toEqual({ 'x:a': 2, 'x:b': 1 });
    const inputs = [rate(world(pair), '90 x:ore/min')];
    expect(perMinute(proven(world(pair), '1 x:b/min', { inputs }).targets)).toEqual({ 'item x:b': '45' });
  });

  it('counts a filler, and the buckets that lava leaves', () => {
    const scenario = world([recipe('wet', [game('water_bucket'), game('glass')], [item('lens'), game('bucket')])]);
    const plan = proven(scenario, '60 x:lens/min', { fuel: 'minecraft:lava_bucket' });
    const csv = buildListCsv(buildList(answerOf(plan, 'minute')));
    expect(csv).toContain('Machine,Furnace,10\r\n');
    expect(csv).toContain('Machine,Filler,1\r\n');
    expect(csv).toContain('Surplus,Bucket,0.6/min\r\n');
    expect(plan.missing).toEqual([]);
  });

  it('tops a loop up without choking it, and leaves no problem', () => {
    const scenario = modded([
      recipe('brew', [water(1)], [fluid('acid', 1)]),
      recipe('leach', [item('tin_ore'), fluid('acid', 9)], [fluid('brine', 9)]),
      recipe('win', [fluid('brine', 1)], [item('tin'), fluid('acid', '9/10')]),
    ]);
    expect(tryPlan(size(scenario, '50 x:tin/min').plan).confirmation).toMatchObject({ verdict: 'met', problems: [] });
  });

  it('names the machine, and takes the next tier when one is left out', () => {
    const machineTypes = [
      { id: 'x:mill', name: 'Basic Mill', tier: 'Basic', runs: ['x:milling'] },
      { id: 'x:works', name: 'Elite Mill', tier: 'Elite', runs: ['x:milling'], lanes: 3 },
    ];
    const recipes = [{ ...recipe('mill', [item('tin_ore')], [item('grit')], 20, 5), type: 'x:milling' }];
    const scenario = overPacks(world([]), { recipes, machineTypes });
    const machines = (more) =>
      proven(scenario, '360 x:grit/min', more).processes.map(({ method, count }) => [method.name, count]);
    expect([machines({}), machines({ withoutTiers: ['Basic'] })]).toEqual([[['Basic Mill', 6]], [['Elite Mill', 2]]]);
  });

  it('times the first product', () => {
    const { confirmation } = tryPlan(size(world([]), '60 iron ingots a minute').plan);
    expect(confirmation).toMatchObject({ firstProduct: 220, fullRate: 220, problems: [] });
  });

  it('runs the canvas itself with the new counts, where a slow link holds it back', () => {
    const nodes = {
      in: ['supply', { carries: 'item', resource: 'x:ore' }],
      m: ['machine', { recipe: 'x:a' }],
      out: ['sink', { carries: 'item' }],
    };
    const scenario = world(pair, nodes, ['in m item', 'm out item']);
    const verdict = (text) => {
      const { plan } = size(scenario, text);
      return confirmCanvas(setCounts(scenario, newCounts(plan)).scenario, plan).verdict;
    };
    expect([verdict('120 x:a/min'), verdict('600 x:a/min')]).toEqual(['met', 'short']);
  });

  it('keeps its choices in the file, and replaces its own nodes and no others', () => {
    const built = (scenario, text, more) => placeMissing(tryPlan(size(scenario, text, more).plan).factory);
    const start = placeMissing(world(pair, { box: ['chest', {}] }));
    const added = addFactory(start, built(start, '30 x:b/min', { banned: ['x:z'] })).scenario;
    const linked = { ...added, links: [...added.links, { id: 'mine', from: 'make-b', to: 'box', carries: 'item' }] };
    const { scenario: saved, warnings } = readScenario(writeScenario(linked));
    expect([saved.plan, warnings]).toEqual([added.plan, []]);
    expect(saved.plan.banned).toEqual(['x:z']);
    const choices = [{ good: 'item x:a', source: 'raw' }];
    const { scenario } = replaceFactory(saved, built(saved, '60 x:b/min', { choices, nodes: saved.plan.nodes }));
    expect(scenario.nodes.map(({ id }) => id)).toEqual(['box', 'target', 'make-b', 'raw-a']);
    expect(scenario.links.map(({ id }) => id)).toContain('mine');
  });
});

it.each([
  ['1 1/2 Iron Ingots per hour', { good: 'item minecraft:iron_ingot', amount: '1 1/2', per: 'hour' }],
  ['250mB of lava/t', { good: 'fluid minecraft:lava', amount: '250 mB', per: 'tick' }],
  ['2k glass each second', { good: 'item minecraft:glass', amount: '2k', per: 'second' }],
  ['3 buckets a minute', { good: 'item minecraft:bucket', amount: '3', per: 'minute' }],
])('reads the target %s', (text, target) => {
  expect(readTarget(text, catalogOf({})).value).toEqual(target);
});
