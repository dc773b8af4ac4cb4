import type { Cells } from './cells.ts';
import { AMOUNT, RESOURCE, type Slot } from './slot.ts';
import type { Slots } from './slots.ts';

export interface LotRule {
  readonly start?: readonly { readonly sample: Slot; readonly amount: number }[];
  /** The most of `sample` that fits beside all that the store holds, where that is less than a slot's own room. */
  room?(sample: Slot): number;
  /** Whether links may bring something that the store has none of, while it holds something else. Default: yes. */
  mixes?(): boolean;
  /** How many lots one item may make up, when items hold different things in themselves. Default: 1. */
  readonly variants?: number;
  /** To a comparator it is this many slots, each of which holds `placeSize`. Default: one, as large as a lot. */
  readonly places?: number;
  placeSize?(lot: Slot): number;
}

/** Slots that are set aside for nothing in particular. Each holds all that the store has of one thing, oldest first. */
export class Lots {
  constructor(
    private readonly cells: Cells,
    private readonly slots: Slots,
    private readonly lots: readonly Slot[],
    private readonly rule: LotRule,
  ) {}

  /** How much of `sample` a link may put in. */
  room(sample: Slot): number {
    const lot = this.lotOf(sample);
    if (lot === 0 || (this.slots.amount(lot) === 0 && this.rule.mixes?.() === false && !this.isEmpty())) return 0;
    return this.roomIn(lot, sample);
  }

  /** Adds at most `most` of `sample`, and returns how much. */
  insert(sample: Slot, most: number): number {
    let lot = this.lotOf(sample);
    const amount = lot === 0 ? 0 : Math.min(most, this.roomIn(lot, sample));
    if (amount === 0) return 0;
    if (this.slots.amount(lot) === 0) lot = this.closeGaps();
    this.slots.put(lot, sample, amount);
    return amount;
  }

  private roomIn(lot: Slot, sample: Slot): number {
    const room = this.slots.room(lot, sample);
    return room > 0 && this.rule.room ? Math.min(room, this.rule.room(sample)) : room;
  }

  private isEmpty(): boolean {
    for (let index = 0; index < this.lots.length; index++) if (this.slots.amount(this.lots[index]) > 0) return false;
    return true;
  }

  /** The lot that `sample` stacks with, or else an empty one, or 0. */
  private lotOf(sample: Slot): Slot {
    const { values } = this.cells;
    let empty: Slot = 0;
    let variants = 0;
    for (let index = 0; index < this.lots.length; index++) {
      const lot = this.lots[index];
      if (values[lot + AMOUNT] === 0) empty = lot;
      else if (this.slots.stacksWith(lot, sample)) return lot;
      else if (values[lot + RESOURCE] === values[sample + RESOURCE]) variants++;
    }
    return variants < (this.rule.variants ?? 1) ? empty : 0;
  }

  /** Moves the lots to the front, in their order, and returns the first empty slot. */
  private closeGaps(): Slot {
    const { cells, slots, lots } = this;
    let kept = 0;
    for (let index = 0; index < lots.length; index++) {
      const amount = slots.amount(lots[index]);
      if (amount === 0) continue;
      if (kept < index) {
        slots.copyIdentity(lots[kept], lots[index]);
        cells.set(lots[kept] + AMOUNT, amount);
        cells.set(lots[index] + AMOUNT, 0);
      }
      kept++;
    }
    return lots[kept];
  }
}
