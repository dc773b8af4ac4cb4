import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import { COUNT, POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS, stackField } from '../parts/common-fields.ts';
import { MOST_OVERCLOCKERS } from '../parts/overclock.ts';
import { Crafter } from '../parts/recipe/crafter.ts';
import { isFluid, isItem } from '../parts/recipe/entries.ts';
import { leftOver } from '../parts/recipe/inputs.ts';
import { energyStore, fractionOf } from '../parts/stock.ts';
import { overCharged } from './battery.ts';

/** A list stands in place of the one recipe. */
function recipesOf({ recipe, recipes }: { recipe?: string; recipes: readonly string[] }, catalog: Catalog): Recipe[] {
  const ids = recipes.length > 0 ? new Set(recipes) : [recipe ?? []].flat();
  return [...ids].flatMap((id) => catalog.recipe(id) ?? []);
}

/** Each overclocker adds a buffer. */
function bufferOf({ capacity, count, overclockers }: Record<'capacity' | 'count' | 'overclockers', number>): number {
  return capacity * (1 + overclockers) * count;
}

export const machine = defineKind({
  id: 'machine',
  name: 'Machine',
  group: 'Items',
  summary: 'Runs a recipe',
  rule: 'It works on each tick when it has all of its inputs, room for all of its outputs, and the energy for that tick. Otherwise it waits, and keeps its progress. When it has worked for the recipe’s time, the inputs become the outputs in one step. Several machines in one node start together, as many as have inputs and room. An input takes any mix of what fits it. With a list of recipes, it starts the first that it can, and finishes that before choosing again.',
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
    const recipes = recipesOf(settings, catalog);
    // Until it has a recipe, it can be linked in any way.
    const has = (side: 'inputs' | 'outputs', test: (entry: RecipeEntry) => boolean): boolean =>
      recipes.length === 0 || recipes.some((recipe) => recipe[side].some(test));
    return [
      ...powerPortIfNeeded(settings),
      inlet('energy', 'energy', { minor: recipes.length > 0 && !recipes.some(({ energy }) => energy) }),
      ...(has('inputs', isFluid) ? [inlet('fluid', 'fluidInput')] : []),
      ...(has('inputs', isItem) ? [inlet('item', 'input', { name: 'input', label: 'Input' })] : []),
      ...(has('outputs', isFluid) ? [outlet('fluid', 'fluidOutput')] : []),
      ...(has('outputs', isItem) ? [outlet('item', 'output', { name: 'output', label: 'Output' })] : []),
    ];
  },
  production: (settings, catalog) => ({ recipes: recipesOf(settings, catalog), overclockers: settings.overclockers }),
  faults(settings, catalog) {
    const left = leftOver(recipesOf(settings, catalog), settings.items, settings.count, catalog);
    const message = left && `${left.count} of ${catalog.nameOf(left.item)} find no room among the recipe’s inputs.`;
    return [...overCharged(settings.energy, bufferOf(settings)), ...(message ? [{ setting: 'items', message }] : [])];
  },
  build(node, settings) {
    const { cells, slots } = node;
    const { count, overclockers, maxInsert = Infinity } = settings;
    const recipes = recipesOf(settings, node.catalog);
    const outcome = new Outcome(node);
    const capacity = bufferOf(settings);
    const limits = { capacity, energy: settings.energy, maxInsert: maxInsert * 2 ** overclockers * count };
    const [buffer] = energyStore(node, limits).slots;
    const crafter = new Crafter(node, recipes, settings, buffer);

    return {
      work: recipes.length > 0 ? crafter.worker(outcome) : undefined,
      rates: () => crafter.rates(),
      crafting: recipes.length > 0 ? crafter.crafting(outcome) : undefined,
      gauge: crafter.stores,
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
