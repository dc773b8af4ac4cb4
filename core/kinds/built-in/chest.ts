import { type Cells, TICK } from '../../storage/cells.ts';
import { METER_STAMP, METER_USED, type Meter } from '../../storage/meter.ts';
import { field } from '../api/field.ts';
import { defineKind, type SettingFault } from '../api/kind.ts';
import { inlet, outlet } from '../api/port.ts';
import { SENDER_FIELDS } from '../parts/common-fields.ts';
import {
  INVENTORY_FIELDS,
  inventoryFault,
  inventoryReading,
  inventoryStore,
  SLOT_RANGE,
  slotsIn,
} from '../parts/inventory.ts';
import { storageStatus } from '../parts/stock.ts';

const WHOLE_CHEST = [inlet('item', 'item'), outlet('item', 'item')];

/** Items move now and then, so a chest counts as busy for this many ticks after a move. */
const BUSY_TICKS = 20;

function movedLately(cells: Cells, meter: Meter): boolean {
  return cells.get(meter + METER_USED) > 0 && cells.get(TICK) - cells.get(meter + METER_STAMP) < BUSY_TICKS;
}

export const chest = defineKind({
  id: 'chest',
  name: 'Chest',
  group: 'Items',
  summary: 'Stores items in slots',
  rule: 'It offers the first stack that the receiver takes, and what comes in fills the first slots that take it. Stack limits and slot rules apply.',
  icon: 'package',
  aliases: 'box crate barrel storage buffer inventory',
  fields: {
    ...INVENTORY_FIELDS,
    ports: field.list(
      'Extra ports',
      field.record('Port', {
        name: field.text('Name', { default: 'port', help: 'What a link calls it by.' }),
        direction: field.choice(
          'Direction',
          { in: 'In', out: 'Out' },
          { default: 'out', help: 'Whether items enter or leave by it.' },
        ),
        ...SLOT_RANGE,
      }),
      { advanced: true, max: 6, help: 'Each is a handle that reaches only some slots.' },
    ),
    ...SENDER_FIELDS,
  },
  presets: [
    { name: 'Hopper', settings: { slots: 5 } },
    { name: 'Large chest', settings: { slots: 54 } },
  ],
  ports: ({ ports }) => [
    ...WHOLE_CHEST,
    ...ports.map((port) =>
      (port.direction === 'in' ? inlet : outlet)('item', 'item', {
        name: port.name,
        label: port.name,
        slots: slotsIn(port),
        namedOnly: true,
      }),
    ),
  ],
  faults(settings, catalog) {
    const faults: SettingFault[] = [];
    const message = inventoryFault(settings, catalog);
    if (message) faults.push({ setting: 'items', message });
    const names = [...WHOLE_CHEST, ...settings.ports].map(({ name }) => name);
    const repeated = names.find((name, index) => names.indexOf(name) < index);
    if (repeated !== undefined) faults.push({ setting: 'ports', message: `Two ports are named "${repeated}".` });
    return faults;
  },
  build(node, settings) {
    const store = inventoryStore(node, settings);
    return {
      gauge: [store],
      status() {
        const [fed, drawn] = [movedLately(node.cells, store.intake), movedLately(node.cells, store.outflow)];
        if (fed && drawn) return 'flowing';
        const status = storageStatus(node, store, 'filling', 'draining');
        if (status !== 'idle') return status;
        return fed ? 'filling' : drawn ? 'draining' : 'idle';
      },
      reading: () => inventoryReading(node, store),
    };
  },
});
