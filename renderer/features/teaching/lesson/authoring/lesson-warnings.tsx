import { TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Scenario } from '../../../../../core/model/scenario.ts';
import { lessonWarnings } from '../../../../../core/teaching/authoring.ts';
import { markInWorker } from '../mark-in-worker.ts';

/** Edits that come closer together than this are tried once. */
const SETTLE_MS = 250;

/** What trying the start against its own goals shows to be wrong. The last finding stands until the next is in. */
function useStartWarning(scenario: Scenario): string | undefined {
  const [warning, setWarning] = useState<string>();
  const hasGoals = Boolean(scenario.lesson?.goals?.length);
  useEffect(() => {
    if (!hasGoals) return undefined;
    const trying = new AbortController();
    const timer = setTimeout(() => {
      markInWorker(scenario, scenario, trying.signal).then(
        ({ passed, breaches }) =>
          setWarning(passed ? 'The start already meets every goal, so there is nothing to solve.' : breaches[0]),
        (error: Error) => trying.signal.aborted || setWarning(error.message),
      );
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      trying.abort();
    };
  }, [scenario, hasGoals]);
  return hasGoals ? warning : undefined;
}

export function LessonWarnings({ scenario }: { scenario: Scenario }): ReactElement {
  const warnings = [useStartWarning(scenario) ?? [], lessonWarnings(scenario)].flat();
  return (
    <ul className="author-warnings" aria-label="Warnings" aria-live="polite">
      {warnings.map((warning) => (
        <li key={warning}>
          <TriangleAlert size={14} aria-hidden />
          {warning}
        </li>
      ))}
    </ul>
  );
}
