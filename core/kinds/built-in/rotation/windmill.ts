import { field } from '../../api/field.ts';
import { defineKind } from '../../api/kind.ts';
import { ROTATION_OUT } from '../../api/shaft.ts';
import { COUNT } from '../../parts/common-fields.ts';
import { steadySource } from '../../parts/turning.ts';

const SAILS_FOR_AN_RPM = 8;
const MOST_RPM = 16;
const CAPACITY_PER_RPM = 512;

export const windmill = defineKind({
  id: 'kinetic-windmill',
  name: 'Windmill',
  group: 'Rotation',
  summary: 'Turns faster with more sails',
  rule: 'It turns at 1 rpm for every 8 sails, up to 16 rpm, and carries 512 stress units for each rpm.',
  icon: 'wind',
  fields: {
    sails: field.whole('Sails', {
      default: 32,
      min: SAILS_FOR_AN_RPM,
      max: SAILS_FOR_AN_RPM * MOST_RPM,
      help: 'Every 8 add 1 rpm, and 512 stress units.',
    }),
    count: COUNT,
  },
  ports: () => [ROTATION_OUT],
  build(node, { sails, count }) {
    const rpm = Math.floor(sails / SAILS_FOR_AN_RPM);
    return steadySource(node, rpm, rpm * CAPACITY_PER_RPM * count);
  },
});
