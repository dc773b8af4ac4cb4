/** All that a worker's module uses of `self`. A handout may pass a stand-in. */
export interface WorkerScope {
  onmessage: ((event: MessageEvent) => void) | null;
  postMessage(message: unknown): void;
}

type Job<Question, Result, Progress> = (
  question: Question,
  report: (progress: Progress) => void,
) => Result | Promise<Result>;

export type Answer<Result> = { readonly result: Result } | { readonly fault: string };

/** The worker's side of `callWorker`. */
export function serveJob<Question, Result, Progress>(scope: WorkerScope, job: Job<Question, Result, Progress>): void {
  scope.onmessage = async ({ data }: MessageEvent<Question>): Promise<void> => {
    try {
      scope.postMessage({ result: await job(data, (progress) => scope.postMessage({ progress })) });
    } catch (error) {
      scope.postMessage({ fault: error instanceof Error ? error.message : String(error) });
    }
  };
}

export function workerFault({ message }: ErrorEvent): string {
  return `The simulator failed${message ? `: ${message}` : ''}.`;
}

/** Asks one question of a worker of its own, which ends with the answer or with `signal`. Rejects in words fit to show. */
export async function callWorker<Result, Progress = never>(
  start: () => Worker,
  question: unknown,
  signal?: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = start();
  return new Promise<Result>((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<Answer<Result> | { progress: Progress }>): void => {
      if ('progress' in data) onProgress?.(data.progress);
      else if ('fault' in data) reject(new Error(data.fault));
      else resolve(data.result);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      reject(new Error(workerFault(event)));
    };
    worker.postMessage(question);
  }).finally(() => worker.terminate());
}

/** Changes that come closer together than this are worked on once. */
const SETTLE_MS = 200;

/** Does `work` after a short wait. Returns the way to call it off, after which `finish` is never called. */
export function onceSettled<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  finish: (answer: Answer<Result>) => void,
): () => void {
  const ending = new AbortController();
  const end = (answer: Answer<Result>): unknown => ending.signal.aborted || finish(answer);
  const timer = setTimeout(
    () =>
      work(ending.signal).then(
        (result) => end({ result }),
        ({ message }: Error) => end({ fault: message }),
      ),
    SETTLE_MS,
  );
  return () => {
    clearTimeout(timer);
    ending.abort();
  };
}
