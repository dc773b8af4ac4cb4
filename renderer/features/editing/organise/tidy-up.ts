import { applyLayout, type Layout } from '../../../../core/editing/layout/tidy.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import { toast } from '../../../ui/toast-store.ts';

let worker: Worker | undefined;

/** Lays the factory out in a worker, as one undo step. An edit meanwhile wins, since the layout would not fit it. */
export function tidyUp(): void {
  const scenario = currentScenario();
  worker?.terminate();
  const own = new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' });
  worker = own;
  own.onmessage = ({ data }: MessageEvent<Layout>): void => {
    own.terminate();
    if (currentScenario() !== scenario) {
      toast('The factory changed while it was being laid out, so nothing was moved.', 'warning');
      return;
    }
    edit('Tidy Layout', () => applyLayout(scenario, data));
    canvasApi.fitView();
  };
  own.onerror = (): void => {
    own.terminate();
    toast('The layout failed, so nothing was moved.', 'warning');
  };
  own.postMessage(scenario);
}
