import type { Catalog } from '../../../model/catalog/catalog.ts';
import type { FluidEntry, ItemEntry, Recipe, RecipeEntry } from '../../../model/catalog/catalog-data.ts';
import { patternsOf } from '../../../model/catalog/entries.ts';
import { type Filter, listed } from '../../../storage/filter.ts';
import type { Slot } from '../../../storage/slot.ts';
import type { SlotRule } from '../../../storage/store.ts';
import type { NodeBuilder } from '../../api/node-builder.ts';
import type { Rate } from '../../api/rates.ts';
import { chanceOf } from '../chance.ts';

export const isItem = (entry: RecipeEntry): entry is ItemEntry => 'item' in entry;
export const isFluid = (entry: RecipeEntry): entry is FluidEntry => 'fluid' in entry;

/** One entry of one of a machine's recipes. */
export interface Ingredient {
  readonly entry: RecipeEntry;
  /** Which of the machine's recipes. */
  readonly recipe: number;
  /** For one craft, in the run's units. */
  readonly amount: number;
  /** What it names, unless that is a tag. */
  readonly sample: Slot | undefined;
  /** The rule for a slot of its own. */
  readonly rule: SlotRule;
  readonly rollChance: () => boolean;
}

export function filterOf(entries: readonly RecipeEntry[], medium: 'item' | 'fluid'): Filter | undefined {
  return listed(
    entries.flatMap((entry) => patternsOf(entry, medium)),
    medium,
  );
}

/** An entry's slot holds a stack of whatever is in it, and at least this: twice the entry, for each machine. */
export function leastItemRoom(entry: ItemEntry, machines: number, catalog: Catalog): number {
  // Several machines are sized by the first item that the entry names.
  const stackSize = machines > 1 ? catalog.stackSize(catalog.members(entry.item, 'item')[0] ?? entry.item) : 0;
  return Math.max(stackSize, 2 * (entry.count ?? 1)) * machines;
}

/** The inputs or outputs of all the recipes, each recipe's items before its fluids. */
export function ingredientsOf(
  node: NodeBuilder,
  recipes: readonly Recipe[],
  side: 'input' | 'output',
  machines: number,
): Ingredient[] {
  const { resources, catalog } = node;
  return recipes.flatMap(({ id: recipeId, [`${side}s` as const]: entries }, recipe) =>
    [...entries.filter(isItem), ...entries.filter(isFluid)].map((entry, index): Ingredient => {
      const [medium, id] = isItem(entry) ? (['item', entry.item] as const) : (['fluid', entry.fluid] as const);
      const amount = isItem(entry) ? (entry.count ?? 1) : resources.units('fluid', entry.amount);
      const size = isItem(entry)
        ? { atLeast: leastItemRoom(entry, machines, catalog) }
        : { capacity: Math.max(resources.unitsPerBucket, 2 * amount) * machines };
      return {
        entry,
        recipe,
        amount,
        // Naming an input too gives it a row in the ledger, even if none ever comes.
        sample: id.startsWith('#') ? undefined : node.sample(medium, id),
        rule: { ...size, accepts: filterOf([entry], medium) },
        rollChance: chanceOf(node, `${recipes.length > 1 ? `${recipeId} ` : ''}${side} ${index}`, entry.chance),
      };
    }),
  );
}

/** `perTick` is for one craft a tick. */
export function rateOf({ entry, amount }: Ingredient, slot: Slot, catalog: Catalog): Rate {
  return {
    slot,
    amount,
    perTick: amount * (entry.chance ?? 1),
    name: catalog.nameOf(isItem(entry) ? entry.item : entry.fluid),
  };
}
