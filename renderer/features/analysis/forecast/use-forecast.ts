import { useEffect, useState } from 'react';
import type { Forecast } from '../../../../core/analysis/forecast.ts';
import type { Answer } from '../../../host/worker.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { analyseSnapshot } from '../../../state/run/analyse-snapshot.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { useRunRevision } from '../../../state/run/run-revision.ts';

function startWorker(): Worker {
  return new Worker(new URL('./forecast.worker.ts', import.meta.url), { type: 'module' });
}

/** The latest forecast for this scenario. Another is made when it goes stale, or the run has used up half of it. */
export function useForecast(): { answer?: Answer<Forecast>; isStale: boolean } {
  const revision = useRunRevision();
  const opened = useDocument((document) => document.opened);
  const [made, setMade] = useState<{ revision: number; opened: number; answer: Answer<Forecast> }>();
  const last = made && 'result' in made.answer ? made.answer.result : undefined;
  const isUsedUp = useLive(({ tick }) => last !== undefined && !last.fault && tick > (last.from + last.until) / 2);
  const isDue = made?.revision !== revision || isUsedUp;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a fast run may use up a forecast before it arrives.
  useEffect(
    () =>
      isDue ? analyseSnapshot<Forecast>(startWorker, {}, (answer) => setMade({ revision, opened, answer })) : undefined,
    [revision, opened, isDue, made],
  );
  return { answer: made?.opened === opened ? made.answer : undefined, isStale: isDue };
}
