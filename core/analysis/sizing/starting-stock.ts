import type Fraction from 'fraction.js';
import { type Good, idOf, mediumOf } from './good.ts';
import type { Plan, SizedProcess } from './plan.ts';
import { loopedInputs } from './process.ts';

export interface Stock {
  readonly good: Good;
  readonly amount: Fraction;
  readonly isCatalyst: boolean;
}

/** What each machine of a process starts with: its catalysts, and a full slot of whatever goes round in a loop. */
export function startingStock(process: SizedProcess, { processes, sources, raw }: Plan): Stock[] {
  const looped = loopedInputs(process, processes);
  return process.inputs.flatMap((input): Stock[] => {
    const { good, amount, mean } = input;
    if (mean.equals(0)) return [{ good, amount, isCatalyst: true }];
    if (!looped.includes(input) || raw.some((flow) => flow.good === good)) return [];
    // A slot that several inputs share is stocked once.
    if (looped.find((each) => each.good === good) !== input) return [];
    const least = mediumOf(good) === 'item' ? sources.catalog.stackSize(idOf(good)) : 1;
    return [{ good, amount: amount.mul(2).gt(least) ? amount.mul(2) : amount.mul(0).add(least), isCatalyst: false }];
  });
}
