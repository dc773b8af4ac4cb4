import { field } from '../api/field.ts';
import { defineKind, type SettingFault } from '../api/kind.ts';
import { inlet, outlet } from '../api/port.ts';
import { SENDER_FIELDS } from '../parts/common-fields.ts';
import { energyStore, fractionOf, storageStatus } from '../parts/stock.ts';

export function overCharged(energy: number, capacity: number): SettingFault[] {
  return energy > capacity
    ? [{ setting: 'energy', message: `${energy} E is more than the capacity of ${capacity} E.` }]
    : [];
}

export const battery = defineKind({
  id: 'battery',
  name: 'Battery',
  group: 'Energy',
  summary: 'Stores energy',
  rule: 'It stores energy. It is served after other receivers, and sends after other senders.',
  icon: 'battery-medium',
  aliases: 'accumulator cell capacitor storage batbox',
  flowRole: 'storage',
  fields: {
    energy: field.whole('Starting energy', { default: 0, unit: 'E', help: 'What it holds at tick 0.' }),
    capacity: field.whole('Capacity', { default: 40_000, unit: 'E', help: 'What it holds when it is full.' }),
    maxInsert: field.whole('Most in', { default: 32, unit: 'E/t', help: 'How fast it can charge, over all links.' }),
    maxExtract: field.whole('Most out', { default: 32, unit: 'E/t', help: 'How fast it can drain, over all links.' }),
    ...SENDER_FIELDS,
  },
  presets: [
    { name: 'MFE', settings: { capacity: 4_000_000, maxInsert: 128, maxExtract: 128 } },
    { name: 'MFSU', settings: { capacity: 40_000_000, maxInsert: 512, maxExtract: 512 } },
  ],
  ports: () => [inlet('energy', 'energy'), outlet('energy', 'energy')],
  faults: ({ energy, capacity }) => overCharged(energy, capacity),
  build(node, settings) {
    const store = energyStore(node, settings);
    return {
      gauge: [store],
      status: () => storageStatus(node, store, 'charging', 'discharging'),
      reading() {
        const value = node.slots.amount(store.slots[0]);
        return { unit: 'energy', value, limit: settings.capacity, level: fractionOf(value, settings.capacity) };
      },
    };
  },
});
