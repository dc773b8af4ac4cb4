import type { Status } from '../../model/status.ts';
import type { Cells } from '../../storage/cells.ts';
import type { Filter } from '../../storage/filter.ts';
import { metered } from '../../storage/meter.ts';
import { ENERGY } from '../../storage/resources.ts';
import { AMOUNT, type Slot } from '../../storage/slot.ts';
import type { SlotRule, Store } from '../../storage/store.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import type { Stack } from './common-fields.ts';

/** One item slot that starts with `stack`, stretched to hold it if that is more than a stack. */
export function stackSlot(node: NodeBuilder, stack: Stack | undefined, accepts?: Filter): SlotRule {
  if (!stack) return { accepts };
  return { accepts, atLeast: stack.count, start: { sample: node.sample('item', stack.item), amount: stack.count } };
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
