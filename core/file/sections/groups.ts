import { quote } from '../../base/problem.ts';
import { field } from '../../kinds/api/field.ts';
import type { Group } from '../../model/scenario.ts';
import { hooked, listOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField } from '../values/read-id.ts';

function finishGroups(groups: readonly (Group | undefined)[], reading: ReadContext): unknown {
  const ids = new Set<string>();
  const grouped = new Set<string>();
  groups.forEach((group, index) => {
    if (!group || reading.unsound.has(group)) return;
    if (ids.has(group.id)) reading.error(`An earlier group has the id ${quote(group.id)} too.`, index, 'id');
    ids.add(group.id);
    if (group.nodes.length === 0) reading.error('A group needs at least one node.', index, 'nodes');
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
    nodes: required(field.list('Nodes', { type: 'node', label: 'Node' })),
  }),
  { finish: finishGroups },
);
