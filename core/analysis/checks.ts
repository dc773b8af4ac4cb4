import { parseFluidAmount } from '../base/fluid-amount.ts';
import { readFluidAmount, readNumber, type Typed } from '../base/typed-number.ts';
import type { Report } from '../model/report.ts';
import type { Check } from '../model/scenario.ts';
import { type ReportValue, valueAt } from './report-path.ts';

export interface CheckResult {
  readonly check: Check;
  /** Why it failed, such as `expected 995, got 990`. Absent when it holds. */
  readonly failure?: string;
}

/** The part of a simulation that checks need. */
interface Run {
  readonly tick: number;
  advance(ticks: number): unknown;
  report(): Report;
}

const TICKS_BETWEEN_PROGRESS = 500;

const COMPARISONS = [
  { key: 'equals', words: '', holds: (order: number) => order === 0 },
  { key: 'atLeast', words: 'at least ', holds: (order: number) => order >= 0 },
  { key: 'atMost', words: 'at most ', holds: (order: number) => order <= 0 },
] as const;

/** Below zero when the value in the report is the smaller. */
function compareAmount({ value, isFluid }: ReportValue, expected: string | number): Typed<number> {
  if (isFluid) {
    const amount = readFluidAmount(expected);
    return amount.ok ? { ok: true, value: parseFluidAmount(value as string).compare(amount.value) } : amount;
  }
  const number = readNumber(expected);
  return number.ok ? { ok: true, value: (value as number) - number.value } : number;
}

function failureOf(check: Check, report: Report): string | undefined {
  const found = valueAt(report, check.path);
  if (!found.ok) return found.reason;
  const { value, isFluid } = found.value;
  const asked = COMPARISONS.filter(({ key }) => check[key] !== undefined);
  if (asked.length === 0) return 'it needs equals, atLeast or atMost';
  for (const { key, words, holds } of asked) {
    const expected = check[key];
    const mismatch = `expected ${words}${expected}, got ${value}`;
    if (typeof expected === 'boolean' || !(isFluid || typeof value === 'number')) {
      if (key !== 'equals') return `${key} needs an amount, but the value is ${value}`;
      if (String(expected).toLowerCase() !== String(value)) return mismatch;
      continue;
    }
    const order = compareAmount(found.value, expected as string | number);
    if (!order.ok) return order.reason;
    if (!holds(order.value)) return mismatch;
  }
  return undefined;
}

/** Advances a fresh run through the ticks that the checks name. Results come in the order of `checks`. */
export function runChecks(checks: readonly Check[], run: Run, onProgress?: (tick: number) => void): CheckResult[] {
  const results: CheckResult[] = new Array(checks.length);
  let report: Report | undefined;
  for (const [index, check] of [...checks.entries()].sort(([, a], [, b]) => a.tick - b.tick)) {
    while (run.tick < check.tick) {
      run.advance(Math.min(check.tick - run.tick, TICKS_BETWEEN_PROGRESS));
      onProgress?.(run.tick);
    }
    if (report?.tick !== run.tick) report = run.report();
    const failure = failureOf(check, report);
    results[index] = failure === undefined ? { check } : { check, failure };
  }
  return results;
}
