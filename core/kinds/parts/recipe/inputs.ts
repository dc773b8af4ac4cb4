import type { Catalog } from '../../../model/catalog/catalog.ts';
import type { Recipe } from '../../../model/catalog/catalog-data.ts';
import { patternsOf } from '../../../model/catalog/entries.ts';
import type { Store } from '../../../storage/store.ts';
import type { NodeBuilder } from '../../api/node-builder.ts';
import type { Rate } from '../../api/rates.ts';
import type { Stack } from '../common-fields.ts';
import { timesIn } from '../stock.ts';
import { Assignment } from './assignment.ts';
import { filterOf, type Ingredient, isItem, leastItemRoom, rateOf } from './entries.ts';
import { MixedInputs } from './mixed-inputs.ts';

/** What a machine holds of its recipes' items, or of their fluids. Recipes are given by their place in its list. */
export interface Inputs {
  readonly store: Store;
  /** How many crafts it has enough for, up to `most`, beside those that the other recipes have begun. */
  supplies(recipe: number, most: number): number;
  /** Uses up the inputs of so many crafts, which it must supply. */
  use(recipe: number, crafts: number): void;
  /** For one craft a tick. */
  needs(recipe: number): Rate[];
  /** The ingredients that it has too little of for one craft. */
  lacking(recipe: number): Ingredient[];
}

export interface InputPlan {
  readonly medium: 'item' | 'fluid';
  readonly ingredients: readonly Ingredient[];
  readonly recipes: readonly Recipe[];
  readonly machines: number;
  readonly starting: readonly Stack[];
  /** How many crafts of a recipe are under way. */
  begun(recipe: number): number;
}

/** A fast path beside `MixedInputs`, for one recipe whose entries each take one thing that no other does. */
class SeparateInputs implements Inputs {
  readonly store: Store;
  private readonly ingredients: readonly Ingredient[];

  constructor(
    private readonly node: NodeBuilder,
    name: string,
    { medium, ingredients, machines, starting }: InputPlan,
  ) {
    this.ingredients = ingredients;
    const slots = ingredients.map(({ rule }) => {
      const own = starting.filter(({ item }) => rule.accepts?.accepts(item, node.catalog));
      const amount = own.reduce((sum, { count }) => sum + count, 0);
      if (amount === 0) return rule;
      const fits = Math.min(
        amount,
        Math.max(rule.atLeast ?? 0, node.catalog.startingStackSize(own[0].item) * machines),
      );
      return {
        ...rule,
        atLeast: Math.max(rule.atLeast ?? 0, fits),
        start: { sample: node.sample('item', own[0].item), amount: fits },
      };
    });
    this.store = node.store(name, { medium, slots, stockedBy: medium === 'item' ? ['items'] : undefined });
  }

  supplies(_recipe: number, most: number): number {
    const {
      node: { slots },
      ingredients,
      store,
    } = this;
    let crafts = most;
    for (let index = 0; index < ingredients.length; index++)
      crafts = timesIn(slots.amount(store.slots[index]), ingredients[index].amount, crafts);
    return crafts;
  }

  use(_recipe: number, crafts: number): void {
    const {
      node: { slots },
      ingredients,
      store,
    } = this;
    for (let index = 0; index < ingredients.length; index++) {
      const { amount, rollChance } = ingredients[index];
      for (let craft = 0; craft < crafts; craft++) if (rollChance()) slots.use(store.slots[index], amount);
    }
  }

  lacking(): Ingredient[] {
    return this.ingredients.filter(({ amount }, index) => this.node.slots.amount(this.store.slots[index]) < amount);
  }

  needs(): Rate[] {
    return this.ingredients.map((ingredient, index) => rateOf(ingredient, this.store.slots[index], this.node.catalog));
  }
}

/** The store named `input` or `fluidInput`, for the plan's ingredients, which must be some. */
export function inputsOf(node: NodeBuilder, plan: InputPlan): Inputs {
  const { medium, ingredients, recipes } = plan;
  const membersOf = ({ entry }: Ingredient): readonly string[] =>
    patternsOf(entry, medium).flatMap((pattern) => node.catalog.members(pattern, medium));
  const members = ingredients.map(membersOf);
  const isSeparate =
    recipes.length === 1 &&
    members.every(({ length }) => length <= 1) &&
    new Set(members.flat()).size === members.flat().length;
  // Items that hold something stack only with their like, so two of them may need two slots.
  const mayVary = ({ amount }: Ingredient, index: number): boolean => {
    const { energyCapacity, fluidCapacity } = node.catalog.item(members[index][0] ?? '') ?? {};
    return amount * plan.machines > 1 && (energyCapacity ?? fluidCapacity) !== undefined;
  };
  const name = medium === 'item' ? 'input' : 'fluidInput';
  return isSeparate && !node.isPlain && !ingredients.some(mayVary)
    ? new SeparateInputs(node, name, plan)
    : new MixedInputs(node, name, plan);
}

/** The first of a machine's starting stacks that does not all fit its inputs, as much of it as is left over. */
export function leftOver(
  recipes: readonly Recipe[],
  stacks: readonly Stack[],
  machines: number,
  catalog: Catalog,
): Stack | undefined {
  const roomFor = (recipe: Recipe, earlier: readonly Stack[], last: Stack): number => {
    const entries = recipe.inputs.filter(isItem);
    const assignment = new Assignment(stacks.length, entries.length);
    assignment.room.set(
      entries.map((entry) =>
        Math.max(catalog.startingStackSize(last.item) * machines, leastItemRoom(entry, machines, catalog)),
      ),
    );
    const fitsOf = (item: string): number[] =>
      [...entries.keys()].filter((index) => filterOf([entries[index]], 'item')?.accepts(item, catalog));
    for (const { item, count } of earlier) assignment.add(fitsOf(item), count);
    return assignment.add(fitsOf(last.item), last.count);
  };
  return stacks
    .map((stack, index) => {
      const room = Math.max(0, ...recipes.map((recipe) => roomFor(recipe, stacks.slice(0, index), stack)));
      return { item: stack.item, count: stack.count - room };
    })
    .find(({ count }) => count > 0);
}
