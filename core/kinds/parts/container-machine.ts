import { STATUS_CODE } from '../../model/status.ts';
import type { Filter } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Behaviour } from '../api/behaviour.ts';
import { timedCrafting } from '../api/crafting.ts';
import { field, type ValuesOf } from '../api/field.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet, type Port } from '../api/port.ts';
import type { Rate } from '../api/rates.ts';
import { POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS, stackField } from './common-fields.ts';
import { fluidReading } from './fluid-reading.ts';
import { fractionOf, stackSlot } from './stock.ts';

export const CONTAINER_FIELDS = {
  input: stackField('Input'),
  ticks: field.whole('Time', { default: 20, min: 1, unit: 'ticks', help: 'For one container.' }),
  tank: field.fluidAmount('Tank', { default: 8, advanced: true, help: 'How much fluid can wait inside it.' }),
  ...POWER_FIELDS,
  ...SENDER_FIELDS,
};

export function containerPorts(settings: { needsPower: boolean; maxLinks: number }, flow: Port): Port[] {
  return [
    ...powerPortIfNeeded(settings),
    flow,
    inlet('item', 'input', { name: 'input', label: 'Input' }),
    outlet('item', 'output', { name: 'output', label: 'Output' }),
  ];
}

export interface ContainerSlots {
  readonly input: Slot;
  readonly output: Slot;
  readonly tank: Slot;
}

/**
 * What a filler and an emptier share: one container at a time, all or nothing.
 * `handle` works on the first item of the input and returns a `STATUS_CODE`. It may stop half way, since all that
 * it did is undone unless it returns `working` on the container's last tick.
 */
export function containerMachine(
  node: NodeBuilder,
  settings: ValuesOf<typeof CONTAINER_FIELDS>,
  accepts: Filter,
  /** Whether it takes fluid or gives it, and how much the next container holds. */
  flow: { readonly isInward: boolean; amount(own: ContainerSlots): number },
  handle: (own: ContainerSlots) => number,
): Behaviour {
  const { cells, slots, resources, power } = node;
  const progress = node.cell('progress');
  const crafts = node.cell('crafts');
  const outcome = new Outcome(node);
  const input = node.store('input', {
    medium: 'item',
    slots: [stackSlot(node, settings.input, accepts)],
    stockedBy: ['input'],
  });
  // Full containers seldom stack, and a belt of them should not stop for that.
  const output = node.store('output', { medium: 'item', slots: [{ atLeast: 16 }] });
  const tank = node.store('fluid', { medium: 'fluid', slots: [{ capacity: resources.units('fluid', settings.tank) }] });
  const own = { input: input.slots[0], output: output.slots[0], tank: tank.slots[0] };
  const countCraft = (): void => cells.add(crafts, 1);

  function runOnce(): number {
    if (cells.get(power) === 0) return STATUS_CODE.unpowered;
    if (slots.amount(own.input) === 0) return STATUS_CODE.starved;
    cells.begin();
    cells.onFinalCommit(countCraft);
    const result = handle(own);
    const isDone = cells.settle(result === STATUS_CODE.working && cells.get(progress) + 1 >= settings.ticks);
    if (result === STATUS_CODE.working) cells.set(progress, isDone ? 0 : cells.get(progress) + 1);
    return result;
  }

  return {
    work: () => outcome.record(runOnce()),
    rates() {
      const rate = (slot: Slot, amount: number): Rate => ({ slot, amount, perTick: amount / settings.ticks });
      const [item, product, fluid] = [
        rate(own.input, 1),
        rate(own.output, 1),
        rate(own.tank, Math.max(1, flow.amount(own))),
      ];
      return flow.isInward
        ? { needs: [item, fluid], gives: [product], crafts: true }
        : { needs: [item], gives: [product, fluid], crafts: true };
    },
    crafting: timedCrafting(node, outcome, { crafts, progress }, () => settings.ticks),
    gauge: [tank],
    outcome,
    status: () => outcome.status,
    report: () => ({ crafts: cells.get(crafts) }),
    reading: () => ({
      ...fluidReading(node, tank),
      unit: 'crafts',
      value: cells.get(crafts),
      limit: undefined,
      progress: fractionOf(cells.get(progress), settings.ticks),
    }),
  };
}

/** Swaps one input item for one `result`, as a new item. Says whether the output had room. */
export function replaceItem({ slots }: NodeBuilder, { input, output }: ContainerSlots, result: Slot): boolean {
  if (slots.room(output, result) === 0) return false;
  slots.use(input, 1);
  slots.make(output, result, 1);
  return true;
}

/** Moves one input item on as `result`, the same item with other contents. Says whether the output had room. */
export function passItem(
  { slots }: NodeBuilder,
  { input, output }: Pick<ContainerSlots, 'input' | 'output'>,
  result: Slot,
): boolean {
  return slots.insert(output, result, 1) === 1 && slots.extract(input, 1) === 1;
}
