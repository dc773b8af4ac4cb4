import type { Status } from '../../model/status.ts';
import type { Cells } from '../../storage/cells.ts';
import type { Filter } from '../../storage/filter.ts';
import { metered } from '../../storage/meter.ts';
import { ENERGY } from '../../storage/resources.ts';
import { AMOUNT, type Slot } from '../../storage/slot.ts';
import type { SlotRule, Store } from '../../storage/store.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import type { Stack } from './common-fields.ts';

/** One item slot for `count` machines that starts with `stack`, stretched to hold it if that is more than they would. */
export function stackSlot(node: NodeBuilder, stack: Stack | undefined, count: number, accepts?: Filter): SlotRule {
  if (!stack) return { accepts, stacks: count };
  const start = { sample: node.sample('item', stack.item), amount: stack.count };
  return { accepts, stacks: count, atLeast: stack.count, start };
}

/**
 * The store named `input`. Links fill its first slot. What is of no use, from the start or since an edit, lies in a
 * second, so that it holds nothing up.
 */
export function inputStore(node: NodeBuilder, stack: Stack | undefined, count: number, usable: Filter): Store {
  const useless: Filter = { key: `not ${usable.key}`, accepts: (id, catalog) => !usable.accepts(id, catalog) };
  const isUsable = stack !== undefined && usable.accepts(stack.item, node.catalog);
  const aside = { ...stackSlot(node, isUsable ? undefined : stack, count, useless), isSpare: true };
  const first = { ...stackSlot(node, isUsable ? stack : undefined, count, usable), atLeast: stack?.count };
  return node.store('input', {
    medium: 'item',
    slots: [first, { ...aside, atLeast: stack?.count }],
    stockedBy: ['input'],
  });
}

export interface EnergyLimits {
  readonly capacity: number;
  readonly energy?: number;
  readonly maxInsert?: number;
  readonly maxExtract?: number;
}

/** The store named `energy`, stocked by the setting of that name. */
export function energyStore(node: NodeBuilder, { capacity, energy = 0, maxInsert, maxExtract }: EnergyLimits): Store {
  const start = { sample: node.resources.samples[ENERGY], amount: energy };
  return node.store('energy', {
    medium: 'energy',
    slots: [{ capacity, start }],
    maxInsert,
    maxExtract,
    stockedBy: ['energy'],
  });
}

export function totalIn(cells: Cells, store: Store): number {
  let total = 0;
  for (const slot of store.slots) total += cells.get(slot + AMOUNT);
  return total;
}

/** The item or fluid in the first of these slots that holds any. */
export function firstResource({ slots, resources }: NodeBuilder, among: readonly Slot[]): string | undefined {
  const slot = among.find((each) => slots.amount(each) > 0);
  return slot === undefined ? undefined : resources.all[slots.resource(slot)].id;
}

/** The status of something that only stores, from what its links did on this tick. */
export function storageStatus({ cells, slots }: NodeBuilder, store: Store, rising: Status, falling: Status): Status {
  const taken = metered(cells.values, store.intake);
  const given = metered(cells.values, store.outflow);
  if (taken !== given) return taken > given ? rising : falling;
  if (taken > 0) return 'flowing';
  if (totalIn(cells, store) === 0) return 'empty';
  return store.slots.every((slot) => slots.amount(slot) > 0 && slots.room(slot) === 0) ? 'full' : 'idle';
}

export function fractionOf(part: number, whole: number): number {
  return whole > 0 ? Math.min(1, part / whole) : 0;
}

/** How often `each` goes into `amount`, up to `most`. */
export function timesIn(amount: number, each: number, most: number): number {
  return amount >= each * most ? most : Math.floor(amount / each);
}
