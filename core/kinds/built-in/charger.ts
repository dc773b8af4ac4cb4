import { STATUS_CODE } from '../../model/status.ts';
import type { Filter } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';
import { HELD_AMOUNT } from '../../storage/slot.ts';
import type { SlotRule } from '../../storage/store.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import { COUNT, POWER_FIELDS, SENDER_FIELDS, stackField } from '../parts/common-fields.ts';
import { containerPorts, passItem } from '../parts/container-machine.ts';
import { energyStore, firstResource, fractionOf, inputStore } from '../parts/stock.ts';

const CHARGEABLE: Filter = {
  key: 'chargeable',
  accepts: (id, catalog) => catalog.item(id)?.energyCapacity !== undefined,
};

export const charger = defineKind({
  id: 'charger',
  name: 'Charger',
  group: 'Energy',
  summary: 'Charges or drains battery items',
  rule: 'It takes one battery item at a time and moves up to its rate between the item and its buffer. A finished item goes to the output, where it stacks with others that hold the same.',
  icon: 'battery-charging',
  aliases: 'charging dock',
  chargesItems: true,
  fields: {
    mode: field.choice(
      'Mode',
      { charge: 'Charge', drain: 'Drain' },
      { default: 'charge', help: 'Whether energy goes into the items or comes out.' },
    ),
    input: stackField('Input'),
    rate: field.whole('Rate', { default: 128, unit: 'E/t', help: 'How fast energy enters or leaves an item.' }),
    portion: field.whole('Portion', { unit: 'E', absent: 'to the brim', help: 'How far it charges each item.' }),
    capacity: field.whole('Buffer', {
      default: 1000,
      unit: 'E',
      advanced: true,
      help: 'How much energy it can store itself.',
    }),
    count: COUNT,
    ...POWER_FIELDS,
    ...SENDER_FIELDS,
  },
  presets: [{ name: 'Discharger', settings: { mode: 'drain' } }],
  ports: (settings) => containerPorts(settings, (settings.mode === 'charge' ? inlet : outlet)('energy', 'energy')),
  build(node, { mode, input, rate, portion = Infinity, capacity, count }) {
    const { cells, slots, power, catalog } = node;
    const crafts = node.cell('crafts');
    const outcome = new Outcome(node);
    const [waiting] = inputStore(node, input, count, CHARGEABLE).slots;
    const bays = node.store('bay', { medium: 'item', slots: new Array<SlotRule>(count).fill({ capacity: 1 }) }).slots;
    const [done] = node.store('output', { medium: 'item', slots: [{ stacks: count }] }).slots;
    const store = energyStore(node, { capacity: capacity * count });
    const [buffer] = store.slots;
    const sizes = node.table('charge', ({ medium, id }) =>
      medium === 'item' ? catalog.item(id)?.energyCapacity : undefined,
    );

    const charge = (bay: Slot): number => (slots.amount(bay) > 0 ? cells.get(bay + HELD_AMOUNT) : 0);
    const size = (bay: Slot): number => sizes[slots.resource(bay)] ?? 0;
    const toGo = (bay: Slot): number =>
      mode === 'drain' ? charge(bay) : Math.max(0, Math.min(portion, size(bay)) - charge(bay));

    function runBay(bay: Slot): number {
      if (slots.amount(bay) === 0) {
        if (slots.amount(waiting) === 0) return STATUS_CODE.starved;
        passItem(node, waiting, bay, waiting);
      }
      const most = Math.min(rate, toGo(bay));
      const moved = mode === 'drain' ? -slots.insert(buffer, buffer, most) : slots.extract(buffer, most);
      cells.add(bay + HELD_AMOUNT, moved);
      if (toGo(bay) === 0 && passItem(node, bay, done, bay)) cells.add(crafts, 1);
      else if (moved === 0) return mode === 'drain' || toGo(bay) === 0 ? STATUS_CODE.blocked : STATUS_CODE['no-energy'];
      return STATUS_CODE.working;
    }

    /** It works if any of them does. Otherwise one that has an item says why not. */
    function runOnce(): number {
      if (cells.get(power) === 0) return STATUS_CODE.unpowered;
      let status = STATUS_CODE.starved;
      for (let index = 0; index < count; index++) {
        const own = runBay(bays[index]);
        if (own !== STATUS_CODE.starved && status !== STATUS_CODE.working) status = own;
      }
      return status;
    }

    const [first] = bays;
    const fullPace = (): number => count * Math.min(1, rate / Math.max(1, Math.min(portion, size(first))));
    return {
      work: () => outcome.record(runOnce()),
      rates() {
        const perTick = fullPace();
        const energy = { slot: buffer, amount: 1, perTick: rate * count };
        const [item, product] = [
          { slot: waiting, amount: 1, perTick, name: 'battery items' },
          { slot: done, amount: 1, perTick },
        ];
        return mode === 'drain'
          ? { needs: [item], gives: [product, energy], crafts: true }
          : { needs: [item, energy], gives: [product], crafts: true };
      },
      crafting: { done: () => cells.get(crafts), fullPace, ticks: () => count / (fullPace() || count) },
      gauge: [store],
      outcome,
      status: () => outcome.status,
      report: () => ({ crafts: cells.get(crafts) }),
      reading: () => ({
        unit: 'crafts',
        value: cells.get(crafts),
        level: fractionOf(charge(first), size(first)),
        resource: firstResource(node, [...bays, waiting, done]),
      }),
    };
  },
});
