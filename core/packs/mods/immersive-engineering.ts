import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { isRecord } from '../../base/plain-data.ts';
import type { RecipeFormat } from '../formats/format.ts';
import { NOT_A_MACHINE } from '../formats/format.ts';
import type { Layout } from '../formats/layout.ts';
import { laidOut, readLayout } from '../formats/layout.ts';
import { idOf, listed } from '../json.ts';
import type { MachineRow, ModSupport } from './mod-support.ts';
import { FROM_NOTES_ALONE, generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'immersiveengineering';
const TOTAL = ['energy'] as const;
const DIESEL_OUTPUT = 4096;
const BURNS_FUEL = 'It also burns fuel.';

const PRESSED_OUT = {
  inputs: { input: 'item' },
  outputs: { 'fluid?': 'fluid', 'result?': 'item' },
  total: TOTAL,
  ticks: 80,
} as const;

const LAYOUTS: Readonly<Record<string, readonly [machine: string, layout: Layout]>> = {
  crusher: [
    'Crusher',
    { inputs: { input: 'item' }, outputs: { result: 'item', 'secondaries?': 'items' }, total: TOTAL, ticks: 50 },
  ],
  metal_press: [
    'Metal Press',
    { inputs: { input: 'item', mold: 'tool' }, outputs: { result: 'item' }, total: TOTAL, ticks: 60 },
  ],
  squeezer: ['Industrial Squeezer', PRESSED_OUT],
  fermenter: ['Industrial Fermenter', PRESSED_OUT],
  refinery: [
    'Refinery',
    {
      inputs: { input0: 'fluid', 'input1?': 'fluid', 'catalyst?': 'tool' },
      outputs: { result: 'fluid' },
      total: TOTAL,
      ticks: 1,
    },
  ],
  bottling_machine: [
    'Bottling Machine',
    {
      inputs: { 'input?': 'item', 'inputs?': 'items', fluid: 'fluid' },
      outputs: { 'results|result': 'items' },
      ticks: 60,
      energy: 8,
    },
  ],
  arc_furnace: [
    'Arc Furnace',
    {
      inputs: { input: 'item', 'additives?': 'items' },
      outputs: { results: 'items', 'secondaries?': 'items', 'slag?': 'item' },
      total: TOTAL,
      ticks: ['time'],
    },
  ],
  alloy: [
    'Alloy Kiln',
    { inputs: { input0: 'item', input1: 'item' }, outputs: { result: 'item' }, ticks: ['time', 200], note: BURNS_FUEL },
  ],
  blast_furnace: [
    'Blast Furnace',
    { inputs: { input: 'item' }, outputs: { result: 'item', 'slag?': 'item' }, ticks: ['time', 200], note: BURNS_FUEL },
  ],
};

const sawmill: RecipeFormat = (file) => {
  const body = readLayout(file, {
    inputs: { input: 'item' },
    outputs: { result: 'item' },
    total: TOTAL,
    ticks: 80,
    ignored: 'stripped',
  });
  const extras = [file.get('secondaries|secondaryOutputs'), file.get('strippingSecondaries')].flatMap(listed);
  const plain = extras.map((raw) => (isRecord(raw) ? { ...raw, stripping: null } : raw));
  return { ...body, outputs: [...body.outputs, ...file.outputs(plain)] };
};

/** A tick for each millibucket that it makes. */
const mixer: RecipeFormat = (file) => {
  const [made] = file.outputs(file.need('result'), 'fluid');
  const ticks = made && 'fluid' in made ? Math.ceil(parseFluidAmount(made.amount).mul(1000).valueOf()) : 1;
  return readLayout(file, {
    inputs: { inputs: 'items', fluid: 'fluid' },
    outputs: { result: 'fluid' },
    total: TOTAL,
    ticks,
  });
};

const cokeOven: RecipeFormat = (file) => {
  const body = readLayout(file, { inputs: { input: 'item' }, outputs: { result: 'item' }, ticks: ['time', 200] });
  const creosote = file.outputs({ fluid: `${MOD}:creosote`, amount: file.whole('creosote', 0, 0) }, 'fluid');
  return { ...body, outputs: [...body.outputs, ...creosote] };
};

export const immersiveEngineering: ModSupport = {
  id: MOD,
  caveat: `The reader for Immersive Engineering ${FROM_NOTES_ALONE}`,
  formats: {
    ...Object.fromEntries(Object.entries(LAYOUTS).map(([type, [, layout]]) => [type, laidOut(layout)])),
    sawmill,
    mixer,
    coke_oven: cokeOven,
    generator_fuel: (file) => ({
      fuel: { fluid: `#${idOf(file.need('fluidTag'))}`, energy: file.whole('burnTime') * DIESEL_OUTPUT },
    }),
    mineral_mix: NOT_A_MACHINE,
  },

  machines: () =>
    machinesOf(MOD, [
      ...Object.entries(LAYOUTS).map(([type, [name]]): MachineRow => [name, type]),
      ['Sawmill', 'sawmill'],
      ['Mixer', 'mixer'],
      ['Coke Oven', 'coke_oven'],
    ]),

  generators: ({ fuelsOf }) =>
    generatorsOf(MOD, [['Diesel Generator', DIESEL_OUTPUT, { fuels: fuelsOf(`${MOD}:generator_fuel`) }]]),
};
