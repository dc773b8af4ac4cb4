import { ticksAtSpeed, USUAL_SPEED } from '../../model/catalog/rotation-pace.ts';
import type { RecipeBody } from '../formats/format.ts';
import { leftOut } from '../formats/format.ts';
import type { RecipeFile } from '../formats/recipe-file.ts';
import type { ModSupport } from './mod-support.ts';
import { machinesOf } from './mod-support.ts';

const MOD = 'createaddition';
const ROLLING = { work: 120 };
/** FE a tick. */
const MOST_CHARGE = 2000;

/** Later versions take up Create's keys. */
function stacks(file: RecipeFile): Pick<RecipeBody, 'inputs' | 'outputs'> {
  const inputs = file.has('input') ? [file.input(file.get('input'))] : file.inputs(file.need('ingredients'));
  return { inputs, outputs: file.outputs(file.need('result|results')) };
}

export const craftsAndAdditions: ModSupport = {
  id: MOD,
  formats: {
    rolling(file) {
      file.ignore('processing_time');
      return { ticks: ticksAtSpeed(USUAL_SPEED, 'millstone', ROLLING) ?? 1, rotation: ROLLING, ...stacks(file) };
    },
    charging(file) {
      const energy = Math.min(MOST_CHARGE, file.whole('max_charge_rate', MOST_CHARGE));
      return { ticks: Math.ceil(file.whole('energy') / energy), energy, ...stacks(file) };
    },
    liquid_burning: leftOut('It is fuel for a blaze burner, whose heat is taken as met.'),
  },
  machines: () =>
    machinesOf(MOD, [
      ['Rolling Mill', 'rolling', { stress: 8, pace: 'millstone' }],
      ['Tesla Coil', 'charging'],
    ]),
};
