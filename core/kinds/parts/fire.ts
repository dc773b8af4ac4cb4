import { HEAT } from '../../storage/resources.ts';
import { LEAST, SIZE, type Slot } from '../../storage/slot.ts';
import type { Subject } from '../api/lookup.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { inlet, outlet, type Port } from '../api/port.ts';
import type { Rate } from '../api/rates.ts';
import type { Stack } from './common-fields.ts';
import { FuelFeed } from './fuel-feed.ts';
import { fractionOf } from './stock.ts';

/** The fire of `count` furnace-like machines: their fuel, and the heat that each burns at `burn` a tick. */
export class Fire {
  readonly fuel: FuelFeed;
  readonly heat: Slot;

  constructor(
    private readonly node: NodeBuilder,
    stack: Stack | undefined,
    private readonly burn: number,
    private readonly count: number,
  ) {
    this.fuel = new FuelFeed(node, stack, count);
    this.heat = node.store('heat', {
      medium: 'heat',
      slots: [{ floor: burn * count, stacks: count }],
      stretches: true,
    }).slots[0];
    node.cell('ownBurnTime', { at: this.heat + LEAST });
  }

  /** Burns a tick's heat for as many as it can of those that have work, lighting fuel for them. Returns how many. */
  burnFor(ready: number): number {
    const {
      node: { slots },
      heat,
      burn,
    } = this;
    for (let lit = 0; lit < ready && slots.amount(heat) < burn * ready && this.light(); lit++);
    const hot = slots.amount(heat) >= burn * ready ? ready : Math.floor(slots.amount(heat) / burn);
    if (hot > 0) slots.use(heat, burn * hot);
    return hot;
  }

  /** With no work to do it still burns down, as one fire. Says whether there was a tick's heat. */
  burnIdle(): boolean {
    const isHot = this.node.slots.amount(this.heat) >= this.burn;
    if (isHot) this.node.slots.lose(this.heat, this.burn);
    return isHot;
  }

  needs(): Rate[] {
    const perTick = this.burn * this.count;
    return [this.fuel.rate(perTick), { slot: this.heat, amount: this.burn, perTick, isFuel: true }];
  }

  flame(): number {
    const { cells, slots } = this.node;
    return fractionOf(slots.amount(this.heat), cells.get(this.heat + SIZE));
  }

  private light(): boolean {
    const burnTime = this.fuel.light();
    if (burnTime === 0) return false;
    this.node.cells.set(this.heat + LEAST, burnTime);
    addHeat(this.node, this.heat, burnTime);
    return true;
  }
}

/** Puts one fuel item's heat in a slot, which then offers it as that fuel's. */
export function addHeat({ cells, slots, resources }: NodeBuilder, heat: Slot, burnTime: number): void {
  slots.make(heat, resources.samples[HEAT], burnTime);
  cells.set(heat + SIZE, burnTime);
}

/** The fallback that gives every furnace-like node its heat ports, unless the blacklist names its kind or variant. */
export function heatPorts({ kind, settings, catalog }: Subject): readonly Port[] | undefined {
  const firebox = kind.firebox?.(settings, catalog);
  if (!firebox) return undefined;
  // The plain furnace shares its name with the kind, so alone it goes by its block's id.
  const variant = firebox.variant === 'furnace' ? 'minecraft:furnace' : firebox.variant;
  if (catalog.heatBlacklist.has(kind.id) || catalog.heatBlacklist.has(variant ?? kind.id)) return undefined;
  return [inlet('heat', 'heat', { gated: true, usualRate: firebox.burn }), outlet('heat', 'heat', { minor: true })];
}
