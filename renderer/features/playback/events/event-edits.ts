import { create } from 'zustand';
import { setTopLevel } from '../../../../core/editing/edits.ts';
import type { ScenarioEvent } from '../../../../core/model/scenario.ts';
import { draftEvent } from '../../../forms/event-drafts.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { toast } from '../../../ui/toast-store.ts';

/** While the dialog is open: the scenario's events that it stands for, and what it starts with in their place. */
export const useEventDialog = create<{
  open?: { readonly replaces: readonly ScenarioEvent[]; readonly drafts: readonly ScenarioEvent[] };
}>(() => ({}));

/** Opens the dialog on a new event for what is selected, on the next tick. */
export function startEvent(): void {
  const { nodes, links } = useSelection.getState();
  const [[node = currentScenario().nodes[0]?.id], [link]] = [nodes, links];
  if (node === undefined) {
    toast('Add a node first: an event changes a setting of a node or link.');
    return;
  }
  const target = link !== undefined && nodes.size === 0 ? { link } : { node };
  useEventDialog.setState({ open: { replaces: [], drafts: [draftEvent(useLive.getState().tick + 1, target)] } });
}

/** Puts each of `next` in the place of its counterpart in `old`, as one undo step. Undefined removes one. */
export function replaceEvents(
  label: string,
  old: readonly ScenarioEvent[],
  next: readonly (ScenarioEvent | undefined)[],
): string | undefined {
  const places = new Map(old.map((event, index) => [event, index]));
  return applyEdit(label, (scenario) => {
    const kept = scenario.events.map((event) => (places.has(event) ? next[places.get(event) ?? 0] : event));
    return setTopLevel(
      scenario,
      { events: [...kept, ...next.slice(old.length)].flatMap((event) => event ?? []) },
      registryOptions,
    );
  });
}
