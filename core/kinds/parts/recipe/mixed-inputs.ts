import { type Address, TICK } from '../../../storage/cells.ts';
import { SIZE, type Slot } from '../../../storage/slot.ts';
import type { Store } from '../../../storage/store.ts';
import type { NodeBuilder } from '../../api/node-builder.ts';
import type { Rate } from '../../api/rates.ts';
import { Assignment } from './assignment.ts';
import type { Ingredient } from './entries.ts';
import { filterOf, rateOf } from './entries.ts';
import type { InputPlan, Inputs } from './inputs.ts';

/** The most lots that one item may make up by what it holds in itself. */
const MOST_VARIANTS = 64;

/**
 * Inputs in one pool, of which any part may serve any entry that it fits. It takes what could be dealt out to one
 * recipe's entries without passing the room of any, and so always has room for whatever brings a craft nearer.
 */
export class MixedInputs implements Inputs {
  readonly store: Store;
  /** By resource: the ingredients that it fits. */
  private readonly fits: readonly (readonly number[])[];
  /** These wait until it is known how many lots there are. `dealt` are the lots as the assignment numbers them. */
  private assignment = new Assignment(0, 0);
  private readonly dealt: Slot[] = [];
  private dealtCount = 0;
  /** For each recipe, two cells: the crafts that it last had enough for, and the tick of that count. */
  private readonly counted: Address | undefined;

  constructor(
    private readonly node: NodeBuilder,
    name: string,
    private readonly plan: InputPlan,
  ) {
    const { medium, ingredients, recipes, machines, starting } = plan;
    const { catalog, cells } = node;
    // A machine that runs on steam has one more ingredient for the same recipe.
    this.fits = node.table(
      `${medium} inputs of ${JSON.stringify(recipes.map(({ id, inputs }) => [id, inputs.at(-1)]))}`,
      (resource) =>
        [...ingredients.keys()].filter(
          (index) => resource.medium === medium && ingredients[index].rule.accepts?.accepts(resource.id, catalog),
        ),
    );
    const accepts = filterOf(
      ingredients.map(({ entry }) => entry),
      medium,
    );
    this.store = node.store(name, {
      medium,
      slots: [
        {
          atLeast: Infinity,
          accepts,
        },
      ],
      stockedBy: medium === 'item' ? ['items'] : undefined,
      lots: {
        start: starting
          .filter(({ item }) => accepts?.accepts(item, catalog))
          .map(({ item, count }) => ({ sample: node.sample('item', item), amount: count })),
        room: (sample) => this.roomFor(sample),
        variants: Math.min(MOST_VARIANTS, machines * ingredients.reduce((sum, { amount }) => sum + amount, 0)),
        places: ingredients.length,
        placeSize: (lot) => this.sizeOf(this.fitsOf(lot)[0] ?? 0, lot),
      },
    });
    // Only a change of items leaves a stamp, and what other recipes have begun leaves none.
    const canRemember = medium === 'item' && !node.isPlain && (machines === 1 || recipes.length === 1);
    this.counted = canRemember ? cells.allocate(2 * recipes.length) : undefined;
  }

  supplies(recipe: number, most: number): number {
    if (this.counted === undefined) return this.countCrafts(recipe, most);
    const { values } = this.node.cells;
    const at = this.counted + 2 * recipe;
    if (values[this.node.changeStamp] >= values[at + 1]) {
      values[at] = this.countCrafts(recipe, this.plan.machines);
      values[at + 1] = values[TICK];
    }
    return Math.min(most, values[at]);
  }

  use(recipe: number, crafts: number): void {
    const { ingredients } = this.plan;
    this.deal(recipe, crafts);
    for (let index = 0; index < ingredients.length; index++) {
      const { amount, rollChance } = ingredients[index];
      if (ingredients[index].recipe !== recipe) continue;
      let left = 0;
      for (let craft = 0; craft < crafts; craft++) if (rollChance()) left += amount;
      for (let lot = 0; lot < this.dealtCount && left > 0; lot++) {
        const used = Math.min(left, this.assignment.amountOf(lot, index));
        if (used > 0) this.node.slots.use(this.dealt[lot], used);
        left -= used;
      }
    }
  }

  lacking(recipe: number): Ingredient[] {
    this.deal(recipe, 1);
    return this.plan.ingredients.filter((each, index) => each.recipe === recipe && this.assignment.room[index] > 0);
  }

  needs(recipe: number): Rate[] {
    const { slots, catalog } = this.node;
    this.deal(recipe, 1);
    return this.plan.ingredients.flatMap((ingredient, index) => {
      if (ingredient.recipe !== recipe) return [];
      const fitting = this.store.slots.filter((lot) => this.fitsOf(lot).includes(index));
      const lacking = this.assignment.room[index];
      const held = lacking > 0 ? ingredient.amount - lacking : fitting.reduce((sum, lot) => sum + slots.amount(lot), 0);
      return {
        ...rateOf(ingredient, fitting[0] ?? this.store.slots[0], catalog),
        held,
        accepts: ingredient.rule.accepts,
        sample: fitting[0] ?? ingredient.sample,
      };
    });
  }

  private fitsOf(lot: Slot): readonly number[] {
    return this.fits[this.node.slots.resource(lot)];
  }

  /** How much of `sample` a slot of that ingredient's own would hold. */
  private sizeOf(ingredient: number, sample: Slot): number {
    const { capacity, atLeast = 0 } = this.plan.ingredients[ingredient].rule;
    return capacity ?? Math.max(atLeast, this.node.cells.values[sample + SIZE]);
  }

  private roomFor(sample: Slot): number {
    const { ingredients, recipes } = this.plan;
    const fits = this.fitsOf(sample);
    let most = 0;
    for (let recipe = 0; recipe < recipes.length; recipe++) {
      let isUsed = false;
      for (let at = 0; at < fits.length; at++) isUsed ||= ingredients[fits[at]].recipe === recipe;
      if (!isUsed) continue;
      const { room } = this.cleared();
      for (let index = 0; index < room.length; index++)
        room[index] = ingredients[index].recipe === recipe ? this.sizeOf(index, sample) : 0;
      this.addLots();
      most = Math.max(most, this.assignment.add(fits, Number.MAX_SAFE_INTEGER));
    }
    return most;
  }

  private countCrafts(recipe: number, most: number): number {
    if (most === 0 || this.deal(recipe, most)) return most;
    let enough = 0;
    for (let tooMany = most; tooMany - enough > 1; ) {
      const crafts = (enough + tooMany) >> 1;
      if (this.deal(recipe, crafts)) enough = crafts;
      else tooMany = crafts;
    }
    return enough;
  }

  /** Deals out what so many crafts need, and what the other recipes have begun, and says whether there is enough. */
  private deal(recipe: number, crafts: number): boolean {
    const { ingredients, begun } = this.plan;
    const { room } = this.cleared();
    for (let index = 0; index < room.length; index++) {
      const each = ingredients[index];
      room[index] = each.amount * (each.recipe === recipe ? crafts : begun(each.recipe));
    }
    this.addLots();
    for (let index = 0; index < room.length; index++) if (room[index] > 0) return false;
    return true;
  }

  private cleared(): Assignment {
    const entries = this.plan.ingredients.length;
    if (this.assignment.room.length !== entries) this.assignment = new Assignment(this.store.slots.length + 1, entries);
    this.assignment.clear();
    return this.assignment;
  }

  /** What fits the fewest ingredients goes first, so that what fits more is kept for those. Then the oldest. */
  private addLots(): void {
    const { slots } = this.node;
    const lots = this.store.slots;
    this.dealtCount = 0;
    for (let breadth = 1; breadth < Infinity; ) {
      let next = Infinity;
      for (let index = 0; index < lots.length; index++) {
        if (slots.amount(lots[index]) === 0) continue;
        const fits = this.fitsOf(lots[index]);
        if (fits.length > breadth) next = Math.min(next, fits.length);
        if (fits.length !== breadth) continue;
        this.dealt[this.dealtCount++] = lots[index];
        this.assignment.add(fits, slots.amount(lots[index]));
      }
      breadth = next;
    }
  }
}
