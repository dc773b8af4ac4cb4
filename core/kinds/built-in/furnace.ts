import { furnaceVariant } from '../../model/catalog/furnace-variant.ts';
import { STATUS_CODE } from '../../model/status.ts';
import type { Filter } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';
import { timedCrafting } from '../api/crafting.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import { SENDER_FIELDS, stackField } from '../parts/common-fields.ts';
import { Fire } from '../parts/fire.ts';
import { FUEL, FUEL_INLET } from '../parts/fuel-feed.ts';
import { firstResource, fractionOf, stackSlot } from '../parts/stock.ts';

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
  firebox: ({ variant }, catalog) => ({ burn: furnaceVariant(variant, catalog).burn, variant }),
  production: ({ variant }, catalog) => ({ variant, cooks: furnaceVariant(variant, catalog).cooks }),
  build(node, { variant, input, fuel }) {
    const { cells, slots } = node;
    const { burn, cooks } = furnaceVariant(variant, node.catalog);
    const recipes = cookingRecipes(node, cooks);
    const progress = node.cell('progress', { resetBy: ['variant', 'input'] });
    const crafts = node.cell('crafts');
    const outcome = new Outcome(node);
    const inputs = node.store('input', { medium: 'item', slots: [stackSlot(node, input)], stockedBy: ['input'] });
    const outputs = node.store('output', { medium: 'item', slots: [{}] });
    const fire = new Fire(node, fuel, burn);
    const [raw, cooked] = [inputs.slots[0], outputs.slots[0]];

    /** An emptied slot still names what it held. */
    const lastRecipe = (): CookingRecipe | undefined => recipes[slots.resource(raw)];

    function nextRecipe(): CookingRecipe | undefined {
      const recipe = recipes[slots.resource(raw)];
      return recipe !== undefined && slots.amount(raw) >= recipe.takes ? recipe : undefined;
    }

    function fits(recipe: CookingRecipe | undefined): recipe is CookingRecipe {
      return recipe !== undefined && slots.room(cooked, recipe.result) >= recipe.gives;
    }

    function work(): void {
      const recipe = nextRecipe();
      const canCook = fits(recipe);
      const hot = fire.burnOneTick(canCook);
      if (!hot) cells.set(progress, Math.max(0, cells.get(progress) - 2));
      else if (!canCook) cells.set(progress, 0);
      else if (cells.get(progress) + 1 < recipe.ticks) cells.add(progress, 1);
      else {
        slots.use(raw, recipe.takes);
        slots.make(cooked, recipe.result, recipe.gives);
        cells.set(progress, 0);
        cells.add(crafts, 1);
      }
      if (canCook) outcome.record(hot ? STATUS_CODE.working : STATUS_CODE['no-fuel']);
      else outcome.record(recipe === undefined ? STATUS_CODE.starved : STATUS_CODE.blocked);
    }

    return {
      work,
      rates() {
        const { ticks = USUAL_TICKS, takes = 1, gives = 1, result } = recipes[slots.resource(raw)] ?? {};
        return {
          needs: [{ slot: raw, amount: takes, perTick: takes / ticks }, ...fire.needs()],
          gives: [{ slot: cooked, sample: result, amount: gives, perTick: gives / ticks }],
          crafts: true,
        };
      },
      crafting: timedCrafting(node, outcome, { crafts, progress }, () => lastRecipe()?.ticks ?? USUAL_TICKS),
      wantsHeat: () => fits(nextRecipe()),
      gauge: [inputs, fire.fuel.store, outputs],
      outcome,
      status: () => outcome.status,
      report: () => ({ crafts: cells.get(crafts) }),
      reading: () => ({
        unit: 'crafts',
        value: cells.get(crafts),
        progress: fractionOf(cells.get(progress), nextRecipe()?.ticks ?? 0),
        // Heat from a link arrives a tick at a time, so a working furnace may hold none.
        flame: fire.flame() || (outcome.status === 'working' ? 1 : 0),
        resource: firstResource(node, [raw, cooked]),
        recipe: lastRecipe()?.id,
        heldUpBy: outcome.status === 'starved' || outcome.status === 'blocked' ? 1 : undefined,
      }),
    };
  },
});
