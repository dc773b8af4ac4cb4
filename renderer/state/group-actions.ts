import { changeGroups } from '../../core/editing/edits/groups.ts';
import { openGroup } from '../../core/editing/layout/make-room.ts';
import { groupTreeOf } from '../../core/model/group-tree.ts';
import type { Group, Scenario } from '../../core/model/scenario.ts';
import { currentScenario, edit, useDocument } from './document/document-store.ts';
import { useEnteredGroup } from './document/entered-group.ts';
import { currentRegistry } from './registry.ts';
import { select, useSelection } from './selection-store.ts';

/** The outermost groups that are selected whole, and the innermost group of each other selected node. */
export function selectedGroups(): Group[] {
  const [selected, tree] = [useSelection.getState().nodes, groupTreeOf(currentScenario())];
  const outside = tree.outwards(tree.group(useEnteredGroup.getState().id));
  const whole = new Set(tree.groups.filter((group) => tree.nodesIn(group).every((id) => selected.has(id))));
  const groupOf = (node: string): Group[] => {
    const around = tree.around(node).filter((group) => !outside.includes(group));
    return [around.findLast((group) => whole.has(group)) ?? around.slice(0, 1)].flat();
  };
  return tree.groups.length > 0 ? [...new Set([...selected].flatMap(groupOf))] : [];
}

export function setCollapsed(groups: readonly Group[], collapsed: boolean): void {
  const ids = groups.map(({ id }) => id);
  const open = (scenario: Scenario, id: string): Scenario =>
    openGroup(scenario, id, currentRegistry(), useEnteredGroup.getState().id);
  edit(collapsed ? 'Collapse Group' : 'Expand Group', (scenario) =>
    collapsed ? changeGroups(scenario, ids, { collapsed }) : ids.reduce(open, scenario),
  );
}

/** Shows only the inside of a group, or with none the whole factory. */
export function enterGroup(id: string | undefined): void {
  select({});
  useEnteredGroup.setState({ id });
}

useDocument.subscribe(({ scenario, opened }, before) => {
  const { id } = useEnteredGroup.getState();
  if (id !== undefined && (opened !== before.opened || !groupTreeOf(scenario).group(id))) enterGroup(undefined);
});
