import { type Fields, field } from '../../kinds/api/field.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import type { SettingChange } from '../../model/scenario.ts';
import { STATUS_LIST } from '../../model/status.ts';
import { LONGEST_STEP } from '../../model/step.ts';
import { listOf, oneOf, required } from '../values/file-field.ts';
import { ReadContext } from '../values/read-context.ts';
import { readRecord } from '../values/read-field.ts';
import { idField } from '../values/read-id.ts';
import { NEW_SETTINGS } from './events.ts';
import { POSITION } from './nodes.ts';
import { oneTarget } from './one-target.ts';

/** Reads a change as an event's is read, where it fits its target. One that does not is kept as written. */
function finishChange(change: SettingChange, reading: ReadContext): unknown {
  oneTarget('A change').finish?.(change as never, reading);
  if (reading.unsound.has(change)) return change;
  const node = 'node' in change ? reading.nodes.get(change.node) : undefined;
  const link = 'link' in change ? reading.links.get(change.link) : undefined;
  const fields = link ? LINK_FIELDS : node && reading.registry.kind(node.kind)?.fields;
  if (!fields) return change;
  const trial = new ReadContext(reading.registry, reading.catalog);
  const carries = link?.carries ?? node?.settings?.carries ?? (fields as Fields).carries?.default;
  const set = readRecord(fields, change.set, trial, { carries });
  return trial.failures === 0 ? { ...change, set } : change;
}

const TARGET = { node: idField('Node'), link: idField('Link') };
const PARTS = { nodes: field.list('Nodes', idField('Node')), links: field.list('Links', idField('Link')) };

const VIEW = field.record('View', {
  ...(POSITION.type === 'record' && POSITION.fields),
  width: field.number('Width', { required: true, min: 1 }),
  height: field.number('Height', { required: true, min: 1 }),
});

export const RUN_FIELDS = {
  ticks: field.whole('Run for', { required: true, min: 1, max: LONGEST_STEP, unit: 'ticks' }),
  until: field.record('Until', { node: required(idField('Node')), status: required(oneOf('Status', STATUS_LIST)) }),
  speed: field.number('Speed', { min: 0.1, max: LONGEST_STEP, help: 'Ticks per second; the game runs at 20.' }),
};

/** Ids may dangle, and changes are checked when they are played, so that editing a node never spoils a file. */
export const STEPS = listOf('Steps', {
  caption: field.text('Caption', {}),
  notes: field.text('Notes', {}),
  view: VIEW,
  highlight: field.record('Highlighted', PARTS),
  hide: field.record('Hidden', PARTS),
  changes: listOf('Changes', { ...TARGET, set: NEW_SETTINGS }, { ...oneTarget('A change'), finish: finishChange }),
  run: field.record('Run', RUN_FIELDS),
});

export const CONTROLS = listOf(
  'Controls',
  {
    ...TARGET,
    setting: required(idField('Setting')),
    label: field.text('Label', {}),
    min: field.fluidAmount('From', {}),
    max: field.fluidAmount('To', {}),
    step: field.fluidAmount('In steps of', {}),
  },
  oneTarget('A control'),
);
