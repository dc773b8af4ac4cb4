import { crafting } from '../formats/crafting.ts';
import type { RecipeFormat } from '../formats/format.ts';
import { HANDWORK_TICKS, NOT_A_MACHINE } from '../formats/format.ts';
import type { Keys } from '../formats/layout.ts';
import { laidOut, readLayout } from '../formats/layout.ts';
import type { MachineRow, ModSupport } from './mod-support.ts';
import { generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'enderio';
const TOTAL = ['energy'] as const;

const soulBinding: RecipeFormat = (file) => {
  const levels = file.whole('experience', 0, 0);
  const body = readLayout(file, {
    inputs: { input: 'item' },
    outputs: { output: 'item' },
    total: TOTAL,
    energy: 60,
    ignored: 'entity_type|mob_category|soul_data',
    note: `It needs the right soul, and experience up to level ${levels}.`,
  });
  return {
    ...body,
    inputs: [...body.inputs, { item: `${MOD}:filled_soul_vial` }],
    outputs: [...body.outputs, { item: `${MOD}:empty_soul_vial` }],
  };
};

const tank: RecipeFormat = (file) => {
  const empties = String(file.get('mode')).toLowerCase() === 'empty' || file.get('is_emptying') === true;
  const [inputs, outputs]: Keys[] = [{ input: 'item' }, { output: 'item' }];
  const sides = empties
    ? { inputs, outputs: { ...outputs, fluid: 'fluid' as const } }
    : { inputs: { ...inputs, fluid: 'fluid' as const }, outputs };
  return readLayout(file, { ...sides, ticks: HANDWORK_TICKS });
};

const fermenting: RecipeFormat = (file) => {
  const body = readLayout(file, {
    inputs: { input: 'fluid' },
    outputs: { output: 'fluid' },
    ticks: ['ticks'],
    note: 'Some reagents multiply the output. The plain amount is taken.',
  });
  const reagents = ['left_reagent', 'right_reagent'].map((key) => file.input({ tag: file.need(key) }));
  return { ...body, inputs: [...reagents, ...body.inputs] };
};

/** A capacitor multiplies the rate by the square of its level, for the same total. */
function withCapacitors(name: string, runs: string, rate: number, buffer: number): MachineRow[] {
  return ['Basic', 'Double-Layer', 'Octadic'].map((tier, index) => [
    index === 0 ? name : `${name}, ${tier} Capacitor`,
    runs,
    { tier, rate: rate * (index + 1) ** 2, buffer },
  ]);
}

export const enderIo: ModSupport = {
  id: MOD,
  formats: {
    alloy_smelting: laidOut({
      inputs: { inputs: 'items' },
      outputs: { 'output|result': 'item' },
      total: TOTAL,
      energy: 20,
      ignored: 'is_smelting',
    }),
    sag_milling: laidOut({
      inputs: { input: 'item' },
      outputs: { outputs: 'items' },
      total: TOTAL,
      energy: 20,
      ignored: 'bonus',
    }),
    slicing: laidOut({
      inputs: { inputs: 'items' },
      outputs: { output: 'item' },
      total: TOTAL,
      energy: 30,
      note: 'It wears an axe and shears.',
    }),
    painting: laidOut({
      inputs: { input: 'item' },
      outputs: { output: 'item' },
      ticks: 80,
      energy: 30,
      note: 'It needs a block to copy.',
    }),
    soul_binding: soulBinding,
    tank,
    vat_fermenting: fermenting,
    shaped_entity_storage: crafting,
    enchanting: NOT_A_MACHINE,
    fire_crafting: NOT_A_MACHINE,
    dark_steel_upgrade: NOT_A_MACHINE,
  },

  machines: () =>
    machinesOf(MOD, [
      ...withCapacitors('Alloy Smelter', 'alloy_smelting', 20, 64_000),
      ...withCapacitors('SAG Mill', 'sag_milling', 20, 64_000),
      ...withCapacitors('Slice’N’Splice', 'slicing', 30, 100_000),
      ...withCapacitors('Soul Binder', 'soul_binding', 60, 128_000),
      ['Painting Machine', 'painting'],
      ['Fluid Tank', 'tank'],
      ['Vat', 'vat_fermenting'],
    ]),

  generators: () =>
    generatorsOf(MOD, [
      ['Stirling Generator', 40, { energyPerBurnTick: 40 * 0.375 }],
      ['Energetic Photovoltaic Module', 4, { daylight: true }],
      ['Pulsating Photovoltaic Module', 16, { daylight: true }],
      ['Vibrant Photovoltaic Module', 64, { daylight: true }],
    ]),
};
