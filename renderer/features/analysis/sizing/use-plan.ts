import { useEffect, useState } from 'react';
import type { Answer } from '../../../../core/analysis/sizing/answer.ts';
import { callWorker, onceSettled } from '../../../host/worker.ts';
import type { Outcome, PlanQuestion } from './plan.worker.ts';

const startWorker = (): Worker => new Worker(new URL('./plan.worker.ts', import.meta.url), { type: 'module' });

interface Progress {
  /** The one before stays until the next is in, so that the table does not flicker. */
  readonly answer?: Answer;
  readonly isSolved?: boolean;
  readonly outcome?: Outcome;
  readonly fault?: string;
}

/** How far the worker has got with this question. */
export function usePlan(question: PlanQuestion): Progress {
  const [state, setState] = useState<Progress & { question?: PlanQuestion }>({});
  useEffect(() => {
    let answer: Answer | undefined;
    const show = (solved: Answer): void => {
      answer = solved;
      setState({ question, answer, isSolved: true });
    };
    return onceSettled(
      (signal) => callWorker<Outcome, Answer>(startWorker, question, signal, show),
      (end) => setState({ question, answer, isSolved: true, ...('fault' in end ? end : { outcome: end.result }) }),
    );
  }, [question]);
  return state.question === question ? state : { answer: state.answer };
}
