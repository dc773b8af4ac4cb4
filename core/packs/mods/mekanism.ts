import { ENERGY_UNITS } from '../../base/energy-unit.ts';
import type { GeneratorFuel, Upgrade } from '../../model/catalog/machine-type.ts';
import { times, withMeanYield } from '../formats/amounts.ts';
import { crafting } from '../formats/crafting.ts';
import type { RecipeFormat } from '../formats/format.ts';
import { leftOut, NOT_A_MACHINE } from '../formats/format.ts';
import type { Layout } from '../formats/layout.ts';
import { laidOut, readLayout } from '../formats/layout.ts';
import type { MachineRow, ModSupport } from './mod-support.ts';
import { factorsUpTo, generatorsOf, machinesOf } from './mod-support.ts';

const MOD = 'mekanism';
const { J } = ENERGY_UNITS;

const CHEMICAL_IN = 'chemical_input|gas_input|slurry_input|infusion_input';
const ITEM_TO_ITEM = { inputs: { input: 'item' }, outputs: { output: 'item' } } as const;
const ITEM_TO_CHEMICAL = { inputs: { input: 'item' }, outputs: { output: 'chemical' } } as const;
const CHEMICAL_TO_CHEMICAL = { inputs: { input: 'chemical' }, outputs: { output: 'chemical' } } as const;
const INFUSED = { inputs: { item_input: 'item', [CHEMICAL_IN]: 'chemical' }, outputs: { output: 'item' } } as const;
const MIXED = { inputs: { left_input: 'chemical', right_input: 'chemical' }, outputs: { output: 'chemical' } } as const;
const SAWN = { inputs: { input: 'item' }, outputs: { 'main_output?': 'item' } } as const;
const COMBINED = { inputs: { main_input: 'item', extra_input: 'item' }, outputs: { output: 'item' } } as const;
const CRYSTALLIZED = { inputs: { input: 'chemical' }, outputs: { output: 'item' }, ignored: 'chemical_type' } as const;
const WASHED = {
  inputs: { [CHEMICAL_IN]: 'chemical', fluid_input: 'fluid' },
  outputs: { output: 'chemical' },
} as const;
const SEPARATED = {
  inputs: { input: 'fluid' },
  outputs: { 'left_chemical_output|left_gas_output': 'chemical', 'right_chemical_output|right_gas_output': 'chemical' },
} as const;
const REACTED = {
  inputs: { item_input: 'item', fluid_input: 'fluid', [CHEMICAL_IN]: 'chemical' },
  outputs: { 'item_output?': 'item', 'chemical_output|gas_output?': 'chemical' },
} as const;
const EVAPORATED = {
  inputs: { input: 'fluid' },
  outputs: { output: 'fluid' },
  note: 'Its speed follows the plant’s temperature. One batch a tick is taken.',
} as const;

/** The machine, where its keys are, ticks, J a tick and the buffer. A `factory` is named by that word. */
type Row = readonly [
  name: string,
  layout: Layout,
  ticks: Layout['ticks'],
  energy: number,
  buffer: number,
  factory?: string,
];

const TYPES: Readonly<Record<string, Row>> = {
  smelting: ['Energized Smelter', ITEM_TO_ITEM, 200, 50, 20_000, 'Smelting'],
  enriching: ['Enrichment Chamber', ITEM_TO_ITEM, 200, 50, 20_000, 'Enriching'],
  crushing: ['Crusher', ITEM_TO_ITEM, 200, 50, 20_000, 'Crushing'],
  sawing: ['Precision Sawmill', SAWN, 200, 50, 20_000, 'Sawing'],
  combining: ['Combiner', COMBINED, 200, 50, 40_000, 'Combining'],
  metallurgic_infusing: ['Metallurgic Infuser', INFUSED, 200, 50, 20_000, 'Infusing'],
  painting: ['Painting Machine', INFUSED, 200, 100, 40_000],
  compressing: ['Osmium Compressor', INFUSED, 200, 100, 80_000, 'Compressing'],
  purifying: ['Purification Chamber', INFUSED, 200, 200, 80_000, 'Purifying'],
  injecting: ['Chemical Injection Chamber', INFUSED, 200, 400, 160_000, 'Injecting'],
  dissolution: ['Chemical Dissolution Chamber', { ...INFUSED, outputs: { output: 'chemical' } }, 100, 400, 160_000],
  nucleosynthesizing: ['Antiprotonic Nucleosynthesizer', INFUSED, ['duration'], 100_000, 1_000_000_000],
  oxidizing: ['Chemical Oxidizer', ITEM_TO_CHEMICAL, 100, 200, 80_000],
  pigment_extracting: ['Pigment Extractor', ITEM_TO_CHEMICAL, 100, 200, 40_000],
  crystallizing: ['Chemical Crystallizer', CRYSTALLIZED, 200, 400, 160_000],
  reaction: ['Pressurized Reaction Chamber', REACTED, ['duration'], 5, 2000],
  washing: ['Chemical Washer', WASHED, 1, 200, 80_000],
  chemical_infusing: ['Chemical Infuser', MIXED, 1, 200, 80_000],
  pigment_mixing: ['Pigment Mixer', MIXED, 1, 200, 80_000],
  centrifuging: ['Isotopic Centrifuge', CHEMICAL_TO_CHEMICAL, 1, 200, 80_000],
  separating: ['Electrolytic Separator', SEPARATED, 1, 400, 160_000],
  rotary: ['Rotary Condensentrator', { inputs: {}, outputs: {} }, 1, 50, 20_000],
};

/** In 1.20 the type decides that the chemical's amount is per tick. All but the first then draw it at random. */
const PER_TICK = ['compressing', 'purifying', 'injecting', 'dissolution'];

function machineRecipe(path: string, [, layout, ticks, usualEnergy]: Row): RecipeFormat {
  return (file) => {
    const energy = usualEnergy * file.whole('energy_multiplier', 1) + file.whole('energy_required', 0, 0);
    const body = readLayout(file, { ...layout, ticks, energy });
    const isPerTick = file.get('per_tick_usage') ?? PER_TICK.includes(path);
    const secondary = file.outputs(file.get('secondary_output'));
    return {
      ...body,
      inputs: body.inputs.map((entry) => (isPerTick && 'fluid' in entry ? times(entry, body.ticks) : entry)),
      outputs: [...body.outputs, ...withMeanYield(secondary, Number(file.get('secondary_chance') ?? 1))],
    };
  };
}

const rotary: RecipeFormat = (file) => {
  const ways: Layout[] = [
    { inputs: { fluid_input: 'fluid' }, outputs: { 'chemical_output|gas_output': 'chemical' } },
    { inputs: { [CHEMICAL_IN]: 'chemical' }, outputs: { fluid_output: 'fluid' } },
  ];
  const given = ways.filter(({ inputs }) => file.has(Object.keys(inputs)[0]));
  return { recipes: given.map((way) => readLayout(file, { ...way, ticks: 1, energy: TYPES.rotary[3] })) };
};

const conversion = laidOut({
  ...ITEM_TO_CHEMICAL,
  ticks: 1,
  note: 'It happens in the slot of the machine that uses it.',
});

const MOST_UPGRADES = 8;
/** A full set of upgrades changes a figure by ten to this power. */
const tenTo = (power: number): number[] =>
  factorsUpTo(MOST_UPGRADES, (fitted) => 10 ** ((power * fitted) / MOST_UPGRADES));

function upgradesOf(path: string, ticks: Row[2]): Upgrade[] {
  if (path === 'nucleosynthesizing') return [];
  const isRandom = PER_TICK.indexOf(path) > 0;
  const most = MOST_UPGRADES;
  const faster = ticks === 1 ? { lanes: factorsUpTo(most, (fitted) => 2 ** fitted) } : { time: tenTo(-1) };
  return [
    { id: 'speed', name: 'Speed upgrades', most, ...faster, energy: tenTo(2), ...(isRandom && { fluid: tenTo(1) }) },
    { id: 'energy', name: 'Energy upgrades', most, energy: tenTo(-1), buffer: tenTo(1) },
    ...(isRandom ? [{ id: 'chemical', name: 'Chemical upgrades', most, fluid: tenTo(-1) }] : []),
  ];
}

const FACTORY_LANES = { Basic: 3, Advanced: 5, Elite: 7, Ultimate: 9 };

function tiersOf([path, [name, , ticks, energy, buffer, factory]]: [string, Row]): MachineRow[] {
  const upgrades = upgradesOf(path, ticks);
  const isSmelter = path === 'smelting';
  const runs = isSmelter ? 'smelting minecraft:smelting' : path;
  const common = { ...(isSmelter && { energy }), ...(upgrades.length > 0 && { upgrades }) };
  const factories = Object.entries(factory ? FACTORY_LANES : {}).map(
    ([tier, lanes]): MachineRow => [
      `${tier} ${factory} Factory`,
      runs,
      { ...common, tier, lanes, buffer: (buffer / 2) * lanes },
    ],
  );
  return [[name, runs, { ...common, buffer }], ...factories];
}

const gas = (fluid: string, steps: number, perStep: number): GeneratorFuel => ({
  fluid: `${MOD}:${fluid}`,
  energy: Math.round(1000 * steps * perStep * J),
  output: Math.round(256 * perStep * J),
});

export const mekanism: ModSupport = {
  id: MOD,
  energyUnit: 'J',
  formats: {
    ...Object.fromEntries(Object.entries(TYPES).map(([path, row]) => [path, machineRecipe(path, row)])),
    rotary,
    activating: laidOut({ ...CHEMICAL_TO_CHEMICAL, ticks: 1, note: 'It needs full sun.' }),
    evaporating: laidOut({ ...EVAPORATED, ticks: 1 }),
    chemical_conversion: conversion,
    gas_conversion: conversion,
    infusion_conversion: conversion,
    mek_data: crafting,
    energy_conversion: leftOut('An item that charges a machine from its slot is not modelled.'),
    bin_insert: NOT_A_MACHINE,
    bin_extract: NOT_A_MACHINE,
    clear_configuration: NOT_A_MACHINE,
  },

  machines: () =>
    machinesOf(
      MOD,
      [
        ...Object.entries(TYPES).flatMap(tiersOf),
        ['Solar Neutron Activator', 'activating', { lanes: 64 }],
        ['Thermal Evaporation Plant', 'evaporating'],
      ],
      { energyUnit: 'J' },
    ),
};

/** A jar of its own. */
export const mekanismGenerators: ModSupport = {
  id: 'mekanismgenerators',
  formats: {},
  generators: () =>
    generatorsOf('mekanismgenerators', [
      [
        'Heat Generator',
        200 * J,
        {
          fuels: [{ fluid: 'minecraft:lava', energy: 100 * 200 * J }],
          energyPerBurnTick: J,
          note: 'This is all its heat. In the game only a part of that becomes power.',
        },
      ],
      ['Bio-Generator', 350 * J, { fuels: [{ item: `${MOD}:bio_fuel`, energy: 200 * 350 * J }] }],
      [
        'Gas-Burning Generator',
        Math.round(256 * 705 * J),
        { fuels: [gas('ethene', 40, 705), gas('hydrogen', 1, 200)], note: 'It runs as it does with a full tank.' },
      ],
      ['Solar Generator', 50 * J, { daylight: true }],
      ['Advanced Solar Generator', 300 * J, { daylight: true }],
      ['Wind Generator, Low', 60 * J],
      ['Wind Generator, Highest', 480 * J],
    ]),
};
