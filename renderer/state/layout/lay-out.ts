import type { Layout } from '../../../core/editing/layout/tidy.ts';
import { applyLayout } from '../../../core/editing/layout/tidy.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import { callWorker } from '../../host/worker.ts';

const startWorker = (): Worker => new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' });

/** The scenario laid out along its flow. The screen stays alive meanwhile. */
export async function layOut(scenario: Scenario, signal?: AbortSignal): Promise<Scenario> {
  return applyLayout(scenario, await callWorker<Layout>(startWorker, scenario, signal));
}
