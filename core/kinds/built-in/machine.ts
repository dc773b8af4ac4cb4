import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { STATUS_CODE } from '../../model/status.ts';
import { timedCrafting } from '../api/crafting.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import type { Rate } from '../api/rates.ts';
import { POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS, stackField } from '../parts/common-fields.ts';
import { MOST_OVERCLOCKERS, overclocked } from '../parts/overclock.ts';
import { dealInputs, type Ingredient, isFluid, isItem, recipeSlots } from '../parts/recipe-slots.ts';
import { energyStore, fractionOf } from '../parts/stock.ts';
import { overCharged } from './battery.ts';

function recipeNamed(id: string | undefined, catalog: Catalog): Recipe | undefined {
  return id === undefined ? undefined : catalog.recipe(id);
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
  rule: 'It works on each tick when it has all of its inputs, room for all of its outputs, and the energy for that tick. Otherwise it waits, and keeps its progress. When it has worked for the recipe’s time, the inputs become the outputs in one step. Several machines in one node start together, as many as have inputs and room.',
  icon: 'cog',
  aliases: 'crafter assembler crusher macerator press mixer',
  fields: {
    recipe: field.reference('Recipe', {
      to: 'recipe',
      absent: 'none',
      help: 'What it makes, from what, and how fast.',
    }),
    count: field.whole('Machines', {
      default: 1,
      min: 1,
      max: 4096,
      help: 'Several at work side by side. Slots, buffer and input limit grow with them.',
    }),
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
    const recipe = recipeNamed(settings.recipe, catalog);
    // Until it has a recipe, it can be linked in any way.
    const has = (side: 'inputs' | 'outputs', test: (entry: RecipeEntry) => boolean): boolean =>
      recipe?.[side].some(test) ?? true;
    return [
      ...powerPortIfNeeded(settings),
      inlet('energy', 'energy', { minor: recipe !== undefined && !recipe.energy }),
      ...(has('inputs', isFluid) ? [inlet('fluid', 'fluidInput')] : []),
      ...(has('inputs', isItem) ? [inlet('item', 'input', { name: 'input', label: 'Input' })] : []),
      ...(has('outputs', isFluid) ? [outlet('fluid', 'fluidOutput')] : []),
      ...(has('outputs', isItem) ? [outlet('item', 'output', { name: 'output', label: 'Output' })] : []),
    ];
  },
  production: ({ recipe, overclockers }, catalog) => ({
    recipes: [recipeNamed(recipe, catalog) ?? []].flat(),
    overclockers,
  }),
  faults(settings, catalog) {
    const { left } = dealInputs(recipeNamed(settings.recipe, catalog), settings.items, settings.count, catalog);
    const message = left && `${left.count} of ${catalog.nameOf(left.item)} find no room among the recipe’s inputs.`;
    return [...overCharged(settings.energy, bufferOf(settings)), ...(message ? [{ setting: 'items', message }] : [])];
  },
  build(node, settings) {
    const { cells, slots, power, catalog } = node;
    const { count, overclockers, maxInsert = Infinity } = settings;
    const recipe = recipeNamed(settings.recipe, catalog);
    const { ticks, energy: cost } = overclocked(recipe ?? { ticks: 1 }, overclockers);
    const progress = node.cell('progress', { resetBy: ['recipe'] });
    const batch = node.cell('batch', { resetBy: ['recipe'] });
    const crafts = node.cell('crafts');
    const outcome = new Outcome(node);
    const capacity = bufferOf(settings);
    const limits = { capacity, energy: settings.energy, maxInsert: maxInsert * 2 ** overclockers * count };
    const [buffer] = energyStore(node, limits).slots;
    const { dealt } = dealInputs(recipe, settings.items, count, catalog);
    const input = recipeSlots(node, 'input', recipe?.inputs ?? [], count, dealt);
    const output = recipeSlots(node, 'output', recipe?.outputs ?? [], count);
    const [inputs, outputs] = [input.ingredients, output.ingredients];

    function craftsSupplied(most: number): number {
      let possible = most;
      for (let index = 0; index < inputs.length; index++) {
        const { slot, amount } = inputs[index];
        if (slots.amount(slot) < possible * amount) possible = Math.floor(slots.amount(slot) / amount);
      }
      return possible;
    }

    function craftsWithRoom(most: number): number {
      let possible = most;
      for (let index = 0; index < outputs.length; index++) {
        const { slot, sample, amount } = outputs[index];
        const room = slots.room(slot, sample);
        if (room < possible * amount) possible = Math.floor(room / amount);
      }
      return possible;
    }

    /** The inputs and the room are there, so it cannot fail half way. */

    function craftOnce(): void {
      for (const { slot, amount, rollChance } of inputs) if (rollChance()) slots.use(slot, amount);
      for (const { slot, sample, amount, rollChance } of outputs) if (rollChance()) slots.make(slot, sample, amount);
      cells.add(crafts, 1);
    }

    function runOnce(): number {
      if (cells.get(power) === 0) return STATUS_CODE.unpowered;
      const supplied = craftsSupplied(cells.get(progress) === 0 ? count : Math.min(count, cells.get(batch)));
      if (supplied === 0) return STATUS_CODE.starved;
      const working = craftsWithRoom(supplied);
      if (working === 0) return STATUS_CODE.blocked;
      cells.set(batch, working);
      if (slots.amount(buffer) < cost * working) return STATUS_CODE['no-energy'];
      slots.use(buffer, cost * working);
      cells.add(progress, 1);
      if (cells.get(progress) >= ticks) {
        cells.set(progress, 0);
        for (let left = working; left > 0; left--) craftOnce();
      }
      return STATUS_CODE.working;
    }

    const rateOf = ({ entry, slot, sample, amount }: Ingredient): Rate => ({
      slot,
      sample,
      amount,
      perTick: (amount * (entry.chance ?? 1) * count) / ticks,
      name: catalog.nameOf(isItem(entry) ? entry.item : entry.fluid),
    });
    const energyNeed = cost > 0 ? [{ slot: buffer, amount: cost * count, perTick: cost * count }] : [];

    const product = recipe?.outputs[0];

    function heldUpBy(): number | undefined {
      const { status } = outcome;
      if (!recipe || (status !== 'starved' && status !== 'blocked')) return undefined;
      const [entries, lacking] =
        status === 'starved'
          ? [recipe.inputs, inputs.filter(({ slot, amount }) => slots.amount(slot) < amount)]
          : [recipe.outputs, outputs.filter(({ slot, sample, amount }) => slots.room(slot, sample) < amount)];
      return lacking.reduce((mask, { entry }) => mask | (1 << entries.indexOf(entry)), 0);
    }

    return {
      work: recipe && (() => outcome.record(runOnce())),
      rates: () => ({ needs: [...inputs.map(rateOf), ...energyNeed], gives: outputs.map(rateOf), crafts: true }),
      crafting: recipe && timedCrafting(node, outcome, { crafts, progress, batch }, () => ticks, count),
      gauge: [...input.stores, ...output.stores],
      outcome,
      status: () => (recipe ? outcome.status : 'not-set-up'),
      report: () => ({ crafts: cells.get(crafts) }),
      reading: () => ({
        unit: 'crafts',
        value: cells.get(crafts),
        progress: fractionOf(cells.get(progress), ticks),
        level: fractionOf(slots.amount(buffer), capacity),
        resource: product && (isItem(product) ? product.item : product.fluid),
        recipe: recipe?.id,
        heldUpBy: heldUpBy(),
      }),
    };
  },
});
