import type { NewNode } from '../../core/editing/edits/nodes.ts';
import { addNode } from '../../core/editing/edits.ts';
import { freeSpot } from '../../core/editing/layout/free-spot.ts';
import { canvasApi } from '../canvas/canvas-api.ts';
import { applyEdit } from '../state/document/apply-edit.ts';
import { select } from '../state/selection-store.ts';
import { toast } from '../ui/toast-store.ts';

/** Adds a node near the middle of the view, and selects it. */
export function placeEntry({ name, node }: { name: string; node: NewNode }): void {
  let id = '';
  const refusal = applyEdit(`Add ${name}`, (scenario) => {
    const added = addNode(scenario, { ...node, position: freeSpot(scenario.nodes, canvasApi.centre()) });
    if (added.ok) id = added.id;
    return added;
  });
  if (refusal) {
    toast(refusal, 'warning');
    return;
  }
  select({ nodes: [id] });
  canvasApi.reveal([id]);
}
