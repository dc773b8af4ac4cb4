import { parseFluidAmount } from '../../base/fluid-amount.ts';
import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { kept, withMeanYield } from '../formats/amounts.ts';
import type { RecipeFormat } from '../formats/format.ts';
import type { RecipeFile } from '../formats/recipe-file.ts';
import { whole } from '../json.ts';
import type { GeneratorRow, MachineRow, ModSupport } from './mod-support.ts';
import { FROM_NOTES_ALONE, generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'thermal';

/** By recipe type: the machine, the FE of a craft whose file gives none, and FE a tick where that is not 20. */
const MACHINES: Readonly<Record<string, readonly [name: string, total: number, rate?: number]>> = {
  bottler: ['Fluid Encapsulator', 400],
  furnace: ['Redstone Furnace', 2000],
  sawmill: ['Sawmill', 2000],
  pyrolyzer: ['Pyrolyzer', 2000, 5],
  press: ['Multiservo Press', 2400],
  smelter: ['Induction Smelter', 3200],
  pulverizer: ['Pulverizer', 4000],
  centrifuge: ['Centrifugal Separator', 4000],
  chiller: ['Blast Chiller', 4000],
  brewer: ['Alchemical Imbuer', 4000],
  refinery: ['Fractionating Still', 8000],
  insolator: ['Phytogenic Insolator', 20_000],
  crystallizer: ['Crystallizer', 20_000, 5],
  crucible: ['Magma Crucible', 40_000, 80],
};

const DYNAMOS = ['Stirling', 'Compression', 'Magmatic', 'Numismatic', 'Lapidary', 'Disenchantment', 'Gourmand'];
const DYNAMO_OUTPUT = 40;
const DIE_OR_CAST = /[_/](dies?|casts?)$/;

function ingredients(file: RecipeFile): RecipeEntry[] {
  return file.inputs(file.need('ingredient|ingredients|input|inputs'), 'mixed');
}

function totalOf(file: RecipeFile, usual?: number): number {
  return whole(Math.floor(file.whole('energy', usual) * Number(file.get('energy_mod') ?? 1)), 'energy');
}

function machineRecipe(usualTotal: number, energy = 20): RecipeFormat {
  return (file) => ({
    ticks: Math.ceil(totalOf(file, usualTotal) / energy),
    energy,
    inputs: ingredients(file).map((entry) => ('item' in entry && DIE_OR_CAST.test(entry.item) ? kept(entry) : entry)),
    outputs: file.loaded(file.need('result|results|output|outputs')).flatMap((raw) => {
      // A negative chance is one that no catalyst boosts.
      const { entries, chance = 1 } = file.weighed(raw, 'mixed');
      return withMeanYield(entries, Math.abs(chance));
    }),
    // The insolator's water is in the mod's code.
    guessed: file.type === `${MOD}:insolator`,
  });
}

const fuel: RecipeFormat = (file) => {
  const [burnt] = ingredients(file);
  const energy = totalOf(file);
  if ('item' in burnt) return { fuel: { item: burnt.item, energy } };
  return { fuel: { fluid: burnt.fluid, energy: Math.round(energy / parseFluidAmount(burnt.amount).valueOf()) } };
};

export const thermal: ModSupport = {
  id: MOD,
  caveat: `The reader for Thermal ${FROM_NOTES_ALONE}`,
  formats: {
    ...Object.fromEntries(
      Object.entries(MACHINES).map(([type, [, total, rate]]) => [type, machineRecipe(total, rate)]),
    ),
    ...Object.fromEntries(DYNAMOS.map((name) => [`${name.toLowerCase()}_fuel`, fuel])),
  },

  machines: () =>
    machinesOf(
      MOD,
      Object.entries(MACHINES).map(([type, [name]]): MachineRow => [name, type]),
      { buffer: 50_000 },
    ),

  generators: ({ fuelsOf }) =>
    generatorsOf(
      MOD,
      DYNAMOS.map(
        (name): GeneratorRow => [
          `${name} Dynamo`,
          DYNAMO_OUTPUT,
          {
            fuels: fuelsOf(`${MOD}:${name.toLowerCase()}_fuel`),
            ...(name === 'Stirling' && { energyPerBurnTick: 10 }),
          },
        ],
      ),
    ),
};
