import type { Snapshot } from '../../../core/engine/simulation.ts';
import { sendToRun, useLive } from './live-store.ts';

/** Changes that come closer together than this are worked on once. */
const SETTLE_MS = 200;

export type Answer<Result> = { readonly result: Result } | { readonly fault: string };

let lastTicket = 0;

/**
 * Hands a snapshot of the run, with `question`, to a worker of its own. The snapshot includes every command sent
 * before this call. Returns the way to call it off, after which `finish` is never called.
 */
export function workAhead<Result>(
  startWorker: () => Worker,
  question: object,
  finish: (answer: Answer<Result>) => void,
): () => void {
  let ticket = Infinity;
  let worker: Worker | undefined;
  const begin = (snapshot: Snapshot): void => {
    const end = (answer: Answer<Result>): void => {
      cancel();
      finish(answer);
    };
    worker = startWorker();
    worker.onmessage = ({ data }: MessageEvent<Result>) => end({ result: data });
    worker.onerror = (event) => {
      event.preventDefault();
      end({ fault: `The simulator failed${event.message ? `: ${event.message}` : ''}.` });
    };
    worker.postMessage({ ...question, snapshot });
  };
  const timer = setTimeout(() => {
    ticket = ++lastTicket;
    sendToRun({ type: 'snapshot', ticket });
  }, SETTLE_MS);
  const stopWaiting = useLive.subscribe(({ snapshot }) => {
    if (!snapshot || snapshot.ticket < ticket) return;
    stopWaiting();
    begin(snapshot);
  });
  function cancel(): void {
    clearTimeout(timer);
    stopWaiting();
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
  }
  return cancel;
}
