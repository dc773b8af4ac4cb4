import { TOP_SPEED } from '../../../model/catalog/rotation-pace.ts';
import { field } from '../../api/field.ts';
import { defineKind } from '../../api/kind.ts';
import { ROTATION_IN, ROTATION_OUT, Shaft } from '../../api/shaft.ts';
import { turning } from '../../parts/turning.ts';

export const gearing = defineKind({
  id: 'kinetic-gearing',
  name: 'Gearing',
  group: 'Rotation',
  summary: 'Joins shafts, and changes their speed',
  rule: 'What leaves it turns faster than what comes in, by its ratio. A faster machine works faster and loads the network more, and the capacity stays the same. Above 256 rpm, or in a loop whose ratios disagree, the whole network stops.',
  icon: 'settings',
  fields: {
    ratio: field.number('Ratio', {
      default: 2,
      min: 1 / TOP_SPEED,
      max: TOP_SPEED,
      help: 'A large cogwheel that drives a small one gives 2, and the other way round 0.5.',
    }),
  },
  presets: [{ name: 'Shaft', settings: { ratio: 1 } }],
  ports: () => [ROTATION_IN, ROTATION_OUT],
  build: (node, { ratio }) => turning(node, new Shaft(node, { ratio })),
});
