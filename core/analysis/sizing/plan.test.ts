import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placeMissing } from '../../editing/layout/layout.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { addFactory, setCounts } from './apply.ts';
import { confirm } from './confirm.ts';
import { buildFactory } from './factory.ts';
import { sizeTo } from './plan.ts';
import { readTarget } from './target.ts';

const item = (name, count = 1, chance = 1) => ({ item: `x:${name}`, count, chance });
const fluid = (name, amount) => ({ fluid: `x:${name}`, amount });
const recipe = (id, inputs, outputs, ticks = 20, energy = 0) => ({ id: `x:${id}`, inputs, outputs, ticks, energy });
const world = (recipes, nodes = {}, links = []) => scenarioOf(nodes, links, { recipes });
const size = (scenario, text, more = {}) =>
  sizeTo(scenario, { ...readTarget(text, catalogOf(scenario)).value, ...more });
const perMinute = (flows) => Object.fromEntries(flows.map(({ good, rate }) => [good, rate.mul(1200).toFraction()]));
const counts = (plan) => Object.fromEntries(plan.processes.map(({ method, count }) => [method.id, count]));

/** The plan, once its factory has been accepted by the file reader and has met the target in the engine. */
function proven(scenario, text, more = {}) {
  const { plan } = size(scenario, text, more);
  const factory = buildFactory(scenario, plan);
  expect(addFactory(scenario, placeMissing(factory))).toMatchObject({ ok: true });
  expect(confirm(factory, plan)).toMatchObject({ verdict: 'met' });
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
    const choices = new Map([['fluid minecraft:water', 'x:well']]);
    expect(counts(proven(scenario, '60 x:paste a minute', { choices }))).toEqual({ 'x:mix': 1, 'x:well': 1 });
  });

  it('names the empty tag that keeps a recipe from running', () => {
    const scenario = world([recipe('dye', [item('wool'), { item: '#c:dyes/teal' }], [item('teal_wool')])]);
    expect(size(scenario, '1 x:teal_wool a minute').reason).toMatch(
      /^A recipe for Teal Wool needs .*: #c:dyes\/teal\./,
    );
  });

  it('follows a chosen recipe, and stops at a chosen raw input', () => {
    const choices = new Map([['item minecraft:iron_ingot', 'tickworks:electric_smelt_iron']]);
    const plan = proven(world([]), '60 iron ingots a minute', { choices });
    expect(counts(plan)).toEqual({ 'tickworks:electric_smelt_iron': 10, 'tickworks:grind_iron_ore': 7 });
    expect([plan.energy.toFraction(), plan.peakEnergy]).toEqual(['47/2', 24]);
    choices.set('item minecraft:raw_iron', 'raw');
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
    expect(setCounts(scenario, plan).scenario.nodes.map(({ settings }) => settings.count)).toEqual([4, 5]);
  });

  it('counts chances, catalysts and by-products', () => {
    const sift = recipe('sift', [item('gravel'), item('mesh', 1, 0)], [item('sand'), item('gold', 1, 0.1)]);
    const plan = proven(world([sift]), '18 x:gold a minute');
    expect([counts(plan), perMinute(plan.surplus)]).toEqual([{ 'x:sift': 3 }, { 'item x:sand': '180' }]);
    expect(plan.catalysts.map(({ good, amount }) => [good, amount.valueOf()])).toEqual([['item x:mesh', 3]]);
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
    expect(confirm(buildFactory(scenario, short), plan)).toMatchObject({ verdict: 'short', measured: 0.1 });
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
        counts(sizeTo(scenario, { good: `item x:i${chain.length}`, amount, per: 'tick' }).plan)['x:r0'];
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

it.each([
  ['1 1/2 Iron Ingots per hour', { good: 'item minecraft:iron_ingot', amount: '1 1/2', per: 'hour' }],
  ['250mB of lava/t', { good: 'fluid minecraft:lava', amount: '250 mB', per: 'tick' }],
  ['2k glass each second', { good: 'item minecraft:glass', amount: '2k', per: 'second' }],
  ['3 buckets a minute', { good: 'item minecraft:bucket', amount: '3', per: 'minute' }],
])('reads the target %s', (text, target) => {
  expect(readTarget(text, catalogOf({})).value).toEqual(target);
});
