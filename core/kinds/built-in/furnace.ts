import { furnaceVariant } from '../../model/catalog/furnace-variant.ts';
import { STATUS_CODE } from '../../model/status.ts';
import type { Filter } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import { COUNT, SENDER_FIELDS, stackField } from '../parts/common-fields.ts';
import { Fire } from '../parts/fire.ts';
import { FUEL, FUEL_INLET } from '../parts/fuel-feed.ts';
import { Progress } from '../parts/progress.ts';
import { firstResource, fractionOf, inputStore } from '../parts/stock.ts';

/** Progress lost on each tick without heat. */
const COOLING = 2;

/** The time that it is taken to need until it has had an input. */
const USUAL_TICKS = 200;

interface CookingRecipe {
  readonly id: string;
  readonly ticks: number;
  readonly takes: number;
  readonly gives: number;
  readonly result: Slot;
}

function cookable(cooks: string, wanted: boolean): Filter {
  return {
    key: `cooks ${cooks} ${wanted}`,
    accepts: (id, catalog) => (catalog.cooking(cooks, id) !== undefined) === wanted,
  };
}

function cookingRecipes(node: NodeBuilder, cooks: string): readonly (CookingRecipe | undefined)[] {
  return node.table(`recipes ${cooks}`, ({ medium, id }) => {
    const recipe = medium === 'item' ? node.catalog.cooking(cooks, id) : undefined;
    if (!recipe) return undefined;
    const [input, output] = [recipe.inputs[0], recipe.outputs[0]];
    if (!('item' in input && 'item' in output)) return undefined;
    return {
      id: recipe.id,
      ticks: recipe.ticks,
      takes: input.count ?? 1,
      gives: output.count ?? 1,
      result: node.sample('item', output.item),
    };
  });
}

export const furnace = defineKind({
  id: 'furnace',
  name: 'Furnace',
  group: 'Heat',
  summary: 'Smelts items with fuel or shared heat',
  rule: 'When it has something to cook and too little heat for a tick, it lights one fuel item. While it has heat it burns it, and its progress rises by 1 a tick, or drops to 0 if it cannot cook. Without heat, progress falls by 2 a tick. When progress reaches the recipe’s time, one input becomes one output.',
  icon: 'anvil',
  aliases: 'smelter oven kiln',
  fields: {
    variant: field.reference('Variant', {
      to: 'furnaceType',
      default: 'furnace',
      help: 'Decides what it cooks and how fast it burns.',
    }),
    input: stackField('Input', 'cookable'),
    fuel: FUEL,
    count: COUNT,
    ...SENDER_FIELDS,
  },
  presets: [
    { name: 'Blast furnace', settings: { variant: 'blast' } },
    { name: 'Smoker', settings: { variant: 'smoker' } },
  ],
  ports({ variant }, catalog) {
    const { cooks } = furnaceVariant(variant, catalog);
    return [
      inlet('item', 'input', { name: 'input', label: 'Input', accepts: cookable(cooks, true) }),
      { ...FUEL_INLET, acceptsUnnamed: cookable(cooks, false) },
      outlet('item', 'output', { name: 'output', label: 'Output', stores: ['output', 'spent'] }),
    ];
  },
  firebox: ({ variant, count }, catalog) => ({ burn: furnaceVariant(variant, catalog).burn * count, variant }),
  production: ({ variant }, catalog) => ({ variant, cooks: furnaceVariant(variant, catalog).cooks }),
  build(node, { variant, input, fuel, count }) {
    const { cells, slots } = node;
    const { burn, cooks } = furnaceVariant(variant, node.catalog);
    const recipes = cookingRecipes(node, cooks);
    const progress = new Progress(node, count, ['variant', 'input']);
    const crafts = node.cell('crafts');
    const outcome = new Outcome(node);
    const inputs = inputStore(node, input, count, cookable(cooks, true));
    const outputs = node.store('output', { medium: 'item', slots: [{ stacks: count }] });
    const fire = new Fire(node, fuel, burn, count);
    const [raw, cooked] = [inputs.slots[0], outputs.slots[0]];

    /** An emptied slot still names what it held. */
    const lastRecipe = (): CookingRecipe | undefined => recipes[slots.resource(raw)];

    function nextRecipe(): CookingRecipe | undefined {
      const recipe = recipes[slots.resource(raw)];
      return recipe !== undefined && slots.amount(raw) >= recipe.takes ? recipe : undefined;
    }

    /** How many of the furnaces have an input, and room for what it becomes. */
    function readyFor(recipe: CookingRecipe | undefined): number {
      if (recipe === undefined) return 0;
      const room = slots.room(cooked, recipe.result);
      if (count === 1) return room >= recipe.gives ? 1 : 0;
      return Math.min(count, Math.floor(slots.amount(raw) / recipe.takes), Math.floor(room / recipe.gives));
    }

    function work(): void {
      const recipe = nextRecipe();
      const ready = readyFor(recipe);
      if (recipe === undefined || ready === 0) {
        progress.fallBack(0, count, fire.burnIdle() ? Infinity : COOLING);
        outcome.record(recipe === undefined ? STATUS_CODE.starved : STATUS_CODE.blocked);
        return;
      }
      const hot = fire.burnFor(ready);
      if (hot < count) {
        progress.fallBack(ready, count, hot > 0 ? Infinity : COOLING);
        progress.fallBack(hot, ready, COOLING);
      }
      const done = progress.advance(hot, recipe.ticks);
      if (done > 0) {
        slots.use(raw, recipe.takes * done);
        slots.make(cooked, recipe.result, recipe.gives * done);
        cells.add(crafts, done);
      }
      outcome.record(hot > 0 ? STATUS_CODE.working : STATUS_CODE['no-fuel']);
    }

    return {
      work,
      rates() {
        const { ticks = USUAL_TICKS, takes = 1, gives = 1, result } = recipes[slots.resource(raw)] ?? {};
        return {
          needs: [{ slot: raw, amount: takes, perTick: (takes * count) / ticks }, ...fire.needs()],
          gives: [{ slot: cooked, sample: result, amount: gives, perTick: (gives * count) / ticks }],
          crafts: true,
        };
      },
      crafting: progress.crafting(crafts, outcome, () => lastRecipe()?.ticks ?? USUAL_TICKS),
      wantsHeat: () => readyFor(nextRecipe()) > 0,
      gauge: [{ ...inputs, slots: [raw] }, fire.fuel.store, outputs],
      outcome,
      status: () => outcome.status,
      report: () => ({ crafts: cells.get(crafts) }),
      reading: () => ({
        unit: 'crafts',
        value: cells.get(crafts),
        progress: fractionOf(progress.of(0), nextRecipe()?.ticks ?? 0),
        // Heat from a link arrives a tick at a time, so a working furnace may hold none.
        flame: fire.flame() || (outcome.status === 'working' ? 1 : 0),
        resource: firstResource(node, [raw, cooked, inputs.slots[1]]),
        recipe: lastRecipe()?.id,
        heldUpBy: outcome.status === 'starved' || outcome.status === 'blocked' ? 1 : undefined,
      }),
    };
  },
});
