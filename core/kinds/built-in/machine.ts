import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import { ROTATION_IN, Shaft } from '../api/shaft.ts';
import { COUNT, POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS, stackField } from '../parts/common-fields.ts';
import { MOST_OVERCLOCKERS } from '../parts/overclock.ts';
import { Crafter } from '../parts/recipe/crafter.ts';
import { isFluid, isItem } from '../parts/recipe/entries.ts';
import { leftOver } from '../parts/recipe/inputs.ts';
import { driveOf, setupFaults, worksOf } from '../parts/recipe/works.ts';
import { energyStore, fractionOf } from '../parts/stock.ts';
import { overCharged } from './battery.ts';

export const machine = defineKind({
  id: 'machine',
  name: 'Machine',
  group: 'Items',
  summary: 'Runs a recipe',
  rule: 'It works on each tick when it has all of its inputs, room for all of its outputs, and the energy for that tick. Otherwise it waits, and keeps its progress. When it has worked for the recipe’s time, the inputs become the outputs in one step. Several machines in one node start together, as many as have inputs and room. An input takes any mix of what fits it. With a list of recipes, it starts the first that it can, and finishes that before choosing again. A named machine has its mod’s speed, cost, lanes and upgrades, and may run on steam or on rotation.',
  icon: 'cog',
  aliases: 'crafter assembler crusher macerator press mixer',
  fields: {
    recipe: field.reference('Recipe', {
      to: 'recipe',
      absent: 'none',
      help: 'What it makes, from what, and how fast.',
    }),
    recipes: field.list('Recipes', field.reference('Recipe', { to: 'recipe', required: true }), {
      max: 256,
      help: 'Several, in place of the one recipe. When idle, it starts the first that has its inputs and room.',
    }),
    machineType: field.reference('Machine', {
      to: 'machineType',
      absent: 'a plain machine',
      hasOwnControl: true,
      help: 'One of a mod’s machines, which brings its own speed, cost and buffer.',
    }),
    upgrades: field.list(
      'Upgrades',
      field.record('Upgrade', {
        id: field.text('Id', { required: true, help: 'One of those that the named machine takes.' }),
        count: field.whole('Count', { default: 1, min: 1, help: 'How many are fitted to each machine.' }),
      }),
      { hasOwnControl: true, help: 'What is fitted to a named machine.' },
    ),
    count: { ...COUNT, label: 'Machines' },
    overclockers: field.whole('Overclockers', {
      default: 0,
      max: MOST_OVERCLOCKERS,
      help: 'Each saves a quarter of the time, multiplies the cost by 1.75, doubles the input limit and adds a buffer.',
    }),
    items: field.list('Starting items', stackField('Stack'), { help: 'What is in its input slots at tick 0.' }),
    energy: field.whole('Starting energy', {
      default: 0,
      unit: 'E',
      advanced: true,
      help: 'What its buffer holds at tick 0.',
    }),
    capacity: field.whole('Buffer', {
      default: 1000,
      unit: 'E',
      advanced: true,
      help: 'How much energy one machine can store.',
    }),
    maxInsert: field.whole('Most in', {
      unit: 'E/t',
      absent: 'unlimited',
      advanced: true,
      help: 'How fast one machine can take energy.',
    }),
    ...POWER_FIELDS,
    ...SENDER_FIELDS,
  },
  presets: [
    { name: 'Grinder', settings: { recipe: 'tickworks:grind_iron_ore', maxInsert: 32 } },
    { name: 'Compressor', settings: { recipe: 'tickworks:press_iron_plate', maxInsert: 32 } },
    { name: 'Electric furnace', settings: { recipe: 'tickworks:electric_smelt_iron', maxInsert: 32 } },
  ],
  ports(settings, catalog) {
    const { recipes, stress } = worksOf(settings, catalog);
    // Until it has a recipe, it can be linked in any way.
    const has = (side: 'inputs' | 'outputs', test: (entry: RecipeEntry) => boolean): boolean =>
      recipes.length === 0 || recipes.some((recipe) => recipe[side].some(test));
    return [
      ...powerPortIfNeeded(settings),
      ...(stress === undefined ? [] : [ROTATION_IN]),
      inlet('energy', 'energy', { minor: recipes.length > 0 && !recipes.some(({ energy }) => energy) }),
      ...(has('inputs', isFluid) ? [inlet('fluid', 'fluidInput')] : []),
      ...(has('inputs', isItem) ? [inlet('item', 'input', { name: 'input', label: 'Input' })] : []),
      ...(has('outputs', isFluid) ? [outlet('fluid', 'fluidOutput')] : []),
      ...(has('outputs', isItem) ? [outlet('item', 'output', { name: 'output', label: 'Output' })] : []),
    ];
  },
  production(settings, catalog) {
    const { recipes, lanes } = worksOf(settings, catalog);
    return { recipes, lanes, overclockers: settings.overclockers };
  },
  faults(settings, catalog) {
    const works = worksOf(settings, catalog);
    const left = leftOver(works.recipes, settings.items, settings.count * works.lanes, catalog);
    const message = left && `${left.count} of ${catalog.nameOf(left.item)} find no room among the recipe’s inputs.`;
    return [
      ...setupFaults(settings, works, catalog),
      ...overCharged(settings.energy, works.buffer),
      ...(message ? [{ setting: 'items', message }] : []),
    ];
  },
  build(node, settings) {
    const { cells, slots } = node;
    const { count, overclockers, maxInsert = Infinity } = settings;
    const works = worksOf(settings, node.catalog);
    const { recipes, buffer: capacity, stress } = works;
    const outcome = new Outcome(node);
    const limits = { capacity, energy: settings.energy, maxInsert: maxInsert * 2 ** overclockers * count };
    const [buffer] = energyStore(node, limits).slots;
    const shaft =
      stress === undefined ? undefined : new Shaft(node, { impact: stress, leastSpeed: works.type?.leastSpeed });
    const lanes = { ...settings, count: count * works.lanes };
    const crafter = new Crafter(node, recipes, lanes, buffer, driveOf(node, works, buffer, shaft));

    return {
      work: recipes.length > 0 ? crafter.worker(outcome) : undefined,
      rates: () => crafter.rates(),
      crafting: recipes.length > 0 ? crafter.crafting(outcome) : undefined,
      gauge: crafter.stores,
      shaft,
      outcome,
      status: () => (recipes.length > 0 ? outcome.status : 'not-set-up'),
      report: () => ({ crafts: cells.get(crafter.crafts) }),
      reading() {
        const { recipe, progress } = crafter.current();
        const product = recipe?.outputs[0];
        const side = outcome.status === 'starved' ? 'inputs' : outcome.status === 'blocked' ? 'outputs' : undefined;
        return {
          unit: 'crafts',
          value: cells.get(crafter.crafts),
          progress,
          level: fractionOf(slots.amount(buffer), capacity),
          resource: product && (isItem(product) ? product.item : product.fluid),
          recipe: recipe?.id,
          heldUpBy: recipe && side && crafter.heldUpBy(side),
        };
      },
    };
  },
});
