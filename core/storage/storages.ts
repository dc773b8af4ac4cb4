import type { Cells } from './cells.ts';
import type { Lots } from './lots.ts';
import { allowance, type Meter, spend } from './meter.ts';
import { AMOUNT, RESOURCE, type Slot } from './slot.ts';
import type { Slots } from './slots.ts';

/** The slots behind one end of a link, as an index into `Storages.table`: the index of its end, then its entries. */
export type Storage = number;

export const ENTRY_SLOT = 0;
export const ENTRY_METER = 1;
export const ENTRY_FILTER = 2;
export const ENTRY_FLOOR = 3;
/** `PLAIN`, `ENDLESS`, `GATED` plus an index into the gates, or for the way into some lots, `~` their index. */
export const ENTRY_MODE = 4;
export const ENTRY_SIZE = 5;

export const PLAIN = 0;
export const ENDLESS = 1;
export const GATED = 2;

/** Says whether some slots can be reached now. A link that asks for room tells it what is `offered`. */
export type Gate = (offered?: Slot) => boolean;

/**
 * The one contract by which every resource moves between nodes: offer at most an amount, learn how much moved.
 * Results run from 0 to `most`. `room` and `available` say what `insert` and `extract` would return.
 * Entries that share a meter stand together in the table.
 */
export class Storages {
  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    readonly table: Int32Array,
    readonly filters: Uint8Array,
    readonly gates: readonly Gate[],
    private readonly lots: readonly Lots[],
  ) {}

  room(storage: Storage, sample: Slot, most: number): number {
    const { table, filters } = this;
    const { values } = this.cells;
    const resource = values[sample + RESOURCE] | 0;
    let total = 0;
    let meter: Meter = -1;
    let left = 0;
    for (let entry = storage + 1, end = table[storage]; entry < end; entry += ENTRY_SIZE) {
      if (table[entry + ENTRY_METER] !== meter) {
        meter = table[entry + ENTRY_METER];
        left = this.isOpen(entry, sample) ? allowance(values, meter) : 0;
      }
      if (left <= 0 || filters[table[entry + ENTRY_FILTER] + resource] === 0) continue;
      const mode = table[entry + ENTRY_MODE];
      let room = left;
      if (mode < 0) room = this.lots[~mode].room(sample);
      else if (mode !== ENDLESS) room = this.slots.room(table[entry + ENTRY_SLOT], sample);
      if (room > left) room = left;
      total += room;
      if (total >= most) return most;
      left -= room;
    }
    return total;
  }

  insert(storage: Storage, sample: Slot, most: number): number {
    const { table, filters, cells, slots } = this;
    const resource = cells.values[sample + RESOURCE] | 0;
    let total = 0;
    for (let entry = storage + 1, end = table[storage]; entry < end && total < most; entry += ENTRY_SIZE) {
      if (filters[table[entry + ENTRY_FILTER] + resource] === 0 || !this.isOpen(entry)) continue;
      const slot = table[entry + ENTRY_SLOT];
      const meter = table[entry + ENTRY_METER];
      const left = allowance(cells.values, meter);
      let amount = Math.min(most - total, left);
      if (amount <= 0) continue;
      if (table[entry + ENTRY_MODE] === ENDLESS) {
        slots.countUsed(sample, amount);
        slots.add(slot, amount);
        cells.set(slot + RESOURCE, resource);
        slots.takers.get(slot)?.(resource, amount);
      } else if (table[entry + ENTRY_MODE] < 0) amount = this.lots[~table[entry + ENTRY_MODE]].insert(sample, amount);
      else amount = slots.insert(slot, sample, amount);
      spend(cells, meter, amount);
      total += amount;
    }
    return total;
  }

  available(storage: Storage, sample: Slot, most: number): number {
    const { table } = this;
    let total = 0;
    let meter: Meter = -1;
    let left = 0;
    for (let entry = storage + 1, end = table[storage]; entry < end; entry += ENTRY_SIZE) {
      if (table[entry + ENTRY_METER] !== meter) {
        meter = table[entry + ENTRY_METER];
        left = allowance(this.cells.values, meter);
      }
      if (!this.offers(entry) || !this.slots.same(table[entry + ENTRY_SLOT], sample)) continue;
      const amount = table[entry + ENTRY_MODE] === ENDLESS ? left : Math.min(left, this.spare(entry));
      total += amount;
      if (total >= most) return most;
      left -= amount;
    }
    return total;
  }

  extract(storage: Storage, sample: Slot, most: number): number {
    const { table, cells, slots } = this;
    let total = 0;
    for (let entry = storage + 1, end = table[storage]; entry < end && total < most; entry += ENTRY_SIZE) {
      const slot = table[entry + ENTRY_SLOT];
      if (!this.offers(entry) || !slots.same(slot, sample)) continue;
      const meter = table[entry + ENTRY_METER];
      const left = allowance(cells.values, meter);
      let amount = Math.min(most - total, left);
      if (table[entry + ENTRY_MODE] === ENDLESS) {
        slots.countMade(slots.resource(slot), amount);
        slots.add(slot, 0);
      } else amount = slots.extract(slot, Math.min(amount, this.spare(entry)));
      spend(cells, meter, amount);
      total += amount;
    }
    return total;
  }

  /** Whether this entry has anything to give, limits aside. */
  offers(entry: number): boolean {
    const { table } = this;
    if (table[entry + ENTRY_MODE] === ENDLESS) return true;
    if (this.spare(entry) <= 0) return false;
    const resource = this.slots.resource(table[entry + ENTRY_SLOT]);
    return this.filters[table[entry + ENTRY_FILTER] + resource] === 1 && this.isOpen(entry);
  }

  private spare(entry: number): number {
    return this.cells.values[this.table[entry + ENTRY_SLOT] + AMOUNT] - this.table[entry + ENTRY_FLOOR];
  }

  private isOpen(entry: number, offered?: Slot): boolean {
    const mode = this.table[entry + ENTRY_MODE];
    return mode < GATED || this.gates[mode - GATED](offered);
  }
}
