import type { Medium } from '../base/medium.ts';
import { TICK } from '../storage/cells.ts';
import { METER_STAMP, METER_USED } from '../storage/meter.ts';
import { INITIAL, LOST, MADE, type Resource, USED } from '../storage/resources.ts';
import { AMOUNT, HELD_AMOUNT, HELD_RESOURCE, MOST, PROPERTIES, RESOURCE, SIZE, type Slot } from '../storage/slot.ts';
import type { Store } from '../storage/store.ts';
import { checkLedger } from './ledger.ts';
import { LAST_AMOUNT, LINK_STATE_SIZE, LOST_BACK, MOVED, MOVED_BACK, WENT_BACK } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import { eachStock } from './stock.ts';
import type { World } from './world.ts';

/** The settings of one node that an edit or event has just set. */
export interface Touched {
  /** They have another value now. */
  readonly changed: readonly string[];
  /** Those, and starting stock that was set to what it was. */
  readonly set: readonly string[];
}

/**
 * Moves a run from one compilation to the next, matching nodes, links, cells and stores by name.
 * Stock that finds no place is entered as lost, and stock that a setting adds as made.
 */
export function carryOver(old: World, next: World, touched: ReadonlyMap<string, Touched>): void {
  new CarryOver(old, next).run(touched);
}

class CarryOver {
  private readonly from: Float64Array;
  private readonly to: Float64Array;
  /** The new fluid unit divides the old. */
  private readonly fluidScale: number;
  /** For each fluid property, its index in the old world, or -1. */
  private readonly oldProperty: readonly number[];

  constructor(
    private readonly old: World,
    private readonly next: World,
  ) {
    this.from = old.cells.values;
    this.to = next.cells.values;
    this.fluidScale = next.resources.unitsPerBucket / old.resources.unitsPerBucket;
    const oldIds = old.resources.catalog.fluidProperties.map(({ id }) => id);
    this.oldProperty = next.resources.catalog.fluidProperties.map(({ id }) => oldIds.indexOf(id));
  }

  run(touched: ReadonlyMap<string, Touched>): void {
    const { old, next, from, to } = this;
    to[TICK] = from[TICK];
    old.resources.ledgerRows.forEach((row, resource) => {
      for (const offset of [INITIAL, MADE, USED, LOST]) {
        to[next.resources.ledgerRows[resource] + offset] = from[row + offset] * this.scaleOf(resource);
      }
    });
    for (const node of next.nodes) {
      const before = old.nodesById.get(node.id);
      if (before?.kind === node.kind) this.carryNode(before, node, touched.get(node.id));
      this.account(before, node);
    }
    for (const before of old.nodes) if (!next.nodesById.has(before.id)) this.account(before, undefined);
    for (const { id, address, carries, isTwoWay, from: sender, to: receiver } of next.links) {
      const before = old.linksById.get(id);
      if (before?.carries !== carries || before.from.id !== sender.id || before.to.id !== receiver.id) continue;
      for (let offset = 0; offset < LINK_STATE_SIZE; offset++) to[address + offset] = from[before.address + offset];
      to[address + MOVED] *= this.scale(carries);
      to[address + LAST_AMOUNT] *= this.scale(carries);
      if (!isTwoWay || !before.isTwoWay) continue;
      for (const offset of [WENT_BACK, MOVED_BACK, LOST_BACK]) to[address + offset] = from[before.address + offset];
      to[address + MOVED_BACK] *= this.scale(carries);
    }
    checkLedger(next);
  }

  private carryNode(before: LiveNode, node: LiveNode, touched: Touched | undefined): void {
    const { from, to } = this;
    const isReset = (keys: readonly string[] | undefined, by = touched?.changed): boolean =>
      keys?.some((key) => by?.includes(key)) ?? false;
    node.namedCells.forEach(({ name, address, size, resetBy }, index) => {
      const twin = before.namedCells[index];
      const was = twin?.name === name ? twin : before.namedCells.find((cell) => cell.name === name);
      if (!was || isReset(resetBy)) return;
      for (let offset = 0; offset < Math.min(size, was.size); offset++)
        to[address + offset] = from[was.address + offset];
    });
    for (const [name, store] of node.stores) {
      const was = before.stores.get(name);
      if (was?.rule.medium !== store.rule.medium) continue;
      const scale = this.scale(store.rule.medium);
      for (const meter of ['intake', 'outflow'] as const) {
        to[store[meter] + METER_USED] = from[was[meter] + METER_USED] * scale;
        to[store[meter] + METER_STAMP] = from[was[meter] + METER_STAMP];
      }
      const isReplaced = isReset(store.rule.stockedBy, touched?.set) || isReset(store.rule.emptiedBy);
      if (!store.rule.endless && !isReplaced) this.carryStock(was, store);
      if (store.rule.endless && from[was.slots[0] + AMOUNT] > 0) {
        this.copyIdentity(was.slots[0], store.slots[0]);
        to[store.slots[0] + AMOUNT] = from[was.slots[0] + AMOUNT] * scale;
      }
    }
  }

  /** Each slot keeps what still fits it. The rest goes wherever else in the store it may. */
  private carryStock(was: Store, store: Store): void {
    const { from, to } = this;
    const { slots, resources } = this.next;
    const sample = resources.spareSample;
    const scale = this.scale(store.rule.medium);
    const place = (index: number, amount: number): number => {
      const slot = store.slots[store.lots ? 0 : index];
      const { id } = resources.all[slots.resource(sample)];
      if (
        slot === undefined ||
        store.rule.slots[store.lots ? 0 : index].accepts?.accepts(id, resources.catalog) === false
      )
        return 0;
      if (store.lots) return store.lots.insert(sample, amount);
      if (!store.rule.stretches) return slots.insert(slot, sample, amount);
      const fits = Math.min(amount, to[slot + MOST]);
      slots.put(slot, sample, fits);
      return fits;
    };

    for (const slot of store.slots) to[slot + AMOUNT] = 0;
    const left = was.slots.map((slot, index) => {
      const amount = from[slot + AMOUNT] * scale;
      if (store.slots[index] !== undefined) this.copyIdentity(slot, store.slots[index]);
      if (amount === 0) return 0;
      this.copyIdentity(slot, sample);
      return amount - place(index, amount);
    });
    left.forEach((_, index) => {
      if (left[index] > 0) this.copyIdentity(was.slots[index], sample);
      for (let other = 0; left[index] > 0 && other < store.slots.length; other++)
        left[index] -= place(other, left[index]);
    });
  }

  private copyIdentity(oldSlot: Slot, slot: Slot): void {
    const { from, to } = this;
    const { samples, all } = this.next.resources;
    const resource = from[oldSlot + RESOURCE];
    const held = from[oldSlot + HELD_AMOUNT];
    const fresh = samples[held > 0 ? from[oldSlot + HELD_RESOURCE] : resource];
    to[slot + RESOURCE] = resource;
    to[slot + SIZE] = all[resource].medium === 'item' ? to[samples[resource] + SIZE] : from[oldSlot + SIZE];
    to[slot + HELD_RESOURCE] = from[oldSlot + HELD_RESOURCE];
    to[slot + HELD_AMOUNT] = held * this.scaleOf(from[oldSlot + HELD_RESOURCE]);
    this.oldProperty.forEach((was, index) => {
      to[slot + PROPERTIES + index] = was < 0 ? to[fresh + PROPERTIES + index] : from[oldSlot + PROPERTIES + was];
    });
  }

  /** Enters the difference between what one node held and what it holds now. */
  private account(before: LiveNode | undefined, after: LiveNode | undefined): void {
    const gains = new Map<Resource, number>();
    const gain = (resource: Resource, amount: number): unknown =>
      gains.set(resource, (gains.get(resource) ?? 0) + amount);
    if (before) eachStock(before, (resource, amount) => gain(resource, -amount * this.scaleOf(resource)));
    if (after) eachStock(after, gain);
    for (const [resource, amount] of gains) {
      this.to[this.next.resources.ledgerRows[resource] + (amount > 0 ? MADE : LOST)] += Math.abs(amount);
    }
  }

  private scale(medium: Medium): number {
    return medium === 'fluid' ? this.fluidScale : 1;
  }

  private scaleOf(resource: Resource): number {
    return this.scale(this.next.resources.all[resource].medium);
  }
}
