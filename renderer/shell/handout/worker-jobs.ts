import type { WorkerScope } from '../../host/worker.ts';

/** The handout's build wraps each of these modules in a function: see scripts/handout-bundle.js. */
const JOBS = import.meta.glob<(scope: WorkerScope) => void>('../../**/*.worker.ts', { eager: true, import: 'default' });

/** Does in `scope` what the worker in the file of this name does. */
export function serveAs(fileName: string, scope: WorkerScope): void {
  const job = Object.entries(JOBS).find(([path]) => path.endsWith(`/${fileName}`));
  if (!job) throw new Error(`There is no worker ${fileName}`);
  job[1](scope);
}
