import { field } from '../../api/field.ts';
import { defineKind } from '../../api/kind.ts';
import { ROTATION_OUT } from '../../api/shaft.ts';
import { COUNT } from '../../parts/common-fields.ts';
import { steadySource } from '../../parts/turning.ts';

export const waterWheel = defineKind({
  id: 'kinetic-wheel',
  name: 'Water wheel',
  group: 'Rotation',
  summary: 'Turns slowly, for nothing',
  rule: 'It turns at 8 rpm and carries 256 stress units. A large one turns at 4 rpm and carries 512. It uses no water.',
  icon: 'ship-wheel',
  fields: {
    large: field.flag('Large', { default: false, help: 'Half the speed, and twice the capacity.' }),
    count: COUNT,
  },
  ports: () => [ROTATION_OUT],
  build: (node, { large, count }) => steadySource(node, large ? 4 : 8, (large ? 512 : 256) * count),
});
