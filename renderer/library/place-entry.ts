import type { NewNode } from '../../core/scenario/edits/nodes.ts';
import { addNode } from '../../core/scenario/edits.ts';
import { freeSpot } from '../../core/scenario/free-spot.ts';
import { canvasApi } from '../canvas/canvas-api.ts';
import { applyEdit } from '../document/apply-edit.ts';
import { currentScenario } from '../document/document-store.ts';
import { withPacks } from '../packs/pack-store.ts';
import { select } from '../selection/selection-store.ts';
import { toast } from '../ui/toast-store.ts';

/** Adds a node near the middle of the view, and selects it. */
export function placeEntry({ name, node }: { name: string; node: NewNode }): void {
  const scenario = withPacks(currentScenario());
  const added = addNode(scenario, { ...node, position: freeSpot(scenario.nodes, canvasApi.centre()) });
  const refusal = applyEdit(`Add ${name}`, () => added);
  if (refusal) toast(refusal, 'warning');
  if (refusal || !added.ok) return;
  select({ nodes: [added.id] });
  canvasApi.reveal([added.id]);
}
