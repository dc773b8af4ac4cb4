import type { Scenario } from '../../../../core/model/scenario.ts';
import type { Mark } from '../../../../core/teaching/mark.ts';
import { callWorker } from '../../../host/worker.ts';

export const startMarker = (): Worker => new Worker(new URL('./mark.worker.ts', import.meta.url), { type: 'module' });

export function markInWorker(start: Scenario, answer: Scenario, signal: AbortSignal): Promise<Mark> {
  return callWorker(startMarker, [start, answer], signal);
}
