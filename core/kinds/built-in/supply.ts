import { metered } from '../../storage/meter.ts';
import { SIZE } from '../../storage/slot.ts';
import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { outlet } from '../api/port.ts';
import { CARRIES, rateField } from '../parts/carries.ts';
import { COUNT, FLUID_PROPERTIES, SENDER_FIELDS } from '../parts/common-fields.ts';
import { fractionOf } from '../parts/stock.ts';

export const supply = defineKind({
  id: 'supply',
  name: 'Supply',
  group: 'General',
  summary: 'An endless feed at a set rate',
  rule: 'It offers its rate on each tick and keeps nothing. Only what is taken counts as made.',
  icon: 'log-out',
  aliases: 'creative infinite input mine quarry feed',
  fields: {
    carries: CARRIES,
    resource: field.perMedium('Resource', {
      fluid: field.fluid('Fluid', { default: 'minecraft:water', help: 'What it gives without end.' }),
      item: field.item('Item', { default: 'minecraft:cobblestone', help: 'What it gives without end.' }),
      heat: field.item('As from', {
        default: 'minecraft:coal',
        role: 'fuel',
        advanced: true,
        help: 'The fuel whose burn time limits how much of this heat a furnace takes.',
      }),
    }),
    rate: rateField({ energy: 32, fluid: '1/10', heat: 1, item: 1 }),
    properties: field.perMedium('Fluid properties', { fluid: FLUID_PROPERTIES }),
    count: COUNT,
    ...SENDER_FIELDS,
  },
  presets: [
    { name: 'Fluid supply', settings: { carries: 'fluid' } },
    { name: 'Item supply', settings: { carries: 'item' } },
  ],
  ports: ({ carries }) => [outlet(carries, carries)],
  production: ({ carries, resource: id }) =>
    id && (carries === 'item' || carries === 'fluid') ? { endless: { medium: carries, id } } : {},
  build(node, { carries, resource = '', rate, properties, count }) {
    const { cells, resources } = node;
    const isNamed = carries === 'fluid' || carries === 'item';
    const given = resources.intern(carries, isNamed ? resource : carries);
    const sample = properties ? resources.createSample(given, properties) : resources.samples[given];
    const maxExtract = resources.units(carries, rate) * count;
    const store = node.store(carries, {
      medium: carries,
      slots: [{ start: { sample, amount: 0 } }],
      maxExtract,
      endless: true,
    });
    if (carries === 'heat') cells.set(store.slots[0] + SIZE, node.catalog.burnTime(resource));
    const taken = (): number => metered(cells.values, store.outflow);

    return {
      throughput: { side: 'out', status: 'flowing' },
      status: () => (taken() > 0 ? 'flowing' : 'idle'),
      reading: () => ({
        unit: `${carries}/t`,
        value: resources.shown(carries, taken()),
        limit: resources.shown(carries, maxExtract),
        level: fractionOf(taken(), maxExtract),
        resource: isNamed ? resource : undefined,
      }),
    };
  },
});
