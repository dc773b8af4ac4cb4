import { TOP_SPEED } from '../../../model/catalog/rotation-pace.ts';
import { STATUS_CODE } from '../../../model/status.ts';
import { field } from '../../api/field.ts';
import { defineKind } from '../../api/kind.ts';
import { Outcome } from '../../api/outcome.ts';
import { inlet } from '../../api/port.ts';
import { ROTATION_OUT } from '../../api/shaft.ts';
import { COUNT } from '../../parts/common-fields.ts';
import { energyStore, timesIn } from '../../parts/stock.ts';
import { fedSource, turningStatus } from '../../parts/turning.ts';

const CAPACITY_PER_RPM = 64;

/** E a tick. */
function costAt(rpm: number): number {
  return Math.max(8, Math.ceil((480 * rpm) / TOP_SPEED));
}

export const motor = defineKind({
  id: 'kinetic-motor',
  name: 'Electric motor',
  group: 'Rotation',
  summary: 'Turns energy into rotation',
  rule: 'It uses 480 E a tick at 256 rpm, less in proportion when slower, and at least 8, whatever its load. After each tick that it has paid for, it turns and carries 64 stress units for each rpm.',
  icon: 'rotate-cw',
  fields: {
    rpm: field.whole('Speed', {
      default: 32,
      min: 1,
      max: TOP_SPEED,
      unit: 'rpm',
      help: 'A faster one carries more, and uses more.',
    }),
    count: COUNT,
  },
  ports: () => [inlet('energy', 'energy'), ROTATION_OUT],
  build(node, { rpm, count }) {
    const { cells, slots } = node;
    const cost = costAt(rpm);
    const store = energyStore(node, { capacity: 2 * costAt(TOP_SPEED) * count });
    const [buffer] = store.slots;
    const running = node.cell('running');
    const outcome = new Outcome(node);
    const shaft = fedSource(node, running, count, rpm, rpm * CAPACITY_PER_RPM);

    return {
      work() {
        const paid = timesIn(slots.amount(buffer), cost, count);
        slots.use(buffer, cost * paid);
        cells.set(running, paid);
        outcome.record(paid === count ? STATUS_CODE.working : STATUS_CODE['no-energy']);
      },
      rates: () => ({ needs: [{ slot: buffer, amount: cost * count, perTick: cost * count }], gives: [] }),
      gauge: [store],
      outcome,
      shaft,
      status: () => turningStatus(node, shaft, outcome.status),
      reading: () => shaft.reading(),
    };
  },
});
