import { addNode } from '../../core/scenario/edits.ts';
import { freeSpot } from '../../core/scenario/free-spot.ts';
import { canvasApi } from '../canvas/canvas-api.ts';
import { applyEdit } from '../document/apply-edit.ts';
import { currentScenario } from '../document/document-store.ts';
import { select } from '../selection/selection-store.ts';
import { toast } from '../ui/toast-store.ts';
import type { LibraryEntry } from './library-entries.ts';

/** Adds a node near the middle of the view, and selects it. */
export function placeEntry({ name, node }: LibraryEntry): void {
  const scenario = currentScenario();
  const added = addNode(scenario, { ...node, position: freeSpot(scenario.nodes, canvasApi.centre()) });
  if (!added.ok) {
    toast(added.reason, 'warning');
    return;
  }
  applyEdit(`Add ${name}`, () => added);
  select({ nodes: [added.id] });
  canvasApi.reveal([added.id]);
}
