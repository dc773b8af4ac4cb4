import { HEAT } from '../../storage/resources.ts';
import { LEAST, SIZE, type Slot } from '../../storage/slot.ts';
import type { Subject } from '../api/lookup.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { inlet, outlet, type Port } from '../api/port.ts';
import type { Rate } from '../api/rates.ts';
import type { Stack } from './common-fields.ts';
import { FuelFeed } from './fuel-feed.ts';
import { fractionOf } from './stock.ts';

/** The fire of a furnace-like node: its fuel, and the heat that it burns down at `burn` a tick, working or not. */
export class Fire {
  readonly fuel: FuelFeed;
  readonly heat: Slot;

  constructor(
    private readonly node: NodeBuilder,
    stack: Stack | undefined,
    private readonly burn: number,
  ) {
    this.fuel = new FuelFeed(node, stack);
    this.heat = node.store('heat', { medium: 'heat', slots: [{ floor: burn }], stretches: true }).slots[0];
    node.cell('ownBurnTime', { at: this.heat + LEAST });
  }

  /** Burns one tick's heat, lighting fuel for it only if there is work to do. Says whether there was enough. */
  burnOneTick(hasWork: boolean): boolean {
    const { slots } = this.node;
    if (hasWork && slots.amount(this.heat) < this.burn) this.light();
    if (slots.amount(this.heat) < this.burn) return false;
    if (hasWork) slots.use(this.heat, this.burn);
    else slots.lose(this.heat, this.burn);
    return true;
  }

  needs(): Rate[] {
    return [this.fuel.rate(this.burn), { slot: this.heat, amount: this.burn, perTick: this.burn, isFuel: true }];
  }

  flame(): number {
    const { cells, slots } = this.node;
    return fractionOf(slots.amount(this.heat), cells.get(this.heat + SIZE));
  }

  private light(): void {
    const burnTime = this.fuel.light();
    if (burnTime === 0) return;
    this.node.cells.set(this.heat + LEAST, burnTime);
    addHeat(this.node, this.heat, burnTime);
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
