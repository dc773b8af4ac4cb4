import { parentPort, Worker, workerData } from 'node:worker_threads';
import {
  type SweepResult,
  type SweptSetting,
  type SweptValue,
  sweepResult,
  withSweptValue,
} from '../core/analysis/sweep.ts';
import type { CatalogData } from '../core/model/catalog/catalog-data.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { messageOf } from './failure.ts';

export interface SweepPlan {
  readonly scenario: Scenario;
  readonly target: SweptSetting;
  readonly values: readonly SweptValue[];
  readonly ticks: number;
  /** A swept value may be one of their recipes. */
  readonly packs?: CatalogData;
}

type Reply = { readonly result: SweepResult } | { readonly fault: string };

/** What the command does when it finds itself in a worker thread: it runs the values whose indexes it is sent. */
export function serveSweep(): void {
  const { scenario, target, values, ticks, packs } = workerData as SweepPlan;
  const replyTo = (value: SweptValue): Reply => {
    try {
      return { result: sweepResult(withSweptValue(scenario, target, value, packs), ticks) };
    } catch (error) {
      return { fault: `with ${target.setting} ${value}: ${messageOf(error)}` };
    }
  };
  parentPort?.on('message', (index: number) => parentPort?.postMessage(replyTo(values[index])));
}

/**
 * Shares the runs among threads, each a copy of the command at `entry`. The results are in the values' order.
 * Rejects with the fault of the first value that has one, whichever thread finishes first.
 */
export async function runInThreads(
  plan: SweepPlan,
  { entry, jobs, onProgress }: { entry: URL; jobs: number; onProgress: (runs: number) => void },
): Promise<SweepResult[]> {
  const replies: Reply[] = [];
  let next = 0;
  let done = 0;
  const work = (worker: Worker): Promise<void> =>
    new Promise((resolve, reject) => {
      let index = 0;
      const ask = (): void => {
        index = next++;
        if (index < plan.values.length) worker.postMessage(index);
        else resolve();
      };
      worker.on('error', reject).on('message', (reply: Reply) => {
        replies[index] = reply;
        if ('fault' in reply) next = Infinity;
        onProgress(++done);
        ask();
      });
      ask();
    });
  const length = Math.min(jobs, plan.values.length);
  const workers = Array.from({ length }, () => new Worker(entry, { workerData: plan }));
  await Promise.all(workers.map(work)).finally(() => Promise.all(workers.map((worker) => worker.terminate())));
  return replies.map((reply) => {
    if ('fault' in reply) throw new Error(reply.fault);
    return reply.result;
  });
}
