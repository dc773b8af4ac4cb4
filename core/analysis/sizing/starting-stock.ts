import type Fraction from 'fraction.js';
import { type Good, idOf, mediumOf } from './good.ts';
import type { Plan, SizedProcess } from './plan.ts';
import { loopedInputs } from './process.ts';

export interface Stock {
  readonly good: Good;
  readonly amount: Fraction;
  readonly isCatalyst: boolean;
}

/** What comes in time from the goods that are brought in, with no stock at all. */
function selfStarting({ processes, raw }: Plan): Set<Good> {
  const goods = new Set(raw.map(({ good }) => good));
  for (let before = -1; before < goods.size; ) {
    before = goods.size;
    for (const { inputs, outputs } of [...processes].reverse()) {
      if (inputs.every(({ good, mean }) => mean.n === 0n || goods.has(good)))
        for (const { good } of outputs) goods.add(good);
    }
  }
  return goods;
}

/** What each machine of a process starts with: its catalysts, and a full slot for each loop that cannot start itself. */
export function startingStock(process: SizedProcess, plan: Plan): Stock[] {
  const looped = loopedInputs(process, plan.processes);
  return process.inputs.flatMap((input): Stock[] => {
    const { good, amount, mean } = input;
    if (mean.equals(0)) return [{ good, amount, isCatalyst: true }];
    if (!looped.includes(input) || selfStarting(plan).has(good)) return [];
    // A slot that several inputs share is stocked once.
    if (looped.find((each) => each.good === good) !== input) return [];
    const least = mediumOf(good) === 'item' ? plan.sources.catalog.stackSize(idOf(good)) : 1;
    return [{ good, amount: amount.mul(2).gt(least) ? amount.mul(2) : amount.mul(0).add(least), isCatalyst: false }];
  });
}
