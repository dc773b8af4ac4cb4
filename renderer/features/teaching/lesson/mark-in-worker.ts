import type { Scenario } from '../../../../core/model/scenario.ts';
import type { Mark } from '../../../../core/teaching/mark.ts';

export function markInWorker(start: Scenario, answer: Scenario, signal: AbortSignal): Promise<Mark> {
  const worker = new Worker(new URL('./mark.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Mark>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<Mark>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`The simulator failed${event.message ? `: ${event.message}` : ''}.`));
    };
    worker.postMessage({ start, answer });
  }).finally(() => worker.terminate());
}
