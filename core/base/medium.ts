/** The media that move in amounts, in the order in which a tick pushes them. */
export const FLOW_MEDIA = ['item', 'fluid', 'heat', 'energy'] as const;
export type FlowMedium = (typeof FLOW_MEDIA)[number];

/** Power is on or off, and its links are two-way. */
export const MEDIA = ['power', 'energy', 'fluid', 'heat', 'item'] as const;
export type Medium = (typeof MEDIA)[number];

export const TICKS_PER_SECOND = 20;
