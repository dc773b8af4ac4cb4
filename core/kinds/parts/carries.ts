import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { FlowMedium } from '../../base/medium.ts';
import { type Field, field } from '../api/field.ts';
import { FLOW_MEDIUM_WORDS } from '../api/sides.ts';

/** The setting of the kinds that work with any one medium. */
export const CARRIES = field.choice('Carries', FLOW_MEDIUM_WORDS, {
  default: 'energy',
  help: 'The one medium that its links move.',
});

/** An amount per tick of whatever the node carries; unlimited for a medium without a default. */
export function rateField(defaults: {
  energy?: number;
  fluid?: FluidAmount;
  heat?: number;
  item?: number;
}): Field<FluidAmount> {
  const fallback = <Value>(medium: FlowMedium): { default: Value } | { absent: string } =>
    defaults[medium] === undefined ? { absent: 'unlimited' } : { default: defaults[medium] as Value };
  return field.perMedium<FluidAmount>('Rate', {
    energy: field.whole('Rate', {
      unit: 'E/t',
      ...fallback<number>('energy'),
      help: 'The most that it handles in a tick, over all links.',
    }),
    fluid: field.fluidAmount('Rate', {
      perTick: true,
      ...fallback<FluidAmount>('fluid'),
      help: 'The most that it handles in a tick, over all links.',
    }),
    heat: field.whole('Rate', {
      unit: 'heat/t',
      ...fallback<number>('heat'),
      help: 'The most that it handles in a tick, over all links.',
    }),
    item: field.whole('Rate', {
      unit: 'items/t',
      ...fallback<number>('item'),
      help: 'The most that it handles in a tick, over all links.',
    }),
  });
}
