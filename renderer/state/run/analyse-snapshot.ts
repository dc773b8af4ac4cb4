import type { Snapshot } from '../../../core/engine/simulation.ts';
import type { Answer } from '../../host/worker.ts';
import { callWorker, onceSettled } from '../../host/worker.ts';
import { sendToRun, useLive } from './live-store.ts';

let lastTicket = 0;

/** It includes every command sent before this call. */
function snapshotOfRun(signal: AbortSignal): Promise<Snapshot> {
  const ticket = ++lastTicket;
  sendToRun({ type: 'snapshot', ticket });
  return new Promise((resolve) => {
    const stop = useLive.subscribe(({ snapshot }) => {
      if (!snapshot || snapshot.ticket < ticket) return;
      stop();
      resolve(snapshot);
    });
    signal.addEventListener('abort', stop);
  });
}

/** Hands a snapshot of the run, with `question`, to a worker. Returns the way to call it off. */
export function analyseSnapshot<Result>(
  start: () => Worker,
  question: object,
  finish: (answer: Answer<Result>) => void,
): () => void {
  return onceSettled(
    async (signal) => callWorker<Result>(start, { snapshot: await snapshotOfRun(signal), ...question }, signal),
    finish,
  );
}
