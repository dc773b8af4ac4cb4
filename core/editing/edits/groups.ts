import { patched, revised } from '../../base/plain-data.ts';
import { groupTreeOf } from '../../model/group-tree.ts';
import type { Group, Scenario } from '../../model/scenario.ts';
import { unlessEqual } from './edit.ts';

function withGroups(scenario: Scenario, groups: readonly Group[]): Scenario {
  if (groups === scenario.groups || (!scenario.groups && groups.length === 0)) return scenario;
  return patched(scenario, { groups: groups.length > 0 ? groups : null });
}

/** Takes nodes out of their groups. A group that is left with nothing in it goes. */
export function ungroupNodes(scenario: Scenario, ids: ReadonlySet<string>): Scenario {
  const tree = groupTreeOf(scenario);
  const shrink = (group: Group): Group | undefined => {
    if (tree.nodesIn(group).every((id) => ids.has(id))) return undefined;
    const nodes = revised(group.nodes, (id) => (ids.has(id) ? undefined : id));
    return nodes === group.nodes ? group : { ...group, nodes };
  };
  return withGroups(scenario, revised(tree.groups, shrink));
}

/** Removes a group. What was in it goes to the group around it. */
export function dissolveGroup(scenario: Scenario, id: string): Scenario {
  const gone = groupTreeOf(scenario).group(id);
  const mend = (group: Group): Group | undefined => {
    if (group === gone) return undefined;
    if (group.parent === id) return patched(group, { parent: gone?.parent ?? null });
    return group.id === gone?.parent ? { ...group, nodes: [...group.nodes, ...gone.nodes] } : group;
  };
  return withGroups(scenario, revised(scenario.groups ?? [], mend));
}

export function freeGroupId(taken: ReadonlySet<string>): string {
  let number = 1;
  while (taken.has(`group-${number}`)) number++;
  return `group-${number}`;
}

/**
 * Adds a group at the end of the list, inside the innermost one that has all these nodes.
 * Groups that are wholly among the nodes go inside it; from other groups, the nodes leave.
 */
export function groupNodes(scenario: Scenario, wanted: ReadonlySet<string>, label?: string): Scenario {
  const ids = new Set(scenario.nodes.map(({ id }) => id).filter((id) => wanted.has(id)));
  if (ids.size === 0) return scenario;
  const tree = groupTreeOf(scenario);
  const taken = (group: Group): number => tree.nodesIn(group).filter((id) => ids.has(id)).length;
  const parent = tree.around([...ids][0]).find((group) => taken(group) === ids.size);
  if (parent && tree.nodesIn(parent).length === ids.size) return scenario;
  const outer = tree.outwards(parent);
  const whole = new Set(
    tree.groups.filter((group) => !outer.includes(group) && taken(group) === tree.nodesIn(group).length),
  );
  const loose = new Set([...ids].filter((id) => !whole.has(tree.around(id)[0])));
  const id = freeGroupId(new Set(tree.groups.map((group) => group.id)));
  const others = tree.groups.map((group): Group => {
    if (!whole.has(group))
      return unlessEqual(group, { ...group, nodes: group.nodes.filter((node) => !loose.has(node)) });
    return whole.has(tree.group(group.parent) as Group) ? group : { ...group, parent: id };
  });
  const added = {
    id,
    label: label ?? id.replace('group-', 'Group '),
    ...(parent && { parent: parent.id }),
    nodes: [...loose],
  };
  return withGroups(scenario, [...others, added]);
}

/** Puts into a group whatever `after` has that `before` had not, and that is in no group yet. */
export function adoptAdditions(before: Scenario, after: Scenario, id: string): Scenario {
  const [old, tree] = [new Set(before.nodes.map((node) => node.id)), groupTreeOf(after)];
  const added = after.nodes.map((node) => node.id).filter((node) => !old.has(node));
  const loose = added.filter((node) => tree.around(node).length === 0);
  const outermost = new Set(added.map((node) => tree.around(node).at(-1)));
  const adopt = (group: Group): Group => {
    if (group.id === id) return loose.length > 0 ? { ...group, nodes: [...group.nodes, ...loose] } : group;
    return outermost.has(group) && !groupTreeOf(before).group(group.id) ? { ...group, parent: id } : group;
  };
  return tree.group(id) ? withGroups(after, revised(tree.groups, adopt)) : after;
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
