import { type Fields, field } from '../../../../core/kinds/api/field.ts';
import type { Catalog } from '../../../../core/model/catalog/catalog.ts';
import type { CatalogData } from '../../../../core/model/catalog/catalog-data.ts';
import type { Settings } from '../../../../core/model/scenario.ts';

interface CatalogPage {
  readonly title: string;
  readonly noun: string;
  readonly about: string;
  readonly blank?: Settings;
  /** A field is a plain text where the file's own rule is to read it. */
  fields(draft: Settings, catalog: Catalog): Fields;
}

const NAME = field.text('Name', {});
const ID = field.text('Id', { absent: 'from the name', help: 'Nodes and recipes refer to it by this.' });

export const CATALOG_PAGES: Record<keyof CatalogData, CatalogPage> = {
  recipes: {
    title: 'Recipes',
    noun: 'recipe',
    about: 'What machines and furnaces make. To copy a built-in recipe, pick it on a machine and choose Copy.',
    blank: { ticks: 100, inputs: [], outputs: [] },
    fields: (_, catalog) => ({
      name: NAME,
      ticks: field.whole('Time', { min: 1, unit: 'ticks', required: true }),
      energy: field.whole('Energy', { default: 0, unit: 'E/t' }),
      type: field.choice(
        'Runs in',
        Object.fromEntries([
          ['tickworks:machine', 'Machines only'],
          ...catalog.furnaceTypes.map(({ id, name = id, cooks = 'minecraft:smelting' }) => [cooks, name]),
        ]),
        { default: 'tickworks:machine', help: 'A furnace cooks only recipes of one item into one item.' },
      ),
    }),
  },
  items: {
    title: 'Items',
    noun: 'item',
    about: 'New items, or changes to built-in ones by their id.',
    fields: () => ({
      name: NAME,
      id: ID,
      stackSize: field.whole('Stack size', { min: 1, absent: '64' }),
      energyCapacity: field.whole('Holds energy', { min: 1, unit: 'E', absent: 'none', help: 'Makes it a battery.' }),
      fluidCapacity: field.fluidAmount('Holds fluid', { absent: 'none', help: 'Makes it a portable tank.' }),
    }),
  },
  fluids: {
    title: 'Fluids',
    noun: 'fluid',
    about: 'New fluids, or changes to built-in ones by their id.',
    fields: () => ({
      name: NAME,
      id: ID,
      colour: field.text('Colour', { absent: 'such as #3f8cf4' }),
      temperature: field.number('Temperature', { min: 0, unit: 'K', absent: '300 K' }),
      fuelEnergy: field.whole('Energy from a bucket', { unit: 'E', absent: 'none', help: 'In a thermal generator.' }),
    }),
  },
  fuels: {
    title: 'Fuels',
    noun: 'fuel',
    about: 'What burns, and for how long. A time of 0 takes a built-in fuel away.',
    blank: { burnTime: 200 },
    fields: () => ({
      item: field.item('Item', { required: true }),
      burnTime: field.whole('Burn time', { unit: 'ticks', required: true }),
      remainder: field.item('Leaves', { absent: 'nothing' }),
    }),
  },
  tags: {
    title: 'Tags',
    noun: 'tag',
    about: 'Named sets of items or fluids, for filters and recipe inputs.',
    fields: ({ of }) => ({
      id: field.text('Id', { required: true, absent: 'such as custom:ores' }),
      of: field.choice('Of', { item: 'Items', fluid: 'Fluids' }, { default: 'item' }),
      values: field.filter('Members', { of: of === 'fluid' ? 'fluid' : 'item', absent: 'Add…' }),
      replace: field.flag('Only these', {
        default: false,
        help: 'Leaves out the members that are built in or in a pack.',
      }),
    }),
  },
  containers: {
    title: 'Containers',
    noun: 'container',
    about: 'Pairs of an empty and a full item, for fillers and emptiers.',
    blank: { amount: 1 },
    fields: () => ({
      empty: field.item('Empty', { required: true }),
      full: field.item('Full', { required: true, help: 'For a tag or any fluid, type an id with {path} in it.' }),
      fluid: field.text('Fluid', { absent: 'any fluid', help: 'An id such as water, or # and a tag.' }),
      amount: field.fluidAmount('Amount', { required: true }),
    }),
  },
  fluidProperties: {
    title: 'Fluid properties',
    noun: 'property',
    about: 'Values that travel with a fluid, as temperature does.',
    blank: { default: 0, merge: 'average' },
    fields: () => ({
      name: NAME,
      id: ID,
      unit: field.text('Unit', { absent: 'none' }),
      default: field.text('Default', { required: true, help: 'A number, or true or false.' }),
      merge: field.choice(
        'On mixing',
        { average: 'Average by amount', min: 'The least', max: 'The greatest' },
        { default: 'average' },
      ),
    }),
  },
  furnaceTypes: {
    title: 'Fuel-burning machines',
    noun: 'machine',
    about: 'Each is a Variant of the furnace, with recipes of its own and a heat port.',
    fields: () => ({
      name: NAME,
      id: ID,
      burn: field.whole('Heat used', { default: 1, min: 1, unit: 'heat/t' }),
      cooks: field.text('Recipe type', { absent: 'its own', help: 'With smelting, it cooks what a furnace does.' }),
    }),
  },
  machineTypes: {
    title: 'Named machines',
    noun: 'machine',
    about: 'A mod’s machine at one tier. A Machine node can be set to any that runs its recipe.',
    blank: { runs: ['tickworks:machine'] },
    fields: () => ({
      name: NAME,
      id: ID,
      tier: field.text('Tier', { absent: 'none' }),
      runs: field.list('Recipe types', field.text('Type', {}), {
        help: 'A recipe of your own has the type tickworks:machine.',
      }),
      lanes: field.whole('Lanes', { default: 1, min: 1, help: 'Crafts that it works on side by side.' }),
      buffer: field.whole('Buffer', { absent: 'the node’s own' }),
      rate: field.whole('Rate', {
        min: 1,
        absent: 'the recipe’s',
        help: 'It pays a recipe’s total at this much a tick.',
      }),
      topRate: field.whole('Top rate', {
        min: 1,
        absent: 'none',
        help: 'It overclocks up to this while it is kept busy.',
      }),
      steam: field.fluid('Runs on steam', { absent: 'no' }),
      stress: field.number('Stress for each rpm', { min: 0, absent: 'none', help: 'With one, it runs on rotation.' }),
    }),
  },
  generatorTypes: {
    title: 'Named generators',
    noun: 'generator',
    about: 'A mod’s generator or boiler, with its own fuels. Each is in the library.',
    blank: { output: 10 },
    fields: () => ({
      name: NAME,
      id: ID,
      output: field.whole('Output', { min: 1, unit: 'E/t', required: true }),
      buffer: field.whole('Buffer', { unit: 'E', absent: 'automatic' }),
      energyPerBurnTick: field.number('From a tick of furnace fuel', { min: 0, unit: 'E', absent: 'burns none' }),
      fuels: field.list(
        'Its own fuels',
        field.record('Fuel', {
          energy: field.whole('Energy in an item or a bucket', { min: 1, unit: 'E', required: true }),
          item: field.item('Item', { absent: 'none' }),
          fluid: field.fluid('Or fluid', { absent: 'none' }),
        }),
      ),
      daylight: field.flag('Works only by day', { default: false }),
    }),
  },
  heatBlacklist: {
    title: 'Heat blacklist',
    noun: 'entry',
    about: 'What is switched on here has no heat port, and burns only its own fuel.',
    fields: () => ({}),
  },
};
