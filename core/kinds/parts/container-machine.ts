import { STATUS_CODE } from '../../model/status.ts';
import { TICK } from '../../storage/cells.ts';
import type { Filter } from '../../storage/filter.ts';
import { METER_STAMP } from '../../storage/meter.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Behaviour } from '../api/behaviour.ts';
import { field, type ValuesOf } from '../api/field.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet, type Port } from '../api/port.ts';
import type { Rate } from '../api/rates.ts';
import { COUNT, POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS, stackField } from './common-fields.ts';
import { fluidReading } from './fluid-reading.ts';
import { Progress } from './progress.ts';
import { fractionOf, inputStore, stackSlot } from './stock.ts';

/** A filler that has lacked fluid for so long, with none coming, begins to take other fluids and containers. */
const PATIENCE_TICKS = 40;

export const CONTAINER_FIELDS = {
  input: stackField('Input'),
  ticks: field.whole('Time', { default: 20, min: 1, unit: 'ticks', help: 'For one container.' }),
  tank: field.fluidAmount('Tank', { default: 8, advanced: true, help: 'How much fluid can wait inside it.' }),
  count: COUNT,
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
 * What a filler and an emptier share: one container at a time for each of `count`, all or nothing.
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
  const { count, ticks } = settings;
  const progress = new Progress(node, count);
  const crafts = node.cell('crafts');
  const outcome = new Outcome(node);
  const hasJammed = node.cell('hasJammed');
  const mixes = (): boolean => cells.get(hasJammed) === 1;
  const { start, ...inputRule } = stackSlot(node, settings.input, count, accepts);
  const isUsable = !settings.input || accepts.accepts(settings.input.item, node.catalog);
  // What an emptier is given always serves. A filler needs a container and a fluid that go together.
  const input = flow.isInward
    ? node.store('input', {
        medium: 'item',
        slots: [inputRule],
        stockedBy: ['input'],
        lots: { mixes, start: start && isUsable ? [start] : [] },
      })
    : inputStore(node, settings.input, count, accepts);
  if (flow.isInward && !isUsable)
    node.store('aside', { medium: 'item', slots: [{ ...inputRule, accepts: undefined, start }], stockedBy: ['input'] });
  // Full containers seldom stack, and a belt of them should not stop for that.
  const output = node.store('output', { medium: 'item', slots: [{ atLeast: 16 * count, stacks: count }] });
  const capacity = resources.units('fluid', settings.tank) * count;
  const tank = node.store('fluid', {
    medium: 'fluid',
    slots: [{ capacity }],
    lots: flow.isInward ? { mixes } : undefined,
  });
  const own = { input: input.slots[0], output: output.slots[0], tank: tank.slots[0] };
  const countCraft = (): void => cells.add(crafts, 1);
  const handleNext = (): number => (slots.amount(own.input) === 0 ? STATUS_CODE.starved : handle(own));

  /** Points `own` at the oldest container and fluid that can be worked on, or failing that, that only lack room. */
  function choose(): void {
    if (!mixes()) return;
    let container = input.slots[0];
    let fluid = tank.slots[0];
    for (own.input of input.slots) {
      for (own.tank of tank.slots) {
        if (slots.amount(own.input) === 0 || slots.amount(own.tank) === 0) continue;
        cells.begin();
        const result = handle(own);
        cells.abort();
        if (result === STATUS_CODE.working) return;
        if (result === STATUS_CODE.starved && slots.amount(container) > 0 && slots.amount(fluid) > 0) continue;
        container = own.input;
        fluid = own.tank;
      }
    }
    own.input = container;
    own.tank = fluid;
  }

  function noteJam(): void {
    const waited = cells.get(TICK) - cells.get(tank.intake + METER_STAMP);
    if (mixes() || waited < PATIENCE_TICKS || slots.amount(own.input) === 0 || slots.amount(own.tank) === 0) return;
    cells.set(hasJammed, 1);
    cells.set(node.changeStamp, cells.get(TICK));
  }

  function runOnce(): number {
    if (cells.get(power) === 0) return STATUS_CODE.unpowered;
    own.input = input.slots[0];
    own.tank = tank.slots[0];
    choose();
    let working = 0;
    let result = STATUS_CODE.working;
    while (result === STATUS_CODE.working && working < count && progress.of(working) + 1 >= ticks) {
      cells.begin();
      cells.onFinalCommit(countCraft);
      result = handleNext();
      if (cells.settle(result === STATUS_CODE.working)) working++;
    }
    cells.begin();
    while (result === STATUS_CODE.working && working < count) {
      result = handleNext();
      if (result === STATUS_CODE.working) working++;
    }
    cells.abort();
    progress.advance(working, ticks);
    if (working === 0 && result === STATUS_CODE.starved && flow.isInward) noteJam();
    return working > 0 ? STATUS_CODE.working : result;
  }

  return {
    work: () => outcome.record(runOnce()),
    rates() {
      choose();
      const rate = (slot: Slot, amount: number): Rate => ({ slot, amount, perTick: (amount * count) / ticks });
      const [item, product, fluid] = [
        rate(own.input, 1),
        rate(own.output, 1),
        rate(own.tank, Math.max(1, flow.amount(own))),
      ];
      return flow.isInward
        ? { needs: [item, fluid], gives: [product], crafts: true }
        : { needs: [item], gives: [product, fluid], crafts: true };
    },
    crafting: progress.crafting(crafts, outcome, () => ticks),
    gauge: [tank],
    outcome,
    status: () => outcome.status,
    report: () => ({ crafts: cells.get(crafts) }),
    reading: () => ({
      ...fluidReading(node, tank),
      unit: 'crafts',
      value: cells.get(crafts),
      limit: undefined,
      progress: fractionOf(progress.of(0), ticks),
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
export function passItem({ slots }: NodeBuilder, input: Slot, output: Slot, result: Slot): boolean {
  return slots.insert(output, result, 1) === 1 && slots.extract(input, 1) === 1;
}
