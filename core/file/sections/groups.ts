import { quote } from '../../base/problem.ts';
import { field } from '../../kinds/api/field.ts';
import { GroupTree } from '../../model/group-tree.ts';
import type { Group } from '../../model/scenario.ts';
import { hooked, listOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField } from '../values/read-id.ts';

function finishGroups(groups: readonly (Group | undefined)[], reading: ReadContext): unknown {
  const ids = new Set<string>();
  const grouped = new Set<string>();
  const tree = new GroupTree(groups.flatMap((group) => (group && !reading.unsound.has(group) ? group : [])));
  const parents = new Set(tree.groups.map(({ parent }) => parent));
  groups.forEach((group, index) => {
    if (!group || reading.unsound.has(group)) return;
    if (ids.has(group.id)) reading.error(`An earlier group has the id ${quote(group.id)} too.`, index, 'id');
    ids.add(group.id);
    if (group.nodes.length === 0 && !parents.has(group.id))
      reading.error('A group needs at least one node or inner group.', index, 'nodes');
    if (group.parent !== undefined && !groups.some((other) => other?.id === group.parent))
      reading.error(`There is no group ${quote(group.parent)}.`, index, 'parent');
    else if (tree.outwards(tree.group(group.parent)).includes(group))
      reading.error('A group cannot be inside itself.', index, 'parent');
    group.nodes.forEach((id, place) => {
      if (grouped.has(id)) reading.error(`${quote(id)} is in a group already.`, index, 'nodes', place);
      grouped.add(id);
    });
  });
  return groups;
}

export const GROUPS = hooked(
  listOf('Groups', {
    id: required(idField('Id')),
    label: field.text('Label', {}),
    collapsed: field.flag('Collapsed', {}),
    parent: idField('The group that it is inside'),
    nodes: required(field.list('Nodes', { type: 'node', label: 'Node' })),
  }),
  { finish: finishGroups },
);
