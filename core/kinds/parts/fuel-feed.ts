import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Address } from '../../storage/cells.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Slots } from '../../storage/slots.ts';
import type { Store } from '../../storage/store.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import type { Port } from '../api/port.ts';
import { inlet, outlet } from '../api/port.ts';
import type { Rate } from '../api/rates.ts';
import { type Stack, stackField } from './common-fields.ts';
import { stackSlot } from './stock.ts';

export const FUEL = stackField('Fuel', 'fuel');

export const FUEL_INLET = inlet('item', 'fuel', { name: 'fuel', label: 'Fuel' });
export const SPENT_OUTLET = outlet('item', 'spent', { name: 'spent', label: 'Emptied buckets', minor: true });

/** What burns, and for how much, where that is not as in a furnace. */
interface FuelRule {
  /** Names `worth`, as a filter's key does. */
  readonly key: string;
  /** Of one item; 0 for what does not burn. */
  worth(id: string): number;
  /** That of the fuel to reckon with until one is there. */
  readonly usual: number;
  readonly name: string;
}

const COAL_BURN_TIME = 1600;

function asInFurnace(catalog: Catalog): FuelRule {
  return { key: 'burnable', worth: (id) => catalog.burnTime(id), usual: COAL_BURN_TIME, name: 'fuel' };
}

interface Fuel {
  readonly burnTime: number;
  readonly remainder: Slot | undefined;
}

/** A fuel slot, and a slot without a limit for what fuel leaves behind, so that lava never jams it. */
export class FuelFeed {
  readonly store: Store;
  readonly slot: Slot;
  private readonly spent: Slot;
  private readonly slots: Slots;
  private readonly fuels: readonly Fuel[];

  constructor(
    node: NodeBuilder,
    stack: Stack | undefined,
    count = 1,
    private readonly rule: FuelRule = asInFurnace(node.catalog),
  ) {
    const { catalog } = node;
    this.slots = node.slots;
    this.store = node.store('fuel', {
      medium: 'item',
      slots: [stackSlot(node, stack, count, { key: rule.key, accepts: (id) => rule.worth(id) > 0 })],
      stockedBy: ['fuel'],
    });
    this.slot = this.store.slots[0];
    this.spent = node.store('spent', { medium: 'item', slots: [{ atLeast: Infinity }] }).slots[0];
    this.fuels = node.table(`fuels ${rule.key}`, ({ medium, id }) => {
      const burnTime = medium === 'item' ? rule.worth(id) : 0;
      const remainder = burnTime > 0 ? catalog.remainder(id) : undefined;
      return { burnTime, remainder: remainder === undefined ? undefined : node.sample('item', remainder) };
    });
  }

  get count(): number {
    return this.slots.amount(this.slot);
  }

  /** What it takes to burn through this many ticks of fuel on each tick, by the last fuel or else by coal. */
  rate(burnTicks: number): Rate {
    const burnTime = this.fuels[this.slots.resource(this.slot)].burnTime || this.rule.usual;
    return { slot: this.slot, amount: 1, perTick: burnTicks / burnTime, name: this.rule.name, isFuel: true };
  }

  /** Uses one fuel item and returns its burn time or other worth, or 0 if there is none to use. */
  light(): number {
    const { slots, slot, spent } = this;
    if (slots.amount(slot) === 0) return 0;
    const { burnTime, remainder } = this.fuels[slots.resource(slot)];
    if (burnTime === 0 || (remainder !== undefined && slots.room(spent, remainder) === 0)) return 0;
    slots.use(slot, 1);
    if (remainder !== undefined) slots.make(spent, remainder, 1);
    return burnTime;
  }
}

/** Cells for what is left of the fuel item that is burning, and for what all of it was worth. */
export function reserveCells(node: NodeBuilder): { left: Address; whole: Address } {
  return { left: node.cell('reserve'), whole: node.cell('wholeReserve') };
}

export function takesFuel({ direction, stores }: Port): boolean {
  return direction === 'in' && stores === FUEL_INLET.stores;
}
