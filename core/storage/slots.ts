import { tooLarge } from '../base/simulation-error.ts';
import type { Address } from './cells.ts';
import { type Cells, TICK } from './cells.ts';
import { ENERGY, GREW_ON, HEAT, INITIAL, LOST, MADE, type Resource, type Resources, USED } from './resources.ts';
import {
  AMOUNT,
  CHANGE_STAMP,
  HELD_AMOUNT,
  HELD_RESOURCE,
  LEAST,
  MOST,
  PROPERTIES,
  RESOURCE,
  SIZE,
  type Slot,
  STACKS,
} from './slot.ts';

/**
 * What a node does to its own slots. Every write joins the open transaction.
 * `make`, `use` and `lose` count in the ledger; `insert` and `extract` only move, and so come in pairs.
 */
export class Slots {
  /** For an endless slot: who is told of each item that links put in it. @internal */
  readonly takers = new Map<Slot, (resource: Resource, amount: number) => void>();
  private readonly merges: readonly string[];

  constructor(
    private readonly cells: Cells,
    private readonly resources: Resources,
  ) {
    this.merges = resources.catalog.fluidProperties.map((property) => property.merge);
  }

  amount(slot: Slot): number {
    return this.cells.values[slot + AMOUNT];
  }

  /** @internal */
  resource(slot: Slot): Resource {
    return this.cells.values[slot + RESOURCE] | 0;
  }

  capacity(slot: Slot, sample: Slot = slot): number {
    const { values } = this.cells;
    const size = values[sample + SIZE] * values[slot + STACKS];
    if (size < values[slot + LEAST]) return values[slot + LEAST];
    return Math.min(size, values[slot + MOST]);
  }

  /** How much more of `sample` fits. */
  room(slot: Slot, sample: Slot = slot): number {
    const amount = this.cells.values[slot + AMOUNT];
    if (amount > 0 && !this.stacksWith(slot, sample)) return 0;
    return Math.max(this.capacity(slot, sample) - amount, 0);
  }

  /** Items stack only if they hold the same; fluids of one kind always mix. @internal */
  stacksWith(slot: Slot, sample: Slot): boolean {
    const { values } = this.cells;
    if (values[slot + RESOURCE] !== values[sample + RESOURCE]) return false;
    return values[slot + HELD_AMOUNT] + values[sample + HELD_AMOUNT] === 0 || this.same(slot, sample);
  }

  /** Whether two slots name the same resource, with the same contents and properties. @internal */
  same(slot: Slot, sample: Slot): boolean {
    const { values } = this.cells;
    if (slot === sample) return true;
    if (values[slot + RESOURCE] !== values[sample + RESOURCE]) return false;
    for (let offset = HELD_AMOUNT; offset < this.resources.slotSize; offset++) {
      if (values[slot + offset] !== values[sample + offset]) return false;
    }
    return true;
  }

  /** Adds at most `most` of `sample`, and returns how much. */
  insert(slot: Slot, sample: Slot, most: number): number {
    const room = this.room(slot, sample);
    const amount = Math.min(room, most);
    if (amount > 0) this.put(slot, sample, amount);
    return amount;
  }

  /** Removes at most `most`, and returns how much. */
  extract(slot: Slot, most: number): number {
    const held = this.amount(slot);
    const amount = Math.min(held, most);
    this.add(slot, -amount);
    return amount;
  }

  /** Creates exactly `amount` of `sample`. The caller has checked for room. */
  make(slot: Slot, sample: Slot, amount: number): void {
    const resource = this.resource(sample);
    if (resource === ENERGY) this.cells.add(slot + AMOUNT, amount);
    else this.put(slot, sample, amount);
    this.countMade(resource, amount);
  }

  /** Spends exactly `amount` on work. The caller has checked that it is there. */
  use(slot: Slot, amount: number): void {
    const resource = this.resource(slot);
    if (resource > HEAT) {
      this.add(slot, -amount);
      this.countUsed(slot, amount);
      return;
    }
    this.cells.add(slot + AMOUNT, -amount);
    this.cells.add(this.resources.ledgerRows[resource] + USED, amount);
  }

  lose(slot: Slot, amount: number): void {
    this.add(slot, -amount);
    this.countLost(this.resource(slot), amount);
  }

  /** All other totals of a resource are at most initial + made, so guarding that sum keeps them all exact. @internal */
  countMade(resource: Resource, amount: number): void {
    const { cells } = this;
    const row = this.resources.ledgerRows[resource];
    cells.add(row + MADE, amount);
    if (resource > HEAT) this.stamp(row + MADE);
    if (cells.values[row + MADE] + cells.values[row + INITIAL] > Number.MAX_SAFE_INTEGER) this.overflow(resource);
  }

  /** What used-up items held in themselves is lost with them. @internal */
  countUsed(sample: Slot, amount: number): void {
    const { cells } = this;
    const total = this.resources.ledgerRows[this.resource(sample)] + USED;
    cells.add(total, amount);
    if (this.resource(sample) > HEAT) this.stamp(total);
    const held = cells.values[sample + HELD_AMOUNT];
    if (held > 0) this.countLost(cells.values[sample + HELD_RESOURCE], held * amount);
  }

  /** @internal */
  countLost(resource: Resource, amount: number): void {
    const total = this.resources.ledgerRows[resource] + LOST;
    this.cells.add(total, amount);
    if (resource > HEAT) this.stamp(total);
  }

  /** Notes that a total of the ledger grew. Parts of a factory run ahead of each other, so ticks come out of order. @internal */
  stamp(total: Address): void {
    const { values } = this.cells;
    if (values[total + GREW_ON] < values[TICK]) this.cells.set(total + GREW_ON, values[TICK]);
  }

  /** Makes `slot` name what `sample` names. Its amount stays. @internal */
  copyIdentity(slot: Slot, sample: Slot): void {
    const { cells } = this;
    cells.set(slot + RESOURCE, cells.values[sample + RESOURCE]);
    for (let offset = SIZE; offset < this.resources.slotSize; offset++) {
      cells.set(slot + offset, cells.values[sample + offset]);
    }
  }

  /** Merges the properties of `added` units of `sample` into those of the `held` units that `slot` describes. @internal */
  mix(slot: Slot, held: number, sample: Slot, added: number): void {
    const { cells, merges } = this;
    for (let index = 0; index < merges.length; index++) {
      const ours = cells.values[slot + PROPERTIES + index];
      const theirs = cells.values[sample + PROPERTIES + index];
      if (ours === theirs) continue;
      let merged = theirs;
      if (held > 0 && merges[index] === 'average') merged = (ours * held + theirs * added) / (held + added);
      else if (held > 0) merged = merges[index] === 'min' ? Math.min(ours, theirs) : Math.max(ours, theirs);
      cells.set(slot + PROPERTIES + index, merged);
    }
  }

  /** Adds exactly `amount`, whatever the room. @internal */
  put(slot: Slot, sample: Slot, amount: number): void {
    if (slot !== sample) this.takeOn(slot, sample, amount);
    this.add(slot, amount);
  }

  /** Makes `slot` describe what it will hold once `amount` of `sample` is added. @internal */
  takeOn(slot: Slot, sample: Slot, amount: number): void {
    const { values } = this.cells;
    const resource = values[sample + RESOURCE];
    if (resource === HEAT) this.cells.set(slot + SIZE, values[sample + SIZE]);
    else if (resource !== values[slot + RESOURCE] || values[slot + HELD_AMOUNT] + values[sample + HELD_AMOUNT] > 0) {
      this.copyIdentity(slot, sample);
    } else if (resource > HEAT) this.mix(slot, values[slot + AMOUNT], sample, amount);
  }

  /** Every change of an item count passes here, so that links which rest until something changes are woken. @internal */
  add(slot: Slot, amount: number): void {
    const { values } = this.cells;
    this.cells.add(slot + AMOUNT, amount);
    const stamp = values[slot + CHANGE_STAMP];
    if (stamp > 0) values[stamp] = values[TICK];
  }

  private overflow(resource: Resource): never {
    throw tooLarge(`the total of ${this.resources.all[resource].id}`, this.cells.get(TICK));
  }
}
