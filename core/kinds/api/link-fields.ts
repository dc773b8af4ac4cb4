import { type Field, field, type ValuesOf } from './field.ts';
import { WORLD_SIDES } from './sides.ts';

function forFlows<Value>(described: Field<Value>): Field<Value> {
  return field.perMedium(described.label, { energy: described, fluid: described, heat: described, item: described });
}

function interval(ticks: number): Field<number> {
  const help = 'After a move, the next is this many ticks later.';
  return field.whole('Interval', { default: ticks, min: 1, unit: 'ticks', advanced: ticks === 1, help });
}

const onOverload = field.choice(
  'On overload',
  { throttle: 'Throttle', trip: 'Trip' },
  { default: 'throttle', help: 'A tripped link is dead until it is enabled again.' },
);

const twoWay = field.flag('Two-way', {
  default: false,
  help: 'Between two junctions: it carries whichever way is needed, and joins them into one grid.',
});

/** A link's settings, which stand beside its `from`, `to` and `carries`. */
export const LINK_FIELDS = {
  rate: field.perMedium<number | string>('Rate', {
    energy: field.whole('Rate', { unit: 'E/t', absent: 'unlimited', help: 'The most that it carries in one move.' }),
    fluid: field.fluidAmount('Rate', {
      perTick: true,
      absent: 'unlimited',
      help: 'The most that it carries in one move.',
    }),
    heat: field.whole('Rate', {
      unit: 'heat/t',
      absent: 'what the receiver burns',
      help: 'The most that it carries in one move.',
    }),
    item: field.whole('Items per move', {
      default: 1,
      unit: 'items',
      help: 'The most that it carries at a time, all of one kind.',
    }),
  }),
  interval: field.perMedium('Interval', {
    energy: interval(1),
    fluid: interval(1),
    heat: interval(1),
    item: interval(8),
  }),
  priority: forFlows(
    field.whole('Priority', {
      min: -1_000_000,
      max: 1_000_000,
      absent: 'automatic',
      help: 'Higher is served first. Automatic is 0, or −1 into a battery.',
    }),
  ),
  intake: forFlows(
    field.whole('Intake', {
      default: 0,
      min: -1_000_000,
      max: 1_000_000,
      help: 'Among the links into one node or grid, a higher intake is used first. The others get the room that is left.',
    }),
  ),
  twoWay: field.perMedium('Two-way', { energy: twoWay, fluid: twoWay }),
  enabled: field.flag('Enabled', { default: true, help: 'While this is off, the link carries nothing.' }),
  filter: field.perMedium('Filter', {
    item: field.filter('Filter', { of: 'item', absent: 'anything', help: 'Only what is listed may pass.' }),
    fluid: field.filter('Filter', { of: 'fluid', absent: 'anything', help: 'Only what is listed may pass.' }),
  }),
  onOverload: field.perMedium('On overload', { energy: onOverload, fluid: onOverload }),
  loss: field.perMedium('Loss', {
    energy: field.number('Loss', {
      default: 0,
      min: 0,
      max: 99,
      unit: '%',
      advanced: true,
      help: 'The share that never arrives, to a hundredth of a percent. The ledger counts it as lost.',
    }),
  }),
  fromSide: forFlows(
    field.choice('Leaves by', WORLD_SIDES, {
      default: 'east',
      advanced: true,
      help: 'The side of the sender to which it is attached.',
    }),
  ),
  toSide: forFlows(
    field.choice('Enters by', WORLD_SIDES, {
      default: 'west',
      advanced: true,
      help: 'The side of the receiver to which it is attached.',
    }),
  ),
};

export type LinkSettings = ValuesOf<typeof LINK_FIELDS>;
