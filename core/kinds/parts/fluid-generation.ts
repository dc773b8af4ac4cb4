import Fraction from 'fraction.js';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { Filter } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Slots } from '../../storage/slots.ts';
import type { Store } from '../../storage/store.ts';
import type { Behaviour } from '../api/behaviour.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import type { Rate } from '../api/rates.ts';
import { fluidReading } from './fluid-reading.ts';
import { generate } from './generation.ts';

interface FluidFuelRule {
  readonly count: number;
  readonly tank: FluidAmount;
  readonly fuel: Filter;
  readonly fuelName: string;
  /** Names `energyPerBucket`, as a filter's key does. */
  readonly key: string;
  energyPerBucket(fluid: string): number;
}

/** A generator's tank, from which fuel is burnt in the smallest portions that are worth a whole number of E. */
export class FluidFuel {
  readonly store: Store;
  private readonly slots: Slots;
  private readonly portions: readonly { readonly energy: number; readonly units: number }[];

  constructor(
    node: NodeBuilder,
    private readonly rule: FluidFuelRule,
  ) {
    const { resources } = node;
    this.slots = node.slots;
    const slots = [{ capacity: resources.units('fluid', rule.tank) * rule.count, accepts: rule.fuel }];
    // A last drop that is too little to burn must not keep another fuel out.
    this.store = node.store('fluid', { medium: 'fluid', slots, lots: { mixes: () => !this.canBurn(this.next()) } });
    this.portions = node.table(`portions ${rule.key}`, ({ medium, id }) => {
      const { n, d } = new Fraction(medium === 'fluid' ? rule.energyPerBucket(id) : 0, resources.unitsPerBucket);
      return { energy: Number(n), units: Number(d) };
    });
  }

  /** The slot that is burnt from next. */
  next(): Slot {
    const { store } = this;
    return (store.lots && store.slots.find(this.canBurn)) ?? store.slots[0];
  }

  /** Burns enough for `wanted` E, or all that it has, and returns the E. */
  burn(wanted: number): number {
    const { slots } = this;
    const tank = this.next();
    const { energy, units } = this.portions[slots.resource(tank)];
    if (energy === 0) return 0;
    const count = Math.min(Math.ceil(wanted / energy), Math.floor(slots.amount(tank) / units));
    slots.use(tank, count * units);
    return count * energy;
  }

  /** What it takes to make this many E on each tick. */
  need(output: number): Rate {
    const slot = this.next();
    const { energy, units } = this.portions[this.slots.resource(slot)];
    return {
      slot,
      amount: units,
      perTick: energy && (output * units) / energy,
      name: this.rule.fuelName,
      isFuel: true,
    };
  }

  private readonly canBurn = (tank: Slot): boolean =>
    this.slots.amount(tank) >= this.portions[this.slots.resource(tank)].units;
}

interface FluidGeneration extends FluidFuelRule {
  readonly output: number;
  readonly capacity: number;
  readonly maxExtract: number;
}

/** A generator that uses just the fluid that its output needs. */
export function generateFromFluid(node: NodeBuilder, generation: FluidGeneration): Behaviour {
  const { cells } = node;
  const reserve = node.cell('reserve');
  const fuel = new FluidFuel(node, generation);
  return generate(node, {
    ...generation,
    reserve,
    refuel: (wanted) => cells.add(reserve, fuel.burn(wanted - cells.get(reserve))),
    need: () => fuel.need(generation.output * generation.count),
    reading() {
      const { level, resource, temperature } = fluidReading(node, fuel.store);
      return { level, resource, temperature };
    },
  });
}
