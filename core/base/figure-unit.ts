/** What a key figure counts. Fluid is in buckets. */
export const FIGURE_UNITS = [
  'none',
  'energy',
  'energy/t',
  'fluid',
  'fluid/t',
  'heat',
  'heat/t',
  'item',
  'item/t',
  'modules',
  'crafts',
  'signal',
  'stress',
] as const;
export type FigureUnit = (typeof FIGURE_UNITS)[number];
