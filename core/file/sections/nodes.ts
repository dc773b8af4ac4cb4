import { quote } from '../../base/problem.ts';
import { didYouMean, folded } from '../../base/spelling.ts';
import { type Field, field, withDefaults } from '../../kinds/api/field.ts';
import type { Kind } from '../../kinds/api/kind.ts';
import type { ScenarioNode, Settings } from '../../model/scenario.ts';
import { type FileField, hooked, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField, readId } from '../values/read-id.ts';
import { ID_SCHEMA } from '../values/value-schema.ts';
import { ATTACHMENTS } from './attachments.ts';

/** By its id or by its name on screen. */
function readKind(raw: unknown, reading: ReadContext): string | undefined {
  const id = readId(raw, reading);
  if (id === undefined || reading.registry.kind(id)) return id;
  const { kinds } = reading.registry;
  const word = folded(id);
  const kind = kinds.find((each) => folded(each.id) === word) ?? kinds.find(({ name }) => folded(name) === word);
  const ids = kinds.map((each) => each.id);
  const advice = (): string => didYouMean(id, ids) || ` The kinds are ${ids.join(', ')}.`;
  return kind?.id ?? reading.error(`There is no kind ${quote(raw)}.${advice()}`);
}

function settingsField(kind: Kind): Field {
  return field.record('Settings', kind.fields);
}

/** Reports the mistakes that no single field can see. `holder` is the key under which the settings stand. */
export function reportFaults(
  kind: Kind,
  settings: Settings | undefined,
  holder: string,
  reading: ReadContext,
  only?: Settings,
): void {
  if (!kind.faults || reading.isCatalogPartial) return;
  for (const { setting, message } of kind.faults(withDefaults(kind.fields, settings), reading.catalog)) {
    if (!only || setting in only) reading.error(message, holder, setting);
  }
}

function finishNode(node: ScenarioNode, reading: ReadContext): ScenarioNode {
  const kind = reading.registry.kind(node.kind);
  if (kind && !reading.unsound.has(node)) reportFaults(kind, node.settings, 'settings', reading);
  if (reading.nodes.has(node.id)) reading.error(`An earlier node has the id ${quote(node.id)} too.`, 'id');
  else if (node.id !== undefined) reading.nodes.set(node.id, node);
  return node;
}

export const POSITION = field.record('Position', {
  x: field.number('x', { required: true }),
  y: field.number('y', { required: true }),
});

export const NODE: FileField = hooked(
  field.record('Node', {
    id: required(idField('Id')),
    kind: hooked(field.text('Kind', { required: true }), { read: readKind, schema: ID_SCHEMA }),
    label: field.text('Label', {}),
    position: POSITION,
    inputOrder: field.list('The order of the input rows on its card', field.whole('Usual place, from 0', {})),
    settings: hooked(field.record('Settings', {}), {
      by(node, registry) {
        const kind = registry.kind(node.kind as string);
        return kind && settingsField(kind);
      },
    }),
    attachments: ATTACHMENTS,
  }),
  { finish: finishNode },
);

export const NODES = hooked(field.list('Nodes', NODE), { always: true });
