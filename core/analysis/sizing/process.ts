import Fraction from 'fraction.js';
import type { Good } from './good.ts';
import type { Method, MethodEntry } from './method.ts';

/** An entry with its tag settled. */
export interface ResolvedEntry extends MethodEntry {
  readonly good: Good;
}

export interface Process {
  readonly method: Method;
  readonly inputs: readonly ResolvedEntry[];
  readonly outputs: readonly ResolvedEntry[];
}

export function totals(amounts: readonly (readonly [Good, Fraction])[]): Map<Good, Fraction> {
  const sums = new Map<Good, Fraction>();
  for (const [good, amount] of amounts) sums.set(good, amount.add(sums.get(good) ?? 0));
  return sums;
}

/** What so many crafts add to each good, entry by entry. */
export function netOf({ inputs, outputs }: Process, crafts = new Fraction(1)): (readonly [Good, Fraction])[] {
  return [
    ...inputs.map(({ good, mean }) => [good, mean.mul(crafts).neg()] as const),
    ...outputs.map(({ good, mean }) => [good, mean.mul(crafts)] as const),
  ].filter(([, amount]) => amount.n !== 0n);
}

/** The inputs of a process that come, in the end, from its own outputs. */
export function loopedInputs(process: Process, processes: readonly Process[]): ResolvedEntry[] {
  const downstream = new Set(process.outputs.map(({ good }) => good));
  for (const good of downstream) {
    const users = processes.filter(({ inputs }) => inputs.some((input) => input.good === good && input.mean.n > 0n));
    for (const output of users.flatMap(({ outputs }) => outputs)) downstream.add(output.good);
  }
  return process.inputs.filter(({ good, mean }) => mean.gt(0) && downstream.has(good));
}
