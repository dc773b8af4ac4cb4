import { ENERGY_UNITS } from '../../base/energy-unit.ts';
import { wordsFromId } from '../../base/id.ts';
import type { GeneratorFuel, GeneratorType, Upgrade } from '../../model/catalog/machine-type.ts';
import { buckets, kept, times } from '../formats/amounts.ts';
import type { RecipeBody, RecipeFormat } from '../formats/format.ts';
import { HANDWORK_TICKS } from '../formats/format.ts';
import type { RecipeFile } from '../formats/recipe-file.ts';
import { listed, namespaceOf, record } from '../json.ts';
import type { GeneratorRow, MachineRow, ModContext, ModSupport } from './mod-support.ts';
import { generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'modern_industrialization';
const STEAM = `${MOD}:steam`;
const { EU } = ENERGY_UNITS;

function stacks(file: RecipeFile): Pick<RecipeBody, 'inputs' | 'outputs'> {
  return {
    inputs: [...file.inputs(file.get('item_inputs')), ...file.inputs(file.get('fluid_inputs'), 'fluid')],
    outputs: [...file.outputs(file.get('item_outputs')), ...file.outputs(file.get('fluid_outputs'), 'fluid')],
  };
}

/** The recipe names no unit, so that a plain machine takes `eu` as it stands. The mod's own machines convert it. */
const machineRecipe: RecipeFormat = (file) => {
  const conditions = listed(file.get('process_conditions')).map((each) =>
    wordsFromId(String(record(each, 'A condition').type ?? 'custom')).toLowerCase(),
  );
  return {
    ticks: file.whole('duration'),
    energy: file.whole('eu'),
    note: conditions.length > 0 ? `It runs only in some places (${conditions.join(', ')}).` : undefined,
    ...stacks(file),
  };
};

const forgeHammer: RecipeFormat = (file) => {
  // Up to 1.20.1 it has a machine's keys, with the wear on the hammer as `eu`.
  const isOld = file.has('item_inputs');
  const wear = file.whole('damage|eu', 0, 0);
  file.ignore('duration');
  const { inputs, outputs } = isOld
    ? stacks(file)
    : {
        inputs: [times(file.input(file.need('ingredient')), file.whole('count', 1))],
        outputs: file.outputs(file.need('result')),
      };
  const needsHammer = wear > 0 && file.type === `${MOD}:forge_hammer`;
  const hammer = needsHammer ? [kept({ item: `#${MOD}:forge_hammer_tools` })] : [];
  return { ticks: HANDWORK_TICKS, inputs: [...inputs, ...hammer], outputs };
};

const BRONZE_AND_UP = /:(compressor|cutting_machine|furnace|macerator|mixer)$/;
const STEEL_AND_UP = /:(packer|unpacker|wiremill)$/;
const STEAM_MULTIBLOCKS = /:(blast_furnace|coke_oven|quarry)$/;
const MULTIBLOCKS =
  /:(blast_furnace|quarry|distillation_tower|fusion_reactor|heat_exchanger|implosion_compressor|oil_drilling_rig|pressurizer|vacuum_freezer)$/;

function tiersOf(type: string, upgrades: readonly Upgrade[]): MachineRow[] {
  const name = wordsFromId(type);
  const isFurnace = type === `${MOD}:furnace`;
  const runs = isFurnace ? 'minecraft:smelting' : type;
  const common = isFurnace ? { energy: 2 } : {};
  const steam = (tier: string, rate: number, title = `${tier} ${name}`): MachineRow => [
    title,
    runs,
    { ...common, tier, rate, topRate: rate, steam: STEAM },
  ];
  const rows: MachineRow[] = [];
  if (STEAM_MULTIBLOCKS.test(type)) {
    // Steel hatches make a steam multiblock a steel machine.
    const title = name === 'Coke Oven' ? name : `Steam ${name}`;
    rows.push(steam('Bronze', 2, title), steam('Steel', 4, `${title}, Steel Hatches`));
  }
  if (BRONZE_AND_UP.test(type)) rows.push(steam('Bronze', 2));
  if (BRONZE_AND_UP.test(type) || STEEL_AND_UP.test(type)) rows.push(steam('Steel', 4));
  if (name === 'Coke Oven') return rows;
  const topRate = MULTIBLOCKS.test(type) ? 128 : 32;
  const electric = { ...common, tier: 'Electric', rate: 8, topRate, ...(upgrades.length > 0 && { upgrades }) };
  return [...rows, [rows.length > 0 ? `Electric ${name}` : name, runs, electric]];
}

const fluidFuels = ({ dataMap }: ModContext): GeneratorFuel[] => {
  const mapped = dataMap('fluid/fluid_fuels', 'eu_per_mb');
  // Before 1.20.4 the mod has them in code.
  const inCode = Object.entries({ diesel: 400, boosted_diesel: 800, creosote: 160 });
  const fuels = mapped.size > 0 ? [...mapped] : inCode.map(([id, eu]) => [`${MOD}:${id}`, eu] as const);
  return fuels.map(([fluid, eu]) => ({ fluid, energy: eu * 1000 * EU }));
};

/** A millibucket of steam is worth 1 EU, or 8 at high pressure, and one of water makes 16. */
function boiler(name: string, eu: number, rest: Partial<GeneratorType>, isHighPressure = false): GeneratorRow {
  const steam = isHighPressure ? eu / 8 : eu;
  const boils = {
    water: isHighPressure ? `${MOD}:high_pressure_water` : 'minecraft:water',
    waterRate: buckets(steam / 16),
    steam: isHighPressure ? `${MOD}:high_pressure_steam` : STEAM,
    steamRate: buckets(steam),
  };
  return [name, eu * EU, { ...rest, boils, note: 'It is taken as warmed up.' }];
}

export const modernIndustrialization: ModSupport = {
  id: MOD,
  formats: { forge_hammer: forgeHammer, forge_hammer_hammer: forgeHammer, forge_hammer_saw: forgeHammer },
  anyType: machineRecipe,

  machines({ types, dataMap, nameOf }) {
    const upgrades = [...dataMap('item/machine_upgrades', 'extraMaxEu')]
      .map(([id, topRate]) => ({ id, name: nameOf(id) ?? wordsFromId(id), most: 64, topRate }))
      .sort((a, b) => a.topRate - b.topRate);
    const own = types.filter((type) => namespaceOf(type) === MOD && !type.includes('forge_hammer'));
    const rows = [...new Set([...own, `${MOD}:furnace`])].flatMap((type) => tiersOf(type, upgrades));
    return machinesOf(MOD, rows, { energyUnit: 'EU' });
  },

  generators(context) {
    const fuels = fluidFuels(context);
    const steam = [{ fluid: STEAM, energy: 1000 * EU }];
    const small = { energyPerBurnTick: 20 * EU };
    const large = { energyPerBurnTick: 40 * EU, fuels: fuels.map((fuel) => ({ ...fuel, energy: 2 * fuel.energy })) };
    return generatorsOf(MOD, [
      boiler('Bronze Boiler', 8, small),
      boiler('Steel Boiler', 16, small),
      boiler('Large Steam Boiler', 256, large),
      boiler('Advanced Large Steam Boiler', 1024, large),
      boiler('High Pressure Large Steam Boiler', 2048, large, true),
      boiler('High Pressure Advanced Large Steam Boiler', 8192, large, true),
      ['LV Steam Turbine', 32 * EU, { fuels: steam }],
      ['MV Steam Turbine', 128 * EU, { fuels: steam }],
      ['HV Steam Turbine', 512 * EU, { fuels: steam }],
      [
        'Large Steam Turbine',
        16_384 * EU,
        { fuels: [...steam, { fluid: `${MOD}:high_pressure_steam`, energy: 8000 * EU }] },
      ],
      ['LV Diesel Generator', 64 * EU, { fuels }],
      ['MV Diesel Generator', 256 * EU, { fuels }],
      ['HV Diesel Generator', 1024 * EU, { fuels }],
      ['Large Diesel Generator', 16_384 * EU, { fuels }],
    ]);
  },

  fluidFuels,
};
