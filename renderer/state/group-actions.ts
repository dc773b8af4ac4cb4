import { create } from 'zustand';
import { changeGroups, groupNodes, ungroupNodes } from '../../core/editing/edits/groups.ts';
import type { Group } from '../../core/model/scenario.ts';
import { useStage } from '../canvas/canvas-store.ts';
import { currentScenario, edit } from './document/document-store.ts';
import { select, useSelection } from './selection-store.ts';

/** The group whose name is being typed. */
export const useRenaming = create<{ readonly id?: string }>(() => ({}));

/** The groups that have a selected node. */
export function selectedGroups(): Group[] {
  const selected = useSelection.getState().nodes;
  return (currentScenario().groups ?? []).filter(({ nodes }) => nodes.some((id) => selected.has(id)));
}

export function groupSelection(): void {
  edit('Group', (scenario) => groupNodes(scenario, useSelection.getState().nodes));
}

export function ungroup(groups: readonly Group[]): void {
  edit('Ungroup', (scenario) => ungroupNodes(scenario, new Set(groups.flatMap(({ nodes }) => nodes))));
}

export function setCollapsed(groups: readonly Group[], collapsed: boolean): void {
  const ids = groups.map(({ id }) => id);
  edit(collapsed ? 'Collapse Group' : 'Expand Group', (scenario) => changeGroups(scenario, ids, { collapsed }));
}

export function renameGroup({ id }: Group, text: string): void {
  useRenaming.setState({ id: undefined });
  edit('Rename Group', (scenario) => changeGroups(scenario, [id], { label: text.replace(/\s+/g, ' ') }));
}

/** A collapsed group is selected whole or not at all, so that moving, copying or deleting its card acts on all of it. */
function selectFoldedWhole(before: ReadonlySet<string>): void {
  const selection = useSelection.getState();
  const { folded } = useStage.getState().scene;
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
useStage.subscribe(({ scene }, before) => {
  if (scene !== before.scene) selectFoldedWhole(new Set());
});
