import { TOP_SPEED } from '../../../model/catalog/rotation-pace.ts';
import { STATUS_CODE } from '../../../model/status.ts';
import { defineKind } from '../../api/kind.ts';
import { Outcome } from '../../api/outcome.ts';
import { outlet } from '../../api/port.ts';
import { ROTATION_IN, Shaft } from '../../api/shaft.ts';
import { COUNT, SENDER_FIELDS } from '../../parts/common-fields.ts';
import { energyStore } from '../../parts/stock.ts';

const IMPACT = 64;
/** E a tick at the top speed. */
const MOST_OUTPUT = 360;

export const alternator = defineKind({
  id: 'kinetic-alternator',
  name: 'Alternator',
  group: 'Rotation',
  summary: 'Turns rotation into energy',
  rule: 'It makes 360 E a tick at 256 rpm, and less in proportion when slower, rounded down. It loads its network by 64 stress units for each rpm, even when its buffer is full.',
  icon: 'zap',
  fields: { count: COUNT, ...SENDER_FIELDS },
  ports: () => [ROTATION_IN, outlet('energy', 'energy')],
  build(node, { count }) {
    const { cells, slots } = node;
    const store = energyStore(node, { capacity: 10 * MOST_OUTPUT * count });
    const [buffer] = store.slots;
    const made = node.cell('made');
    const outcome = new Outcome(node);
    const shaft = new Shaft(node, { impact: IMPACT * count, leastSpeed: TOP_SPEED / MOST_OUTPUT });
    const outputAt = (rpm: number): number => Math.floor((MOST_OUTPUT * rpm) / TOP_SPEED) * count;

    return {
      produce() {
        cells.set(made, Math.min(outputAt(shaft.rpm), slots.room(buffer)));
        slots.make(buffer, buffer, cells.get(made));
        outcome.record(STATUS_CODE[shaft.fault ?? (cells.get(made) > 0 ? 'working' : 'full')]);
      },
      rates: () => ({ needs: [], gives: [{ slot: buffer, amount: 1, perTick: outputAt(shaft.speed || TOP_SPEED) }] }),
      gauge: [store],
      outcome,
      shaft,
      status: () => outcome.status,
      reading: () => ({ unit: 'energy/t', value: cells.get(made), limit: outputAt(shaft.speed) }),
    };
  },
});
