import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { inlet, outlet } from '../api/port.ts';
import { POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS } from '../parts/common-fields.ts';
import { generateFromFluid } from '../parts/fluid-generation.ts';
import { bufferFields } from '../parts/generation.ts';

export const thermal = defineKind({
  id: 'thermal',
  name: 'Thermal generator',
  group: 'Energy',
  summary: 'Makes energy from lava',
  rule: 'It uses just the fluid fuel that its output needs: a bucket of lava is 60,000 E. It makes the least of its output, that fuel and its room.',
  icon: 'thermometer',
  aliases: 'geothermal lava magmatic',
  fields: {
    output: field.whole('Output', { default: 16, unit: 'E/t' }),
    tank: field.fluidAmount('Tank', { default: 10 }),
    ...bufferFields(1_000_000, 128),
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
