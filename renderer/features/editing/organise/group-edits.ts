import { create } from 'zustand';
import { changeGroups, dissolveGroup, groupNodes } from '../../../../core/editing/edits/groups.ts';
import type { Group } from '../../../../core/model/scenario.ts';
import { edit } from '../../../state/document/document-store.ts';
import { useSelection } from '../../../state/selection-store.ts';

/** The group whose name is being typed. */
export const useRenaming = create<{ readonly id?: string }>(() => ({}));

export function groupSelection(): void {
  edit('Group', (scenario) => groupNodes(scenario, useSelection.getState().nodes));
}

export function ungroup(groups: readonly Group[]): void {
  edit('Ungroup', (scenario) => groups.map(({ id }) => id).reduce(dissolveGroup, scenario));
}

export function renameGroup({ id }: Group, text: string): void {
  useRenaming.setState({ id: undefined });
  edit('Rename Group', (scenario) => changeGroups(scenario, [id], { label: text.replace(/\s+/g, ' ') }));
}
