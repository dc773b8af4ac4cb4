import type { Status } from '../../model/status.ts';
import { defineKind } from '../api/kind.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { powerPort } from '../api/port.ts';
import { MAX_LINKS } from '../parts/common-fields.ts';

export function moduleStatus({ cells, power }: NodeBuilder): Status {
  return cells.get(power) > 0 ? 'powered' : 'unpowered';
}

export const powerModule = defineKind({
  id: 'module',
  name: 'Module',
  group: 'Power',
  summary: 'A lamp or appliance that passes power on',
  rule: 'It is powered in the same tick that any source reaches it, and passes power on.',
  icon: 'lightbulb',
  aliases: 'lamp light appliance',
  fields: { maxLinks: MAX_LINKS },
  ports: ({ maxLinks }) => [powerPort('module', maxLinks)],
  build: (node) => ({ status: () => moduleStatus(node), reading: () => ({ unit: 'none', value: 0 }) }),
});
