import Fraction from 'fraction.js';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { Filter } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Behaviour } from '../api/behaviour.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { fluidReading } from './fluid-reading.ts';
import { generate } from './generation.ts';

interface FluidGeneration {
  readonly count: number;
  readonly output: number;
  readonly capacity: number;
  readonly maxExtract: number;
  readonly tank: FluidAmount;
  readonly fuel: Filter;
  readonly fuelName: string;
  /** Names `energyPerBucket`, as a filter's key does. */
  readonly key: string;
  energyPerBucket(fluid: string): number;
}

/** A generator that uses fluid from its tank, in the smallest portions that are worth a whole number of E. */
export function generateFromFluid(node: NodeBuilder, generation: FluidGeneration): Behaviour {
  const { cells, slots, resources } = node;
  const reserve = node.cell('reserve');
  const rule = { capacity: resources.units('fluid', generation.tank) * generation.count, accepts: generation.fuel };
  // A last drop that is too little to burn must not keep another fuel out.
  const store = node.store('fluid', { medium: 'fluid', slots: [rule], lots: { mixes: () => !canBurn(nextTank()) } });
  const portions = node.table(`portions ${generation.key}`, ({ medium, id }) => {
    const { n, d } = new Fraction(medium === 'fluid' ? generation.energyPerBucket(id) : 0, resources.unitsPerBucket);
    return { energy: Number(n), units: Number(d) };
  });

  const canBurn = (tank: Slot): boolean => slots.amount(tank) >= portions[slots.resource(tank)].units;
  const nextTank = (): Slot => (store.lots && store.slots.find(canBurn)) ?? store.slots[0];

  return generate(node, {
    ...generation,
    reserve,
    refuel(wanted) {
      const tank = nextTank();
      const { energy, units } = portions[slots.resource(tank)];
      if (energy === 0) return;
      const count = Math.min(Math.ceil((wanted - cells.get(reserve)) / energy), Math.floor(slots.amount(tank) / units));
      slots.use(tank, count * units);
      cells.add(reserve, count * energy);
    },
    need() {
      const tank = nextTank();
      const { energy, units } = portions[slots.resource(tank)];
      return {
        slot: tank,
        amount: units,
        perTick: energy && (generation.output * generation.count * units) / energy,
        name: generation.fuelName,
        isFuel: true,
      };
    },
    reading() {
      const { level, resource, temperature } = fluidReading(node, store);
      return { level, resource, temperature };
    },
  });
}
