import { z } from 'zod';
import { quote } from '../../base/problem.ts';
import { field } from '../../kinds/api/field.ts';
import type { CatalogData, FluidPropertyDefinition } from '../../model/catalog/catalog-data.ts';
import { type FileField, hooked, listOf, oneOf, required } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { idField, idOrTagField, readIdOrTag } from '../values/read-id.ts';
import { readFigure, readFlag } from '../values/read-scalar.ts';
import { ID_SCHEMA } from '../values/value-schema.ts';
import { GENERATOR_TYPES, MACHINE_TYPES } from './machine-types.ts';
import { positiveAmount, RECIPES } from './recipes.ts';

const NAME = field.text('Name', {});
const ANY_NUMBER = { type: 'number', label: 'Default' } as const;

const COLOUR = hooked(field.text('Colour', {}), {
  schema: z.string().regex(/^#[0-9a-fA-F]{6}$/),
  read(raw, reading) {
    const digits = typeof raw === 'string' && /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(raw.trim().toLowerCase())?.[1];
    if (!digits) return reading.error(`${quote(raw)} is not a colour such as "#3f8cf4".`);
    return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  },
});

const TAG_ID = hooked(field.text('Tag', { required: true }), {
  schema: ID_SCHEMA,
  read: (raw, reading) => readIdOrTag(raw, reading)?.replace(/^#/, ''),
});

const PROPERTY_DEFAULT = hooked(field.text('Default', { required: true }), {
  schema: z.union([z.number(), z.boolean()]),
  read: (raw, reading) =>
    typeof raw !== 'object' && /^\s*(true|false)\s*$/i.test(String(raw))
      ? readFlag(raw, reading)
      : readFigure(ANY_NUMBER, raw, reading),
});

function finishProperty(property: FluidPropertyDefinition, reading: ReadContext): FluidPropertyDefinition {
  if (typeof property.default === 'boolean' && property.merge === 'average') {
    reading.error('A flag has no average; use "min" for all or "max" for any.', 'merge');
  }
  return property;
}

const LISTS: Record<keyof CatalogData, FileField> = {
  items: listOf('Items', {
    id: field.item('Item', { required: true }),
    name: NAME,
    stackSize: field.whole('Stack size', { min: 1, max: 1_000_000_000 }),
    energyCapacity: field.whole('Energy capacity', { unit: 'E', min: 1 }),
    fluidCapacity: positiveAmount('Fluid capacity'),
  }),
  fluids: listOf('Fluids', {
    id: field.fluid('Fluid', { required: true }),
    name: NAME,
    colour: COLOUR,
    temperature: field.number('Temperature', { unit: 'K', min: 0 }),
    fuelEnergy: field.whole('Energy from a bucket', { unit: 'E' }),
  }),
  fuels: listOf('Fuels', {
    item: required(idOrTagField('Item')),
    burnTime: field.whole('Burn time', { unit: 'ticks', required: true }),
    remainder: field.item('Leaves', {}),
  }),
  tags: listOf('Tags', {
    id: TAG_ID,
    of: oneOf('Of', ['item', 'fluid']),
    replace: field.flag('Replaces earlier members', {}),
    values: field.filter('Members', { of: 'item', required: true }),
  }),
  recipes: RECIPES,
  containers: listOf('Containers', {
    empty: field.item('Empty', { required: true }),
    full: field.item('Full', { required: true }),
    fluid: idOrTagField('Fluid'),
    amount: required(positiveAmount('Amount')),
  }),
  fluidProperties: listOf(
    'Fluid properties',
    {
      id: required(idField('Id')),
      name: NAME,
      unit: field.text('Unit', {}),
      default: PROPERTY_DEFAULT,
      merge: required(oneOf('On mixing', ['average', 'min', 'max'])),
    },
    { finish: finishProperty },
  ),
  furnaceTypes: listOf('Furnace variants', {
    id: required(idField('Id')),
    name: NAME,
    burn: field.whole('Heat per tick', { min: 1, unit: 'heat/t' }),
    cooks: field.item('Recipe type', {}),
  }),
  machineTypes: MACHINE_TYPES,
  generatorTypes: GENERATOR_TYPES,
  heatBlacklist: field.list('Kinds and furnace variants without a heat port', idField('Kind or variant')),
};

function joiningCatalog(key: string, list: FileField): FileField {
  return hooked(list, {
    finish(entries: unknown, reading: ReadContext): unknown {
      if (reading.unsound.has(entries)) reading.isCatalogPartial = true;
      else reading.addToCatalog({ [key]: entries });
      return entries;
    },
  });
}

/** What a scenario adds to the built-in catalog. */
export const CATALOG_LISTS: Readonly<Record<string, FileField>> = Object.fromEntries(
  Object.entries(LISTS).map(([key, list]) => [key, joiningCatalog(key, list)]),
);
