import { useEffect, useState } from 'react';
import type { CheckResult } from '../../core/analysis/checks.ts';
import type { Scenario } from '../../core/model/scenario.ts';

export type CheckOutcome = { readonly results: readonly CheckResult[] } | { readonly fault: string };

/** Edits that come closer together than this are checked once. */
const SETTLE_MS = 150;

/** Runs the checks from tick 0 in a worker of their own, which the next edit ends. Undefined until they are done. */
export function useCheckOutcome(scenario: Scenario): CheckOutcome | undefined {
  const [done, setDone] = useState<{ scenario: Scenario; outcome: CheckOutcome }>();
  useEffect(() => {
    if (scenario.checks.length === 0) return undefined;
    let worker: Worker | undefined;
    const finish = (outcome: CheckOutcome): void => {
      worker?.terminate();
      setDone({ scenario, outcome });
    };
    const timer = setTimeout(() => {
      worker = new Worker(new URL('../features/analysis/checks/checks.worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<CheckOutcome>) => finish(data);
      worker.onerror = () => finish({ fault: 'The simulator failed.' });
      worker.postMessage(scenario);
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      worker?.terminate();
    };
  }, [scenario]);
  return done?.scenario === scenario ? done.outcome : undefined;
}
