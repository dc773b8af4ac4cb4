import { STATUS_CODE } from '../../../model/status.ts';
import { listed } from '../../../storage/filter.ts';
import { field } from '../../api/field.ts';
import { defineKind } from '../../api/kind.ts';
import { Outcome } from '../../api/outcome.ts';
import { inlet } from '../../api/port.ts';
import { ROTATION_OUT } from '../../api/shaft.ts';
import { COUNT, SENDER_FIELDS } from '../../parts/common-fields.ts';
import { Fire } from '../../parts/fire.ts';
import { FUEL, FUEL_INLET, SPENT_OUTLET } from '../../parts/fuel-feed.ts';
import { timesIn } from '../../parts/stock.ts';
import { fedSource, turningStatus } from '../../parts/turning.ts';

const WATER = 'minecraft:water';
const WATER_RATE = '10 mB';
const FIRED = { rpm: 64, capacity: 16_384 };
const PASSIVE = { rpm: 16, capacity: 2048 };

export const steamEngine = defineKind({
  id: 'kinetic-engine',
  name: 'Steam engine',
  group: 'Rotation',
  summary: 'Turns fuel and water into rotation',
  rule: 'It stands for an engine with its share of a boiler, and uses 10 mB of water and 1 heat a tick, whatever its load. After each tick when it had both, it turns at 64 rpm and carries 16,384 stress units. On passive heat it needs no fuel, turns at 16 rpm and carries 2,048.',
  icon: 'gauge',
  fields: {
    fuel: FUEL,
    passive: field.flag('Passive heat', {
      default: false,
      help: 'A campfire or lava under the boiler, which never runs out.',
    }),
    count: { ...COUNT, label: 'Engines', help: 'One for each level of the boiler.' },
    ...SENDER_FIELDS,
  },
  ports: ({ passive }) => [
    inlet('fluid', 'water', { label: 'Water' }),
    ...(passive ? [] : [FUEL_INLET, SPENT_OUTLET]),
    ROTATION_OUT,
  ],
  firebox: ({ count }) => ({ burn: count }),
  build(node, { fuel, passive, count }) {
    const { cells, slots, resources } = node;
    const takes = resources.units('fluid', WATER_RATE);
    const tank = node.store('water', {
      medium: 'fluid',
      slots: [{ capacity: resources.unitsPerBucket * count, accepts: listed([WATER], 'fluid') }],
    });
    const [water] = tank.slots;
    const fire = new Fire(node, fuel, 1, count);
    const running = node.cell('running');
    const outcome = new Outcome(node);
    const { rpm, capacity } = passive ? PASSIVE : FIRED;
    const shaft = fedSource(node, running, count, rpm, capacity);

    function boil(): number {
      const watered = timesIn(slots.amount(water), takes, count);
      if (watered === 0) fire.burnIdle();
      const hot = passive || watered === 0 ? watered : fire.burnFor(watered);
      slots.use(water, takes * hot);
      cells.set(running, hot);
      if (hot === count) return STATUS_CODE.working;
      return hot < watered ? STATUS_CODE['no-fuel'] : STATUS_CODE.starved;
    }

    return {
      work: () => outcome.record(boil()),
      rates: () => ({
        needs: [
          { slot: water, amount: takes * count, perTick: takes * count, name: 'Water' },
          ...(passive ? [] : fire.needs()),
        ],
        gives: [],
      }),
      wantsHeat: () => !passive && slots.amount(water) >= takes,
      gauge: [tank],
      outcome,
      shaft,
      status: () => turningStatus(node, shaft, outcome.status),
      reading: () => ({ ...shaft.reading(), flame: fire.flame() || Number(cells.get(running) > 0) }),
    };
  },
});
