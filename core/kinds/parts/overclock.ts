import { wholeEnergy } from '../../base/energy-unit.ts';
import type { Recipe } from '../../model/catalog/catalog-data.ts';

export const MOST_OVERCLOCKERS = 4;

/** One machine's ticks per craft and E per tick. Each overclocker saves a quarter of the time and costs 1.75 times. */
export function overclocked(
  { ticks, energy = 0, energyUnit }: Pick<Recipe, 'ticks' | 'energy' | 'energyUnit'>,
  overclockers: number,
): { ticks: number; energy: number } {
  const percentLeft = BigInt(Math.max(1, 100 - 25 * overclockers));
  const power = BigInt(overclockers);
  return {
    ticks: Math.max(1, Number((BigInt(ticks) * percentLeft) / 100n)),
    energy: Number((BigInt(wholeEnergy(energy, energyUnit)) * 7n ** power) / 4n ** power),
  };
}
