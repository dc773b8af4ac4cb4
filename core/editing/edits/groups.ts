import { patched, revised } from '../../base/plain-data.ts';
import type { Group, Scenario } from '../../model/scenario.ts';
import { unlessEqual } from './edit.ts';

function withGroups(scenario: Scenario, groups: readonly Group[]): Scenario {
  if (groups === scenario.groups || (!scenario.groups && groups.length === 0)) return scenario;
  return patched(scenario, { groups: groups.length > 0 ? groups : null });
}

/** Takes nodes out of their groups. A group that is left empty goes. */
export function ungroupNodes(scenario: Scenario, ids: ReadonlySet<string>): Scenario {
  const shrink = (group: Group): Group | undefined => {
    const nodes = revised(group.nodes, (id) => (ids.has(id) ? undefined : id));
    if (nodes === group.nodes) return group;
    return nodes.length > 0 ? { ...group, nodes } : undefined;
  };
  return withGroups(scenario, revised(scenario.groups ?? [], shrink));
}

/** Adds a group at the end of the list. Groups do not nest, so its nodes leave those that they were in. */
export function groupNodes(scenario: Scenario, ids: ReadonlySet<string>, label?: string): Scenario {
  const nodes = scenario.nodes.map(({ id }) => id).filter((id) => ids.has(id));
  if (nodes.length === 0) return scenario;
  const { groups = [] } = ungroupNodes(scenario, ids);
  const taken = new Set(groups.map(({ id }) => id));
  let number = 1;
  while (taken.has(`group-${number}`)) number++;
  return withGroups(scenario, [...groups, { id: `group-${number}`, label: label ?? `Group ${number}`, nodes }]);
}

/** A blank label, or `collapsed: false`, removes its key. */
export function changeGroups(
  scenario: Scenario,
  ids: readonly string[],
  change: Pick<Group, 'label' | 'collapsed'>,
): Scenario {
  const revise = (group: Group): Group => {
    if (!ids.includes(group.id)) return group;
    const { label, collapsed } = { ...group, ...change };
    return unlessEqual(group, patched(group, { label: label?.trim() || null, collapsed: collapsed || null }));
  };
  return withGroups(scenario, revised(scenario.groups ?? [], revise));
}
