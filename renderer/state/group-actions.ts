import { changeGroups } from '../../core/editing/edits/groups.ts';
import type { Group } from '../../core/model/scenario.ts';
import { currentScenario, edit } from './document/document-store.ts';
import { useSelection } from './selection-store.ts';

/** The groups that have a selected node. */
export function selectedGroups(): Group[] {
  const selected = useSelection.getState().nodes;
  return (currentScenario().groups ?? []).filter(({ nodes }) => nodes.some((id) => selected.has(id)));
}

export function setCollapsed(groups: readonly Group[], collapsed: boolean): void {
  const ids = groups.map(({ id }) => id);
  edit(collapsed ? 'Collapse Group' : 'Expand Group', (scenario) => changeGroups(scenario, ids, { collapsed }));
}
