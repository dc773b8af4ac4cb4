import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { isRecord } from '../../base/plain-data.ts';
import { DROPLETS_PER_BUCKET } from '../../base/units.ts';
import { kept } from '../formats/amounts.ts';
import type { RecipeBody, RecipeFormat } from '../formats/format.ts';
import { HANDWORK_TICKS, leftOut } from '../formats/format.ts';
import type { RecipeFile } from '../formats/recipe-file.ts';
import { listed } from '../json.ts';
import { Skip } from '../pack.ts';
import type { GeneratorRow, MachineRow, ModSupport } from './mod-support.ts';
import { generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'oritech';

/** By recipe type: the machine, and its E a tick. */
const MACHINES: Readonly<Record<string, readonly [name: string, energy: number]>> = {
  pulverizer: ['Pulverizer', 32],
  grinder: ['Fragment Forge', 256],
  assembler: ['Assembler', 128],
  foundry: ['Foundry', 128],
  centrifuge: ['Centrifuge', 64],
  centrifuge_fluid: ['Centrifuge, Fluid Addon', 64],
  atomic_forge: ['Atomic Forge', 1024],
};

const GENERATORS: Readonly<Record<string, readonly [name: string, output: number]>> = {
  bio_generator: ['Bio Generator', 64],
  lava_generator: ['Lava Generator', 64],
  fuel_generator: ['Fuel Generator', 256],
};

const BUFFER = 10_000;

/** Every type has these keys. A fluid of amount 0 stands for none. */
function stacks(file: RecipeFile, energy = 0): RecipeBody {
  // Later versions count in mB where they run on NeoForge.
  file.perBucket = file.context.mods.has('neoforge') && !file.context.mods.has('fabric') ? 1000 : DROPLETS_PER_BUCKET;
  const fluids = (keys: string): unknown[] =>
    listed(file.get(keys)).filter((each) => !isRecord(each) || each.amount !== 0);
  return {
    ticks: file.whole('time', 60),
    energy,
    inputs: [...file.inputs(file.get('ingredients')), ...file.inputs(fluids('fluidInput'), 'fluid')],
    outputs: [...file.outputs(file.get('results')), ...file.outputs(fluids('fluidOutput|fluidOutputs'), 'fluid')],
  };
}

/** The input lasts the recipe's time. */
function fuel(output: number): RecipeFormat {
  return (file) => {
    const { ticks, inputs } = stacks(file);
    if (inputs.length !== 1) throw new Skip('A fuel of several parts is not modelled.');
    const [burnt] = inputs;
    if ('item' in burnt) return { fuel: { item: burnt.item, energy: ticks * output } };
    return {
      fuel: { fluid: burnt.fluid, energy: Math.round((ticks * output) / parseFluidAmount(burnt.amount).valueOf()) },
    };
  };
}

export const oritech: ModSupport = {
  id: MOD,
  formats: {
    ...Object.fromEntries(
      Object.entries(MACHINES).map(([type, [, energy]]) => [type, (file: RecipeFile) => stacks(file, energy)]),
    ),
    ...Object.fromEntries(Object.entries(GENERATORS).map(([type, [, output]]) => [type, fuel(output)])),
    deep_drill(file) {
      const body = stacks(file, 1024);
      return { ...body, ticks: 20, inputs: body.inputs.map(kept) };
    },
    particle_collision(file) {
      const body = stacks(file);
      return {
        ...body,
        ticks: HANDWORK_TICKS,
        guessed: true,
        note: `The particles must collide at a speed of ${body.ticks}.`,
      };
    },
    steam_engine: leftOut('The steam engine’s output is not in the pack.'),
  },

  machines: () =>
    machinesOf(
      MOD,
      [
        ...Object.entries(MACHINES).map(([type, [name]]): MachineRow => [name, type]),
        ['Bedrock Extractor', 'deep_drill'],
      ],
      { buffer: BUFFER },
    ),

  generators: ({ fuelsOf }) =>
    generatorsOf(MOD, [
      ['Basic Generator', 32, { energyPerBurnTick: 32 }],
      ...Object.entries(GENERATORS).map(
        ([type, [name, output]]): GeneratorRow => [name, output, { fuels: fuelsOf(`${MOD}:${type}`) }],
      ),
      ['Big Solar Panel', 32, { daylight: true }],
    ]),
};
