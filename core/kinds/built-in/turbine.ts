import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { inlet, outlet } from '../api/port.ts';
import { COUNT, POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS } from '../parts/common-fields.ts';
import { generateFromFluid } from '../parts/fluid-generation.ts';
import { bufferFields } from '../parts/generation.ts';

export const turbine = defineKind({
  id: 'turbine',
  name: 'Steam turbine',
  group: 'Energy',
  summary: 'Makes energy from steam',
  rule: 'It uses only as much steam as it needs. On each tick it makes its output, or less if the steam or the room in its buffer runs out.',
  icon: 'fan',
  aliases: 'steam engine',
  fields: {
    output: field.whole('Output', { default: 16, unit: 'E/t', help: 'The most energy that it makes in a tick.' }),
    energyPerBucket: field.whole('Yield', { default: 1000, min: 1, unit: 'E', help: 'From one bucket of steam.' }),
    fluid: field.fluid('Runs on', {
      default: 'tickworks:steam',
      advanced: true,
      help: 'The fluid that it uses as steam.',
    }),
    tank: field.fluidAmount('Tank', { default: 1, advanced: true, help: 'How much steam can wait inside it.' }),
    ...bufferFields(10_000, 128),
    count: COUNT,
    ...POWER_FIELDS,
    ...SENDER_FIELDS,
  },
  ports: (settings) => [
    ...powerPortIfNeeded(settings),
    inlet('fluid', 'fluid', { label: 'Steam' }),
    outlet('energy', 'energy'),
  ],
  build: (node, settings) =>
    generateFromFluid(node, {
      ...settings,
      key: `at ${settings.energyPerBucket}`,
      fuelName: node.catalog.nameOf(settings.fluid),
      energyPerBucket: () => settings.energyPerBucket,
      fuel: { key: `fluid ${settings.fluid}`, accepts: (id) => id === settings.fluid },
    }),
});
