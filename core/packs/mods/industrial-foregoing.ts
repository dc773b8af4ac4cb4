import { isRecord } from '../../base/plain-data.ts';
import { buckets, kept } from '../formats/amounts.ts';
import type { RecipeFormat } from '../formats/format.ts';
import { HANDWORK_TICKS, leftOut } from '../formats/format.ts';
import { laidOut } from '../formats/layout.ts';
import type { ModSupport } from './mod-support.ts';
import { generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'industrialforegoing';
const STONEWORK = { ticks: 60, energy: 60 };

/** What is needed must be in the tank. Only what is consumed is used. */
const stonework: RecipeFormat = (file) => ({
  ...STONEWORK,
  inputs: ['water', 'lava'].flatMap((name) => {
    const [needed, used] = [file.whole(`${name}Need`, 0, 0), file.whole(`${name}Consume`, 0, 0)];
    const fluid = `minecraft:${name}`;
    if (used > 0) return { fluid, amount: buckets(used) };
    return needed > 0 ? kept({ fluid, amount: buckets(needed) }) : [];
  }),
  outputs: file.outputs(file.need('output')),
});

/** The block turns into `result` after eight hits, each of `breakChance`. */
const fluidExtractor: RecipeFormat = (file) => {
  const chance = Math.min(1, Math.max(0, Number(file.get('breakChance')) || 0)) / 8;
  const result = file.get('result');
  const left = chance > 0 ? file.outputs(isRecord(result) ? result.Name : result) : [];
  file.ignore('defaultRecipe');
  return {
    ticks: HANDWORK_TICKS,
    guessed: true,
    note: 'Its rate is not in the pack.',
    inputs: [{ ...file.input(file.need('input')), chance }],
    outputs: [...file.outputs(file.need('output'), 'fluid'), ...left.map((entry) => ({ ...entry, chance }))],
  };
};

const laserDrill = leftOut('What a laser drill finds depends on biome and depth, which is not modelled.');

export const industrialForegoing: ModSupport = {
  id: MOD,
  formats: {
    dissolution_chamber: laidOut({
      inputs: { input: 'items', 'inputFluid?': 'fluid' },
      outputs: { 'output?': 'item', 'outputFluid?': 'fluid' },
      ticks: ['processingTime'],
      energy: 90,
    }),
    crusher: laidOut({ inputs: { input: 'item' }, outputs: { output: 'item' }, ...STONEWORK }),
    stonework_generate: stonework,
    fluid_extractor: fluidExtractor,
    laser_drill_ore: laserDrill,
    laser_drill_fluid: laserDrill,
  },

  machines: () =>
    machinesOf(MOD, [
      ['Dissolution Chamber', 'dissolution_chamber', { buffer: 10_000 }],
      ['Material StoneWork Factory', 'stonework_generate crusher'],
      ['Fluid Extractor', 'fluid_extractor'],
    ]),

  generators: () =>
    generatorsOf(MOD, [
      ['Pitiful Generator', 30, { energyPerBurnTick: 30 }],
      ['Biofuel Generator', 160, { fuels: [{ fluid: `${MOD}:biofuel`, energy: 1000 * 4 * 160 }] }],
    ]),
};
