import { field, type ValuesOf } from './field.ts';

/** Directions on the canvas, north being up. */
const COMPASS = { north: 'North', east: 'East', south: 'South', west: 'West' } as const;
export const WORLD_SIDES = { ...COMPASS, up: 'Up', down: 'Down' } as const;
export type WorldSide = keyof typeof WORLD_SIDES;

const OWN_SIDES = { front: 'Front', right: 'Right', back: 'Back', left: 'Left', top: 'Top', bottom: 'Bottom' } as const;
export type OwnSide = keyof typeof OWN_SIDES;

/** Clockwise. */
export const FACINGS = ['north', 'east', 'south', 'west'] as const;
export type Facing = (typeof FACINGS)[number];
const AROUND = ['front', 'right', 'back', 'left'] as const;

export const FLOW_MEDIUM_WORDS = { energy: 'Energy', fluid: 'Fluid', heat: 'Heat', item: 'Items' } as const;

/** The settings of every kind that has flow ports. */
export const SIDE_FIELDS = {
  facing: field.choice('Facing', COMPASS, {
    default: 'north',
    advanced: true,
    help: 'Where its front points. Its sides turn with it; its links stay put.',
  }),
  sides: field.list(
    'Sides',
    field.record('Side', {
      side: field.choice('Side', OWN_SIDES, { default: 'front', help: 'Which of the six this entry is for.' }),
      carries: field.choice('Medium', FLOW_MEDIUM_WORDS, { default: 'energy', help: 'Other media are not affected.' }),
      mode: field.choice(
        'Mode',
        { both: 'In and out', input: 'Input', output: 'Output', closed: 'Closed' },
        { default: 'both', help: 'Which way things may pass through it.' },
      ),
      limit: field.perMedium<number | string>('Limit', {
        energy: field.whole('Limit', {
          unit: 'E/t',
          absent: 'unlimited',
          help: 'Shared by all the links on this side.',
        }),
        fluid: field.fluidAmount('Limit', {
          perTick: true,
          absent: 'unlimited',
          help: 'Shared by all the links on this side.',
        }),
        heat: field.whole('Limit', {
          unit: 'heat/t',
          absent: 'unlimited',
          help: 'Shared by all the links on this side.',
        }),
        item: field.whole('Limit', {
          unit: 'items/t',
          absent: 'unlimited',
          help: 'Shared by all the links on this side.',
        }),
      }),
    }),
    {
      advanced: true,
      help: 'A side that is not listed is open both ways. Of two entries for one side, the later stands.',
    },
  ),
};

export type SideSettings = ValuesOf<typeof SIDE_FIELDS>;
export type SideRule = SideSettings['sides'][number];

/** Where one of a node's own sides points. Top and bottom never turn. */
export function worldSideOf(side: OwnSide, facing: Facing): WorldSide {
  if (side === 'top') return 'up';
  if (side === 'bottom') return 'down';
  return FACINGS[(FACINGS.indexOf(facing) + AROUND.indexOf(side)) % 4];
}

/** The rule that a link meets on this side of a node, if there is one. */
export function sideRuleAt(settings: Partial<SideSettings>, side: WorldSide, carries: string): SideRule | undefined {
  return settings.sides?.findLast(
    (rule) => rule.carries === carries && worldSideOf(rule.side, settings.facing ?? 'north') === side,
  );
}
