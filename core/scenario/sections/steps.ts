import { field } from '../../kinds/field.ts';
import { STATUS_LIST } from '../../kinds/status.ts';
import { LONGEST_STEP } from '../../teaching/presenting/step.ts';
import { type Hooks, listOf, oneOf, required } from '../file-field.ts';
import { idField } from '../read-id.ts';
import type { Reading } from '../reading.ts';
import { NEW_SETTINGS } from './events.ts';
import { POSITION } from './nodes.ts';

function oneTarget(what: string): Hooks {
  return {
    schemaRules: { oneOf: [{ required: ['node'] }, { required: ['link'] }] },
    finish(entry: object, reading: Reading): object {
      if (!reading.unsound.has(entry) && 'node' in entry === 'link' in entry)
        reading.error(`${what} needs either "node" or "link".`);
      return entry;
    },
  };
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
  changes: listOf('Changes', { ...TARGET, set: NEW_SETTINGS }, oneTarget('A change')),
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
