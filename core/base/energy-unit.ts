/** How many E one of each unit is worth. E is Forge Energy under a neutral name; the others are the mods' own rates. */
export const ENERGY_UNITS = { FE: 1, J: 0.4, AE: 2, EU: 10 } as const;

export type EnergyUnit = keyof typeof ENERGY_UNITS;

/** Whole E, rounded up. The margin keeps a product such as 55 × 0.4 from rounding past its true value. */
export function wholeEnergy(figure: number, unit: EnergyUnit = 'FE'): number {
  const exact = figure * ENERGY_UNITS[unit];
  return exact - Math.floor(exact) < 1e-7 * Math.min(exact, 1e5) ? Math.floor(exact) : Math.ceil(exact);
}
