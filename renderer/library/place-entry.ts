import type { EditWithId } from '../../core/editing/edits/edit.ts';
import type { NewNode } from '../../core/editing/edits/nodes.ts';
import { addNode } from '../../core/editing/edits.ts';
import { freeSpot } from '../../core/editing/layout/free-spot.ts';
import type { Scenario } from '../../core/model/scenario.ts';
import { canvasApi } from '../canvas/canvas-api.ts';
import { applyEdit } from '../state/document/apply-edit.ts';
import { registryOptions } from '../state/registry.ts';
import { select, useSelection } from '../state/selection-store.ts';
import { toast } from '../ui/toast-store.ts';

/** Adds a node near the middle of the view, and selects it. */
export function placeEntry({ name, node }: { name: string; node: NewNode }): void {
  const refusal = addAndSelect(`Add ${name}`, (scenario) =>
    addNode(scenario, { ...node, position: freeSpot(scenario.nodes, canvasApi.centre()) }, registryOptions),
  );
  if (refusal) toast(refusal, 'warning');
  else canvasApi.reveal(useSelection.getState().nodes);
}

/** Makes an edit that adds a node, and selects the node. Returns why it was refused. */
export function addAndSelect(label: string, add: (scenario: Scenario) => EditWithId): string | undefined {
  let id = '';
  const refused = applyEdit(label, (scenario) => {
    const added = add(scenario);
    if (added.ok) id = added.id;
    return added;
  });
  if (refused !== undefined) return refused;
  select({ nodes: [id] });
  return undefined;
}
