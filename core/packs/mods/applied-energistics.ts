import { ENERGY_UNITS } from '../../base/energy-unit.ts';
import { isRecord } from '../../base/plain-data.ts';
import { kept } from '../formats/amounts.ts';
import { craftingBody } from '../formats/crafting.ts';
import type { RecipeFormat } from '../formats/format.ts';
import { HANDWORK_TICKS, NOT_A_MACHINE } from '../formats/format.ts';
import { laidOut, readLayout } from '../formats/layout.ts';
import { isTool } from '../formats/remainders.ts';
import { listed, record } from '../json.ts';
import type { ModSupport } from './mod-support.ts';
import { factorsUpTo, generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'ae2';

/** 100 ticks of 20 AE, then 16 for nothing, spread evenly. */
const INSCRIBING = { ticks: 116, energy: 17 };

const inscriber: RecipeFormat = (file) => {
  const { top, middle, bottom } = record(file.need('ingredients'), '"ingredients"');
  const keepsPresses = String(file.get('mode') ?? 'inscribe').toLowerCase() === 'inscribe';
  const sides = [top, bottom].filter((raw) => listed(raw).length > 0).map((raw) => file.input(raw));
  return {
    ...INSCRIBING,
    inputs: [file.input(middle), ...(keepsPresses ? sides.map(kept) : sides)],
    outputs: file.outputs(file.need('result')),
  };
};

const transform: RecipeFormat = (file) => {
  const circumstance = file.get('circumstance');
  const isBlast = isRecord(circumstance) && circumstance.type === 'explosion';
  return readLayout(file, {
    inputs: { ingredients: 'items' },
    outputs: { result: 'item' },
    ticks: HANDWORK_TICKS,
    note: isBlast ? 'It needs an explosion.' : 'It happens in a pool of fluid, which stays.',
  });
};

const quartzCutting: RecipeFormat = (file) => {
  const body = craftingBody(file);
  return { ...body, inputs: body.inputs.map((entry) => (isTool(entry) ? kept(entry) : entry)) };
};

const NOT_MACHINES =
  'entropy matter_cannon crafting_unit_transform storage_cell_upgrade storage_cell_disassembly add_item_upgrade remove_item_upgrade facade';

/** The ticks of a craft with one speed card and with two, for the same total. */
const WITH_CARDS = [83, 56];

export const appliedEnergistics: ModSupport = {
  id: MOD,
  energyUnit: 'AE',
  formats: {
    inscriber,
    // 1,600 AE. Once it is full, one try in five works, every ten ticks.
    charger: laidOut({ inputs: { ingredient: 'item' }, outputs: { result: 'item' }, ticks: 50, energy: 32 }),
    transform,
    quartz_cutting: quartzCutting,
    ...Object.fromEntries(NOT_MACHINES.split(' ').map((type) => [type, NOT_A_MACHINE])),
  },

  machines() {
    const time = factorsUpTo(2, (cards) => WITH_CARDS[cards - 1] / INSCRIBING.ticks);
    const energy = factorsUpTo(2, (cards) => INSCRIBING.ticks / WITH_CARDS[cards - 1]);
    const upgrades = [{ id: 'speed', name: 'Acceleration cards', most: 2, time, energy }];
    return machinesOf(
      MOD,
      [
        ['Inscriber', 'inscriber', { upgrades }],
        ['Charger', 'charger'],
      ],
      { energyUnit: 'AE', buffer: 1600 },
    );
  },

  generators: () =>
    generatorsOf(MOD, [
      ['Vibration Chamber', 40 * ENERGY_UNITS.AE, { energyPerBurnTick: 5 * ENERGY_UNITS.AE }],
      ['Crystal Resonance Generator', 20 * ENERGY_UNITS.AE],
    ]),
};
