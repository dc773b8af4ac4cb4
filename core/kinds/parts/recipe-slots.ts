import type { Catalog } from '../../model/catalog/catalog.ts';
import type { FluidEntry, ItemEntry, Recipe, RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { type Filter, listed } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';
import type { SlotRule, Store } from '../../storage/store.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { chanceOf } from './chance.ts';
import type { Stack } from './common-fields.ts';

/** One entry of a recipe, with its slot. */
export interface Ingredient {
  readonly entry: RecipeEntry;
  readonly slot: Slot;
  /** For an output, what it makes. For an input, its slot. */
  readonly sample: Slot;
  /** For one craft, in the run's units. */
  readonly amount: number;
  readonly rollChance: () => boolean;
}

export const isItem = (entry: RecipeEntry): entry is ItemEntry => 'item' in entry;
export const isFluid = (entry: RecipeEntry): entry is FluidEntry => 'fluid' in entry;

function filterOf(entry: RecipeEntry): Filter | undefined {
  return isItem(entry) ? listed([entry.item, ...(entry.or ?? [])], 'item') : listed([entry.fluid], 'fluid');
}

/** A stack, or twice the entry if that is more, for each of the parallel machines. */
function itemRoom(entry: ItemEntry, stackSize: number, machines: number): number {
  return Math.max(stackSize, 2 * (entry.count ?? 1)) * machines;
}

/** Deals starting items to the item inputs: what one craft needs first, then the rest. `left` found no room. */
export function dealInputs(
  recipe: Recipe | undefined,
  stacks: readonly Stack[],
  machines: number,
  catalog: Catalog,
): { dealt: (Stack | undefined)[]; left?: Stack } {
  const entries = recipe?.inputs.filter(isItem) ?? [];
  const dealt: (Stack | undefined)[] = [];
  const left = stacks.map((stack) => ({ ...stack }));
  for (const fillsUp of [false, true]) {
    for (const stack of left) {
      entries.forEach((entry, index) => {
        const there = dealt[index] ?? { item: stack.item, count: 0 };
        if (there.item !== stack.item || !filterOf(entry)?.accepts(stack.item, catalog)) return;
        const room = fillsUp ? itemRoom(entry, catalog.stackSize(stack.item), machines) : (entry.count ?? 1);
        const added = Math.min(stack.count, room - there.count);
        if (added > 0) dealt[index] = { item: stack.item, count: there.count + added };
        stack.count -= added;
      });
    }
  }
  return { dealt, left: left.find(({ count }) => count > 0) };
}

/** The stores `input` and `fluidInput`, or `output` and `fluidOutput`, with a slot for each entry. */
export function recipeSlots(
  node: NodeBuilder,
  side: 'input' | 'output',
  entries: readonly RecipeEntry[],
  machines: number,
  starting: readonly (Stack | undefined)[] = [],
): { stores: Store[]; ingredients: Ingredient[] } {
  const { resources, catalog } = node;
  const amountOf = (entry: RecipeEntry): number =>
    isItem(entry) ? (entry.count ?? 1) : resources.units('fluid', entry.amount);
  const [items, fluids] = [entries.filter(isItem), entries.filter(isFluid)];

  const itemSlots = items.map((entry, index): SlotRule => {
    const stack = starting[index];
    // A lone machine's slot follows whatever item is in it. Several are sized by the first item that the entry names.
    const stackSize = machines > 1 ? catalog.stackSize(catalog.members(entry.item, 'item')[0] ?? entry.item) : 0;
    return {
      atLeast: Math.max(itemRoom(entry, stackSize, machines), stack?.count ?? 0),
      accepts: filterOf(entry),
      start: stack && { sample: node.sample('item', stack.item), amount: stack.count },
    };
  });
  const fluidSlots = fluids.map((entry) => ({
    capacity: Math.max(resources.unitsPerBucket, 2 * amountOf(entry)) * machines,
    accepts: filterOf(entry),
  }));
  const stores = [
    node.store(side, { medium: 'item', slots: itemSlots, stockedBy: side === 'input' ? ['items'] : undefined }),
    ...(fluids.length > 0
      ? [node.store(side === 'input' ? 'fluidInput' : 'fluidOutput', { medium: 'fluid', slots: fluidSlots })]
      : []),
  ];

  const slots = stores.flatMap((store) => store.slots);
  const ingredients = [...items, ...fluids].map((entry, index): Ingredient => {
    const slot = slots[index];
    const id = isItem(entry) ? entry.item : entry.fluid;
    // Naming an input too gives it a row in the ledger, even if none ever comes.
    const named = id.startsWith('#') ? slot : node.sample(isItem(entry) ? 'item' : 'fluid', id);
    const rollChance = chanceOf(node, `${side} ${index}`, entry.chance);
    return { entry, slot, sample: side === 'output' ? named : slot, amount: amountOf(entry), rollChance };
  });
  return { stores, ingredients };
}
