/** The media that move in amounts, in the order in which a tick pushes them. */
export const FLOW_MEDIA = ['item', 'fluid', 'heat', 'energy'] as const;
export type FlowMedium = (typeof FLOW_MEDIA)[number];

/** Power is on or off, and rotation is a speed. Nothing moves along their links, which work both ways. */
export const MEDIA = ['power', 'rotation', 'energy', 'fluid', 'heat', 'item'] as const;
export type Medium = (typeof MEDIA)[number];

export function isFlow(medium: Medium): medium is FlowMedium {
  return medium !== 'power' && medium !== 'rotation';
}

export const TICKS_PER_SECOND = 20;
