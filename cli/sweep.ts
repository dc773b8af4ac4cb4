import os from 'node:os';
import { InvalidArgumentError } from 'commander';
import Fraction from 'fraction.js';
import { type SweptSetting, type SweptValue, sweepCsv, valuesBetween, withSweptValue } from '../core/analysis/sweep.ts';
import { readFluidAmount, readNumber } from '../core/base/typed-number.ts';
import { blamingFile } from './failure.ts';
import { type PackOption, packsOf } from './open-packs.ts';
import { openScenario } from './open-scenario.ts';
import { Progress } from './progress.ts';
import { runInThreads } from './sweep-threads.ts';

export interface SweepOptions extends PackOption {
  readonly node?: string;
  readonly link?: string;
  readonly setting: string;
  readonly from?: Fraction;
  readonly to?: Fraction;
  readonly step?: Fraction;
  readonly values?: readonly string[];
  readonly ticks: number;
  readonly jobs?: number;
}

/** A typed number or fluid amount, kept exact so that steps of 0.1 or 1/3 land on the end of their range. */
export function exactNumber(text: string): Fraction {
  const amount = readFluidAmount(text, true);
  if (amount.ok) return amount.value;
  const typed = readNumber(text);
  if (!typed.ok) throw new InvalidArgumentError(`${typed.reason}.`);
  return new Fraction(typed.value);
}

function targetOf({ node, link, setting }: SweepOptions): SweptSetting {
  if (node !== undefined) return { of: 'node', id: node, setting };
  if (link !== undefined) return { of: 'link', id: link, setting };
  throw new Error('say whose setting to vary, with --node or --link');
}

function valuesOf({ values, from, to, step = new Fraction(1) }: SweepOptions): readonly SweptValue[] {
  if (values) return values;
  if (!from || !to) throw new Error('give a range with --from and --to, or a list with --values');
  return valuesBetween(from, to, step);
}

/** `entry` is the command's own file, which its threads run. */
export async function sweep(file: string, options: SweepOptions, entry: URL): Promise<void> {
  const [target, values] = [targetOf(options), valuesOf(options)];
  const { ticks } = options;
  const jobs = options.jobs || (os.availableParallelism?.() ?? os.cpus().length) || 1;
  const packs = await packsOf(options);
  const scenario = await openScenario(file, packs);
  const progress = new Progress(ticks * values.length);
  const results = await blamingFile(file, async () => {
    // A value that is refused should not wait behind hours of runs.
    for (const value of values) withSweptValue(scenario, target, value, packs);
    const onProgress = (runs: number): void => progress.update(runs * ticks);
    return runInThreads({ scenario, target, values, ticks, packs }, { entry, jobs, onProgress });
  }).finally(() => progress.clear());
  process.stdout.write(sweepCsv(target, values, results));
}
