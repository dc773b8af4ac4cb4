import type { WorkerScope } from '../../host/worker.ts';
import { serveAs } from './worker-jobs.ts';

/** A browser may refuse a worker without a word. */
const PROBE_MS = 5000;

/** Set once workers are known to start. */
let programUrl: string | undefined;

/** Does a worker's job on the page's own thread. Messages are copied and arrive later, as a worker's do. */
class PageWorker {
  onmessage: ((event: MessageEvent) => void) | null = null;
  onerror: ((event: ErrorEvent) => void) | null = null;
  readonly #channel = new MessageChannel();

  constructor(fileName: string) {
    const { port1: outer, port2: inner } = this.#channel;
    const scope: WorkerScope = { onmessage: null, postMessage: (message) => inner.postMessage(message) };
    serveAs(fileName, scope);
    outer.onmessage = (event) => this.onmessage?.(event);
    inner.onmessage = (event) => {
      try {
        scope.onmessage?.(event);
      } catch (error) {
        this.onerror?.(new ErrorEvent('error', { message: String(error) }));
      }
    };
  }

  postMessage(message: unknown): void {
    this.#channel.port1.postMessage(message);
  }

  terminate(): void {
    for (const port of [this.#channel.port1, this.#channel.port2]) {
      port.onmessage = null;
      port.close();
    }
  }
}

function urlOf(script: string): string {
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}

/** Finds out whether this browser lets a file start workers. If so, they will run `program`. */
export async function prepareWorkers(program: string): Promise<void> {
  let probe: Worker | undefined;
  programUrl = await new Promise<string>((resolve, reject) => {
    probe = new Worker(urlOf('postMessage(0)'));
    probe.onmessage = () => resolve(urlOf(program));
    probe.onerror = reject;
    setTimeout(reject, PROBE_MS);
  }).catch(() => undefined);
  probe?.terminate();
}

/** The handout's build puts a call of this in the place of each worker's construction. */
export function startInlineWorker(fileName: string): Worker | PageWorker {
  return programUrl ? new Worker(programUrl, { name: fileName }) : new PageWorker(fileName);
}
