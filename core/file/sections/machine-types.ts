import { ENERGY_UNITS } from '../../base/energy-unit.ts';
import type { Entries } from '../../base/plain-data.ts';
import { field } from '../../kinds/api/field.ts';
import { PACES, TOP_SPEED } from '../../model/catalog/rotation-pace.ts';
import type { FileField } from '../values/file-field.ts';
import { listOf, oneOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField, idOrTagField } from '../values/read-id.ts';

/** The fields of a recipe or a machine type that hold a unit or a pace. */
export const ENERGY_UNIT = oneOf('Energy unit', Object.keys(ENERGY_UNITS));
export const PACE = oneOf('Pace', PACES);

const NAME = field.text('Name', {});
const MOST_FIGURE = 2 ** 40;

const figure = (label: string, min = 0): FileField => field.whole(label, { min, max: MOST_FIGURE });
const factors = (label: string): FileField => field.list(label, field.number(label, { min: 0.0001, max: 10_000 }));

export const MACHINE_TYPES = listOf('Machine types', {
  id: required(idField('Id')),
  name: NAME,
  tier: field.text('Tier', {}),
  runs: required(field.list('Recipe types', field.item('Recipe type', {}))),
  energyUnit: ENERGY_UNIT,
  energy: figure('Energy for a recipe that gives none'),
  buffer: figure('Buffer'),
  lanes: field.whole('Lanes', { min: 1, max: 256 }),
  rate: figure('Starting rate', 1),
  topRate: figure('Top rate', 1),
  steam: field.fluid('Steam', {}),
  stress: field.number('Stress for each rpm', { min: 0, max: 1_000_000 }),
  pace: PACE,
  leastSpeed: field.whole('Least speed', { max: TOP_SPEED, unit: 'rpm' }),
  upgrades: listOf('Upgrades', {
    id: required(idField('Id')),
    name: NAME,
    most: field.whole('Most fitted', { min: 1, max: 64, required: true }),
    time: factors('Factors on time'),
    energy: factors('Factors on energy'),
    buffer: factors('Factors on the buffer'),
    fluid: factors('Factors on fluid inputs'),
    lanes: field.list('Factors on lanes', field.whole('Factor', { min: 1, max: 256 })),
    topRate: figure('Added to the top rate'),
  }),
});

function finishFuel(fuel: Entries, reading: ReadContext): Entries {
  if (!reading.unsound.has(fuel) && 'item' in fuel === 'fluid' in fuel) {
    reading.error('A fuel needs either "item" or "fluid".');
  }
  return fuel;
}

export const GENERATOR_TYPES = listOf('Generator types', {
  id: required(idField('Id')),
  name: NAME,
  output: field.whole('Output', { min: 1, max: MOST_FIGURE, unit: 'E/t', required: true }),
  buffer: field.whole('Buffer', { max: MOST_FIGURE, unit: 'E' }),
  fuels: listOf(
    'Fuels',
    {
      item: idOrTagField('Item'),
      fluid: idOrTagField('Fluid'),
      energy: field.whole('Energy in an item or a bucket', { min: 1, unit: 'E', required: true }),
      output: field.whole('Output on this fuel', { min: 1, max: MOST_FIGURE, unit: 'E/t' }),
    },
    { finish: finishFuel },
  ),
  energyPerBurnTick: field.number('Energy from a tick of furnace fuel', { min: 0, max: 1_000_000, unit: 'E' }),
  daylight: field.flag('Works only by day', {}),
  boils: field.record('Boils', {
    water: field.fluid('Water', { required: true }),
    waterRate: field.fluidAmount('Water used', { perTick: true, required: true }),
    steam: field.fluid('Steam', { required: true }),
    steamRate: field.fluidAmount('Steam made', { perTick: true, required: true }),
  }),
  note: field.text('Note', {}),
});
