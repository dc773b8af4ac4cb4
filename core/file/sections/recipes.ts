import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { Entries } from '../../base/plain-data.ts';
import { field } from '../../kinds/api/field.ts';
import { type FileField, hooked, listOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField, idOrTagField } from '../values/read-id.ts';
import { ENERGY_UNIT, PACE } from './machine-types.ts';

export function positiveAmount(label: string): FileField {
  return hooked(field.fluidAmount(label, {}), {
    finish: (amount: FluidAmount, reading) => (amount === 0 ? reading.error('This must be more than 0.') : amount),
  });
}

function finishEntry(entry: Entries, reading: ReadContext): Entries {
  if (reading.unsound.has(entry)) return entry;
  if ('item' in entry === 'fluid' in entry) reading.error('An entry needs either "item" or "fluid".');
  else if ('item' in entry && 'amount' in entry) reading.error('An item has a "count", not an "amount".', 'amount');
  else if ('fluid' in entry && !('amount' in entry)) reading.error('A fluid needs an "amount", in buckets.');
  else if ('fluid' in entry && 'count' in entry) reading.error('A fluid has an "amount", not a "count".', 'count');
  return entry;
}

/** Only an input can be a tag. */
function entries(label: string, resource: (label: string) => FileField): FileField {
  const fields = {
    item: resource('Item'),
    or: field.filter('Or any of', { of: 'item' }),
    count: field.whole('Count', { min: 1, unit: 'items', default: 1 }),
    fluid: resource('Fluid'),
    amount: positiveAmount('Amount'),
    chance: field.number('Chance', { min: 0, max: 1, default: 1 }),
  };
  const schemaRules = { oneOf: [{ required: ['item'] }, { required: ['fluid', 'amount'] }] };
  return hooked(listOf(label, fields, { finish: finishEntry, schemaRules }), { always: true });
}

export const RECIPES = listOf('Recipes', {
  id: required(idField('Id')),
  name: field.text('Name', {}),
  type: field.item('Type', {}),
  ticks: field.whole('Time', { min: 1, unit: 'ticks', required: true }),
  energy: field.whole('Energy', { unit: 'E/t', default: 0 }),
  energyUnit: ENERGY_UNIT,
  rotation: field.record('Rotation', {
    work: field.whole('Processing time', {}),
    stress: field.number('Stress for each rpm', { min: 0, max: 1_000_000 }),
    steps: field.list('Stations', PACE),
    loops: field.whole('Passes', { min: 1, max: 1_000_000 }),
  }),
  guessed: field.flag('Guessed', {}),
  note: field.text('Note', {}),
  inputs: entries('Inputs', idOrTagField),
  outputs: entries('Outputs', (label) => field.item(label, {})),
});
