import { useEffect, useState } from 'react';
import type { Answer } from '../host/worker.ts';
import { callWorker, onceSettled } from '../host/worker.ts';

/** A worker's latest answer, which `isStale` until the one to this very `question` is in. No question starts no worker. */
export function useWorker<Result>(
  start: () => Worker,
  question: object | undefined,
): { answer?: Answer<Result>; isStale: boolean } {
  const [done, setDone] = useState<{ question: object; answer: Answer<Result> }>();
  useEffect(
    () =>
      question &&
      onceSettled(
        (signal) => callWorker<Result>(start, question, signal),
        (answer) => setDone({ question, answer }),
      ),
    [start, question],
  );
  return { answer: done?.answer, isStale: done?.question !== question };
}
