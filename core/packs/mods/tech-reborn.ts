import { wordsFromId } from '../../base/id.ts';
import { isRecord } from '../../base/plain-data.ts';
import { DROPLETS_PER_BUCKET } from '../../base/units.ts';
import type { FluidEntry } from '../../model/catalog/catalog-data.ts';
import { buckets } from '../formats/amounts.ts';
import { crafting, craftingBody } from '../formats/crafting.ts';
import type { RecipeBody, RecipeFormat } from '../formats/format.ts';
import { leftOut } from '../formats/format.ts';
import { RecipeFile } from '../formats/recipe-file.ts';
import { isData } from '../formats/stacks.ts';
import { idOf, namespaceOf, record } from '../json.ts';
import { Skip } from '../pack.ts';
import type { GeneratorRow, MachineRow, ModSupport } from './mod-support.ts';
import { generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'techreborn';

/** How many of each unit make a bucket. A bare number is in mB. */
const PER_BUCKET = new Map([
  ['buckets', 1],
  ['droplets', DROPLETS_PER_BUCKET],
  ['value', DROPLETS_PER_BUCKET],
]);

function fluidId(raw: unknown, file: RecipeFile): string {
  if (isRecord(raw) && isData(raw.components)) throw new Skip('Data on a fluid is not modelled.');
  return file.context.liquid(idOf(isRecord(raw) ? raw.fluid : raw));
}

function tank(file: RecipeFile): FluidEntry {
  const json = record(file.get('tank|fluid'), 'The tank');
  const fluid = fluidId(json.fluid, file);
  if (file.has('tank') && !isRecord(json.amount)) return { fluid, amount: buckets(json.amount) };

  const [[unit, amount] = [''], ...more] = isRecord(json.amount) ? Object.entries(json.amount) : [];
  const perBucket = PER_BUCKET.get(unit);
  if (!perBucket || more.length > 0) throw new Skip('The unit of the tank’s amount is not clear.');
  return { fluid, amount: buckets(amount, perBucket) };
}

function machineRecipe(file: RecipeFile): RecipeBody {
  const tanks = file.has('tank|fluid') ? [tank(file)] : [];
  const fillsTank = file.type === `${MOD}:fluid_replicator`;
  if (tanks.length > 0 && !fillsTank && !/:industrial_(grinder|sawmill)$/.test(file.type)) {
    throw new Skip('It is not clear whether this machine fills or drains its tank.');
  }
  // It says what the blast furnace must be built of, and is not used up.
  file.ignore('heat');
  return {
    ticks: file.whole('time'),
    energy: file.whole('power', undefined, 0),
    inputs: [...file.inputs(file.get('ingredients')), ...(fillsTank ? [] : tanks)],
    outputs: [...file.outputs(file.get('outputs|results')), ...(fillsTank ? tanks : [])],
  };
}

const rollingMachine: RecipeFormat = (file) => {
  const shaped = file.get('shaped');
  const grid = shaped === undefined ? file : new RecipeFile(record(shaped, '"shaped"'), file.type, file.context);
  file.ignore('ingredients|results|outputs');
  // Older versions keep the time and the energy in the mod's settings.
  return { ...craftingBody(grid), ticks: file.whole('time', 250), energy: file.whole('power', 5) };
};

const fluidFuel: RecipeFormat = (file) => ({
  fuel: { fluid: fluidId(file.need('fluid'), file), energy: file.whole('power') * 1000 },
});

/** By recipe type. The fuels, in thousands of E a bucket, are for versions that have them in code. */
const FLUID_GENERATORS: Readonly<Record<string, readonly [string, number, number, Record<string, number>]>> = {
  thermal_generator: ['Thermal Generator', 16, 1_000_000, { 'minecraft:lava': 60 }],
  diesel_generator: [
    'Diesel Generator',
    20,
    10_000,
    { nitrofuel: 24, nitrocoal_fuel: 48, diesel: 128, nitro_diesel: 400 },
  ],
  semi_fluid_generator: ['Semifluid Generator', 8, 1_000_000, { biofuel: 6, oil: 16, sodium: 30, lithium: 60 }],
  gas_generator: ['Gas Turbine', 16, 1_000_000, { hydrogen: 15, methane: 45 }],
  plasma_generator: ['Plasma Generator', 400, 1_000_000, { heliumplasma: 8192 }],
};

export const techReborn: ModSupport = {
  id: MOD,
  formats: {
    ...Object.fromEntries(Object.keys(FLUID_GENERATORS).map((type) => [type, fluidFuel])),
    'reborncore:padded': crafting,
    rolling_machine: rollingMachine,
    scrapbox: (file) => ({ draw: machineRecipe(file) }),
    fusion_reactor: leftOut('A fusion reactor’s start-up energy and output are not modelled.'),
    recycler: leftOut('The recycler takes any item, by a rule that is not in the pack.'),
  },
  anyType: machineRecipe,

  machines: ({ types, nameOf }) =>
    machinesOf(MOD, [
      ...types
        .filter((type) => namespaceOf(type) === MOD)
        .map((type): MachineRow => [nameOf(type) ?? wordsFromId(type), type, { id: type }]),
      ['Electric Furnace', 'minecraft:smelting', { energy: 1 }],
    ]),

  generators: ({ fuelsOf }) =>
    generatorsOf(MOD, [
      ['Solid Fuel Generator', 10, { buffer: 10_000, energyPerBurnTick: 2.5 }],
      ...Object.entries(FLUID_GENERATORS).map(([type, [name, output, buffer, inCode]]): GeneratorRow => {
        const inPack = fuelsOf(`${MOD}:${type}`);
        const usual = Object.entries(inCode).map(([id, thousands]) => ({
          fluid: id.includes(':') ? id : `${MOD}:${id}`,
          energy: thousands * 1000,
        }));
        return [name, output, { buffer, fuels: inPack.length > 0 ? inPack : usual }];
      }),
      ['Wind Mill', 2, { buffer: 10_000 }],
      ['Dragon Egg Siphon', 4],
    ]),

  fluidFuels: ({ fuelsOf }) => Object.keys(FLUID_GENERATORS).flatMap((type) => fuelsOf(`${MOD}:${type}`)),
};
