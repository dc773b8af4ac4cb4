import ELK from 'elkjs/lib/elk-api.js';
import ElkWorker from 'elkjs/lib/elk-worker.min.js?worker';
import type { LayoutEngine } from '../../../core/editing/layout/layered.ts';

let elk: InstanceType<typeof ELK> | undefined;

/** ELK takes over the worker that loads it, so it gets one of its own, which ends with the worker that calls this. */
export const layoutEngine: LayoutEngine = (graph) => {
  elk ??= new ELK({ workerFactory: () => new ElkWorker() });
  return elk.layout(graph);
};
