import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { inlet, outlet } from '../api/port.ts';
import { COUNT, POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS } from '../parts/common-fields.ts';
import { generateFromFluid } from '../parts/fluid-generation.ts';
import { bufferFields } from '../parts/generation.ts';

export const thermal = defineKind({
  id: 'thermal',
  name: 'Thermal generator',
  group: 'Energy',
  summary: 'Makes energy from lava',
  rule: 'It uses only as much fluid fuel as it needs, and a bucket of lava gives 60,000 E. On each tick it makes its output, or less if the fuel or the room in its buffer runs out.',
  icon: 'thermometer',
  aliases: 'geothermal lava magmatic',
  fields: {
    output: field.whole('Output', { default: 16, unit: 'E/t', help: 'The most energy that it makes in a tick.' }),
    tank: field.fluidAmount('Tank', { default: 10, help: 'How much fluid fuel can wait inside it.' }),
    ...bufferFields(1_000_000, 128),
    count: COUNT,
    ...POWER_FIELDS,
    ...SENDER_FIELDS,
  },
  ports: (settings) => [
    ...powerPortIfNeeded(settings),
    inlet('fluid', 'fluid', { label: 'Lava' }),
    outlet('energy', 'energy'),
  ],
  build(node, settings) {
    const energyPerBucket = (id: string): number => node.catalog.fluid(id)?.fuelEnergy ?? 0;
    const key = 'fluid fuel';
    return generateFromFluid(node, {
      ...settings,
      key,
      energyPerBucket,
      fuelName: 'Lava',
      fuel: { key, accepts: (id) => energyPerBucket(id) > 0 },
    });
  },
});
