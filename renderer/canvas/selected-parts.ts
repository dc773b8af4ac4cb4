import type { Group } from '../../core/model/scenario.ts';
import type { Card, Wire } from './scene/scene.ts';
import { useStage } from './canvas-store.ts';
import { selectedGroups } from '../state/group-actions.ts';
import { useSelection } from '../state/selection-store.ts';

/** The card of the node that was selected last, which is where the keyboard stands. */
export function currentCard(): Card | undefined {
  const id = [...useSelection.getState().nodes].at(-1);
  return id === undefined ? undefined : useStage.getState().scene.cardOf(id);
}

export function currentWire(): Wire | undefined {
  const id = [...useSelection.getState().links].at(-1);
  return id === undefined ? undefined : useStage.getState().scene.wires.get(id);
}

/** The card of the one selected node, unless a collapsed group hides it. */
export function soleCard(): Card | undefined {
  const card = useSelection.getState().nodes.size === 1 ? currentCard() : undefined;
  return card?.folded ? undefined : card;
}

/** The group whose members are exactly the selected nodes. */
export function soleGroup(): Group | undefined {
  const { nodes } = useSelection.getState();
  return selectedGroups().find(
    (group) => group.nodes.length === nodes.size && group.nodes.every((id) => nodes.has(id)),
  );
}
