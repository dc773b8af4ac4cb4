import type { NodeReading } from '../../model/reading.ts';
import { STATUS_CODE } from '../../model/status.ts';
import type { Address } from '../../storage/cells.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Behaviour } from '../api/behaviour.ts';
import { field } from '../api/field.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { Outcome } from '../api/outcome.ts';
import type { Rate } from '../api/rates.ts';
import { energyStore, fractionOf } from './stock.ts';

type WholeField = ReturnType<typeof field.whole<{ default: number }>>;

export function bufferFields(capacity: number, maxExtract: number): { capacity: WholeField; maxExtract: WholeField } {
  return {
    capacity: field.whole('Buffer', { default: capacity, unit: 'E', help: 'How much unsent energy it can store.' }),
    maxExtract: field.whole('Most out', {
      default: maxExtract,
      unit: 'E/t',
      help: 'How fast it can send, over all links.',
    }),
  };
}

interface Generation {
  /** The three figures that follow are those of one of these. */
  readonly count: number;
  readonly output: number;
  readonly capacity: number;
  readonly maxExtract: number;
  /** A cell for the energy that the fuel already taken still holds. */
  readonly reserve: Address;
  /** Adds to the reserve if it should, given how much could be made on this tick. */
  refuel(wanted: number): void;
  /** The fuel that full output takes. */
  need(): Rate;
  reading(): Pick<NodeReading, 'flame' | 'resource' | 'level' | 'temperature'>;
}

/** What all fuelled generators do: make the least of their output, their reserve and their room. */
export function generate(node: NodeBuilder, generation: Generation): Behaviour {
  const { cells, slots, power } = node;
  const { count, reserve, refuel, reading } = generation;
  const [output, capacity] = [generation.output * count, generation.capacity * count];
  const store = energyStore(node, { capacity, maxExtract: generation.maxExtract * count });
  const buffer: Slot = store.slots[0];
  const made = node.cell('made');
  const outcome = new Outcome(node);

  return {
    produce() {
      const room = capacity - slots.amount(buffer);
      cells.set(made, 0);
      if (cells.get(power) === 0) return outcome.record(STATUS_CODE.unpowered);
      if (room <= 0) return outcome.record(STATUS_CODE.full);
      const wanted = Math.min(output, room);
      if (cells.get(reserve) < wanted || cells.get(reserve) === 0) refuel(wanted);
      if (cells.get(reserve) === 0) return outcome.record(STATUS_CODE['no-fuel']);
      const amount = Math.min(wanted, cells.get(reserve));
      slots.make(buffer, buffer, amount);
      cells.add(reserve, -amount);
      cells.set(made, amount);
      outcome.record(amount > 0 ? STATUS_CODE.working : STATUS_CODE.idle);
    },
    rates: () => ({ needs: [generation.need()], gives: [{ slot: buffer, amount: 1, perTick: output }] }),
    gauge: [store],
    outcome,
    status: () => outcome.status,
    reading: () => ({
      unit: 'energy/t',
      value: cells.get(made),
      limit: output,
      level: fractionOf(slots.amount(buffer), capacity),
      ...reading(),
    }),
  };
}
