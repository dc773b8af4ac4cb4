import { STATUS_CODE } from '../../model/status.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import { COUNT, FLUID_PROPERTIES, POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS } from '../parts/common-fields.ts';
import { energyStore, fractionOf, timesIn } from '../parts/stock.ts';

const ENERGY_CAPACITY = 1000;

export const pump = defineKind({
  id: 'pump',
  name: 'Pump',
  group: 'Fluid',
  summary: 'Draws fluid from the world',
  rule: 'It draws its rate of fluid on each tick when it has room for all of that and enough stored energy to pay the cost. It stores up to 1,000 E.',
  icon: 'droplets',
  aliases: 'well',
  fields: {
    fluid: field.fluid('Fluid', { default: 'minecraft:water', help: 'What it draws, without ever running dry.' }),
    rate: field.fluidAmount('Rate', { perTick: true, default: '1/100', help: 'How much it draws in a tick of work.' }),
    energyCost: field.whole('Energy cost', {
      default: 0,
      unit: 'E/t',
      help: 'What a tick of work uses. At 0 it needs no cable.',
    }),
    capacity: field.fluidAmount('Buffer', { default: 1, help: 'How much fluid can wait inside it.' }),
    properties: FLUID_PROPERTIES,
    count: COUNT,
    ...POWER_FIELDS,
    ...SENDER_FIELDS,
  },
  presets: [
    { name: 'Electric pump', settings: { energyCost: 10, capacity: 16 } },
    { name: 'Lava pump', settings: { fluid: 'minecraft:lava' } },
  ],
  ports: (settings) => [
    ...powerPortIfNeeded(settings),
    inlet('energy', 'energy', { minor: settings.energyCost === 0 }),
    outlet('fluid', 'fluid'),
  ],
  production: ({ fluid }) => ({ endless: { medium: 'fluid', id: fluid } }),
  build(node, { fluid, rate, energyCost, capacity, properties, count }) {
    const { cells, slots, resources, power } = node;
    const sample = resources.createSample(resources.intern('fluid', fluid), properties);
    const units = resources.units('fluid', rate);
    const most = resources.units('fluid', capacity) * count;
    const store = node.store('fluid', { medium: 'fluid', slots: [{ capacity: most }], emptiedBy: ['fluid'] });
    const [buffer] = store.slots;
    const [energy] = energyStore(node, { capacity: ENERGY_CAPACITY * count }).slots;
    const pumping = node.cell('pumping');
    const outcome = new Outcome(node);

    function pumpOnce(): number {
      if (cells.get(power) === 0) return STATUS_CODE.unpowered;
      const withRoom = timesIn(slots.room(buffer, sample), units, count);
      if (withRoom === 0) return STATUS_CODE.blocked;
      const paid = timesIn(slots.amount(energy), energyCost, withRoom);
      if (paid === 0) return STATUS_CODE['no-energy'];
      slots.use(energy, energyCost * paid);
      slots.make(buffer, sample, units * paid);
      cells.set(pumping, paid);
      return STATUS_CODE.working;
    }

    return {
      produce: () => outcome.record(pumpOnce()),
      rates: () => ({
        needs: energyCost > 0 ? [{ slot: energy, amount: energyCost, perTick: energyCost * count }] : [],
        gives: [{ slot: buffer, sample, amount: units, perTick: units * count }],
      }),
      gauge: [store],
      outcome,
      status: () => outcome.status,
      reading: () => ({
        unit: 'fluid/t',
        value: outcome.status === 'working' ? resources.shown('fluid', units * cells.get(pumping)) : 0,
        limit: resources.shown('fluid', units * count),
        level: fractionOf(slots.amount(buffer), most),
        resource: fluid,
      }),
    };
  },
});
