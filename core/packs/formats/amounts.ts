import Fraction from 'fraction.js';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import { parseFluidAmount } from '../../base/fluid-amount.ts';
import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { Skip } from '../pack.ts';

function normalAmount(amount: Fraction): FluidAmount {
  return Number(amount.d) === 1 ? Number(amount.n) : amount.toFraction();
}

/** `amount` parts of a bucket that has `perBucket` of them. */
export function buckets(amount: unknown, perBucket = 1000): FluidAmount {
  if (typeof amount !== 'number' || !(amount >= 0.001 && amount < 2 ** 40)) {
    throw new Skip('A fluid amount is missing, or is not a number above 0.');
  }
  return normalAmount(new Fraction(String(amount)).div(perBucket));
}

/** The entry for this many crafts. */
export function times(entry: RecipeEntry, factor: number): RecipeEntry {
  if ('item' in entry) return { ...entry, count: (entry.count ?? 1) * factor };
  return { ...entry, amount: normalAmount(parseFluidAmount(entry.amount).mul(factor)) };
}

/** It must be there, and is not used up. */
export function kept(entry: RecipeEntry): RecipeEntry {
  return { ...entry, chance: 0 };
}

/** A machine has one slot for each entry, so repeats become one. Chances that are rolled apart stay apart. */
export function withoutRepeats(entries: readonly RecipeEntry[]): RecipeEntry[] {
  const byKey = new Map<string, RecipeEntry>();
  for (const [index, entry] of entries.entries()) {
    const { chance = 1 } = entry;
    const what = 'item' in entry ? [entry.item, ...(entry.or ?? [])].sort() : ['fluid', entry.fluid];
    const key = `${what} ${chance} ${chance % 1 === 0 ? '' : index}`;
    const earlier = byKey.get(key);
    const odds = chance < 1 && { chance };
    if ('item' in entry) {
      const { item, or, count: own = 1 } = entry;
      const count = own + (earlier && 'item' in earlier ? (earlier.count ?? 1) : 0);
      byKey.set(key, { item, ...(or && { or }), ...(count > 1 && { count }), ...odds });
    } else {
      const before = earlier && 'fluid' in earlier ? parseFluidAmount(earlier.amount) : undefined;
      const amount = before ? normalAmount(before.add(parseFluidAmount(entry.amount))) : entry.amount;
      byKey.set(key, { fluid: entry.fluid, amount, ...odds });
    }
  }
  return [...byKey.values()];
}

/** Results that come this many times on average: 1.25 is once for sure, and once more one time in four. */
export function withMeanYield(entries: readonly RecipeEntry[], mean: number): RecipeEntry[] {
  if (!(mean >= 0 && mean <= 1000)) throw new Skip('A chance is not a number from 0 to 1,000.');
  const [sure, rest] = [Math.floor(mean), Number((mean % 1).toPrecision(12))];
  return entries.flatMap((entry) => [
    ...(sure > 0 ? [times(entry, sure)] : []),
    ...(rest > 0 ? [{ ...entry, chance: rest }] : []),
  ]);
}
