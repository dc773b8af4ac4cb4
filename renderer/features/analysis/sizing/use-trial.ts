import { useEffect, useState } from 'react';
import type { Confirmation } from '../../../../core/analysis/sizing/confirm.ts';
import type { SizingRequest } from '../../../../core/analysis/sizing/plan.ts';
import { packsUnder } from '../../../../core/model/catalog/layers.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';

export type Trial = { readonly factory: Scenario; readonly confirmation: Confirmation } | { readonly fault: string };

/** Keystrokes that come closer together than this start one run. */
const TYPING_MS = 200;

/** Builds and runs the sized factory in a worker, which the next change ends. Undefined until it is done. */
export function useTrial(scenario: Scenario, request: SizingRequest): Trial | undefined {
  const [trial, setTrial] = useState<{ request: SizingRequest; result: Trial }>();
  useEffect(() => {
    const worker = new Worker(new URL('./trial.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Trial>): void => setTrial({ request, result: data });
    worker.onerror = (): void => setTrial({ request, result: { fault: 'The simulator failed.' } });
    const timer = setTimeout(() => worker.postMessage([scenario, request, packsUnder(scenario)]), TYPING_MS);
    return () => {
      clearTimeout(timer);
      worker.terminate();
      setTrial(undefined);
    };
  }, [scenario, request]);
  return trial?.request === request ? trial.result : undefined;
}
