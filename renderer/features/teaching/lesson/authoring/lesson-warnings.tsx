import { TriangleAlert } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { Scenario } from '../../../../../core/model/scenario.ts';
import { lessonWarnings } from '../../../../../core/teaching/authoring.ts';
import type { Mark } from '../../../../../core/teaching/mark.ts';
import { registryOptions } from '../../../../state/registry.ts';
import { useWorker } from '../../../../state/use-worker.ts';
import { startMarker } from '../mark-in-worker.ts';

/** What trying the start against its own goals shows to be wrong. The last finding stands until the next is in. */
function useStartWarning(scenario: Scenario): string | undefined {
  const question = useMemo(() => (scenario.lesson?.goals?.length ? [scenario, scenario] : undefined), [scenario]);
  const { answer } = useWorker<Mark>(startMarker, question);
  if (!question || !answer) return undefined;
  if ('fault' in answer) return answer.fault;
  return answer.result.passed
    ? 'The start already meets every goal, so there is nothing to solve.'
    : answer.result.breaches[0];
}

export function LessonWarnings({ scenario }: { scenario: Scenario }): ReactElement {
  const warnings = [useStartWarning(scenario) ?? [], lessonWarnings(scenario, registryOptions)].flat();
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
