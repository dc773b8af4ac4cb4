import { STATUS_CODE } from '../../model/status.ts';
import { listed } from '../../storage/filter.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { Outcome } from '../api/outcome.ts';
import { inlet, outlet } from '../api/port.ts';
import { COUNT, SENDER_FIELDS } from '../parts/common-fields.ts';
import { Fire } from '../parts/fire.ts';
import { fluidReading } from '../parts/fluid-reading.ts';
import { FUEL, FUEL_INLET, SPENT_OUTLET } from '../parts/fuel-feed.ts';
import { timesIn } from '../parts/stock.ts';

const WATER = 'minecraft:water';
const STEAM = 'tickworks:steam';

export const boiler = defineKind({
  id: 'boiler',
  name: 'Boiler',
  group: 'Heat',
  summary: 'Turns heat and water into steam',
  rule: 'It turns water into steam on each tick when it has enough water, enough heat, and room for the steam. It takes heat from a link or lights its own fuel, and burns it as a furnace does.',
  icon: 'cooking-pot',
  aliases: 'steam kettle',
  fields: {
    fuel: FUEL,
    burn: field.whole('Heat used', {
      default: 4,
      min: 1,
      max: 1_000_000,
      unit: 'heat/t',
      help: 'What one tick of boiling burns.',
    }),
    water: field.fluidAmount('Water used', { default: '1 mB', perTick: true, help: 'What one tick of boiling takes.' }),
    steam: field.fluidAmount('Steam made', {
      default: '16 mB',
      perTick: true,
      help: 'What one tick of boiling gives.',
    }),
    tank: field.fluidAmount('Each tank', {
      default: 4,
      advanced: true,
      help: 'How much water it holds, and how much steam.',
    }),
    count: COUNT,
    ...SENDER_FIELDS,
  },
  ports: () => [
    inlet('fluid', 'water', { label: 'Water' }),
    { ...FUEL_INLET, minor: true },
    outlet('fluid', 'steam', { label: 'Steam' }),
    SPENT_OUTLET,
  ],
  firebox: ({ burn, count }) => ({ burn: burn * count }),
  build(node, settings) {
    const { cells, slots, resources } = node;
    const { count } = settings;
    const capacity = resources.units('fluid', settings.tank) * count;
    const [takes, gives] = [resources.units('fluid', settings.water), resources.units('fluid', settings.steam)];
    const fresh = node.sample('fluid', STEAM);
    const boiling = node.cell('boiling');
    const outcome = new Outcome(node);
    const waterStore = node.store('water', {
      medium: 'fluid',
      slots: [{ capacity, accepts: listed([WATER], 'fluid') }],
    });
    const steamStore = node.store('steam', { medium: 'fluid', slots: [{ capacity }] });
    const fire = new Fire(node, settings.fuel, settings.burn, count);
    const [water, steam] = [waterStore.slots[0], steamStore.slots[0]];
    const canBoil = (): boolean => slots.amount(water) >= takes && slots.room(steam, fresh) >= gives;

    function boilOnce(): number {
      cells.set(boiling, 0);
      if (!canBoil()) {
        fire.burnIdle();
        return slots.amount(water) < takes ? STATUS_CODE.starved : STATUS_CODE.blocked;
      }
      const hot = fire.burnFor(timesIn(slots.room(steam, fresh), gives, timesIn(slots.amount(water), takes, count)));
      if (hot === 0) return STATUS_CODE['no-fuel'];
      slots.use(water, takes * hot);
      slots.make(steam, fresh, gives * hot);
      cells.set(boiling, hot);
      return STATUS_CODE.working;
    }

    return {
      work: () => outcome.record(boilOnce()),
      rates: () => ({
        needs: [{ slot: water, amount: takes, perTick: takes * count, name: 'Water' }, ...fire.needs()],
        gives: [{ slot: steam, sample: fresh, amount: gives, perTick: gives * count }],
      }),
      wantsHeat: canBoil,
      gauge: [steamStore],
      outcome,
      status: () => outcome.status,
      reading: () => ({
        unit: 'fluid/t',
        value: resources.shown('fluid', gives * cells.get(boiling)),
        limit: resources.shown('fluid', gives * count),
        level: fluidReading(node, waterStore).level,
        flame: fire.flame() || (outcome.status === 'working' ? 1 : 0),
        resource: STEAM,
      }),
    };
  },
});
