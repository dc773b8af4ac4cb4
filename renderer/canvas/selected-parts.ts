import type { Card } from '../../core/editing/scene/card.ts';
import type { Wire } from '../../core/editing/scene/wire.ts';
import { groupTreeOf } from '../../core/model/group-tree.ts';
import type { Group } from '../../core/model/scenario.ts';
import { currentScenario } from '../state/document/document-store.ts';
import { selectedGroups } from '../state/group-actions.ts';
import { select, useSelection } from '../state/selection-store.ts';
import { useCanvas } from './canvas-store.ts';

/** The card of the node that was selected last, which is where the keyboard stands. */
export function currentCard(): Card | undefined {
  const id = [...useSelection.getState().nodes].at(-1);
  return id === undefined ? undefined : useCanvas.getState().scene.cardOf(id);
}

export function currentWire(): Wire | undefined {
  const id = [...useSelection.getState().links].at(-1);
  return id === undefined ? undefined : useCanvas.getState().scene.wires.get(id);
}

/** The card of the one selected node, unless a collapsed group hides it. */
export function soleCard(): Card | undefined {
  const card = useSelection.getState().nodes.size === 1 ? currentCard() : undefined;
  return card?.folded ? undefined : card;
}

/** The group whose members are exactly the selected nodes. */
export function soleGroup(): Group | undefined {
  const { nodes } = useSelection.getState();
  return selectedGroups().find((group) => {
    const members = groupTreeOf(currentScenario()).nodesIn(group);
    return members.length === nodes.size && members.every((id) => nodes.has(id));
  });
}

/** A collapsed group is selected whole or not at all, so that moving, copying or deleting its card acts on all of it. */
function selectFoldedWhole(before: ReadonlySet<string>): void {
  const selection = useSelection.getState();
  const { folded } = useCanvas.getState().scene;
  if (folded.length === 0) return;
  const nodes = new Set(selection.nodes);
  for (const card of folded) {
    const members = card.folded?.members ?? [];
    const count = members.filter(({ id }) => nodes.has(id)).length;
    const wasTakenOut = before.has(card.id) && !nodes.has(card.id) && count === members.length - 1;
    for (const { id } of members) {
      if (count > 0 && !wasTakenOut) nodes.add(id);
      else nodes.delete(id);
    }
  }
  select({ ...selection, nodes });
}

useSelection.subscribe((_, before) => selectFoldedWhole(before.nodes));
useCanvas.subscribe(({ scene }, before) => {
  if (scene !== before.scene) selectFoldedWhole(new Set());
});
