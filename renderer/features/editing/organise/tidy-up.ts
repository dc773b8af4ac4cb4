import { canvasApi } from '../../../canvas/canvas-api.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import { layOut } from '../../../state/layout/lay-out.ts';
import { toast } from '../../../ui/toast-store.ts';

let underWay: AbortController | undefined;

/** Lays the factory out in a worker, as one undo step. An edit meanwhile wins, since the layout would not fit it. */
export async function tidyUp(): Promise<void> {
  const scenario = currentScenario();
  underWay?.abort();
  underWay = new AbortController();
  const { signal } = underWay;
  const laidOut = await layOut(scenario, signal).catch(() => undefined);
  if (signal.aborted) return;
  if (!laidOut) return toast('The layout failed, so nothing was moved.', 'warning');
  if (currentScenario() !== scenario)
    return toast('The factory changed while it was being laid out, so nothing was moved.', 'warning');
  edit('Tidy Layout', () => laidOut);
  canvasApi.fitView();
}
