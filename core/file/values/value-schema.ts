import { z } from 'zod';
import type { Field } from '../../kinds/api/field.ts';
import type { FileField } from './file-field.ts';

const MOST = Number.MAX_SAFE_INTEGER;

export const ID_SCHEMA = z.string().regex(/\S/);

function inRange(base: z.ZodNumber, min: number, max: number): z.ZodType {
  return base
    .min(min, { error: ({ input }) => `${input} is too small; the least is ${min}.` })
    .max(max, { error: ({ input }) => `${input} is too large; the most is ${max}.` });
}

function build(described: Field): z.ZodType {
  switch (described.type) {
    case 'flag':
      return z.boolean();
    case 'whole':
      return inRange(z.int(), described.min ?? 0, described.max ?? MOST);
    case 'number':
      return inRange(z.number(), described.min ?? -MOST, described.max ?? MOST);
    case 'fluidAmount':
      return z.union([z.number().min(0), z.string().regex(/^[\s(+]*\.?\d/)]);
    case 'text':
      return z.string();
    case 'choice':
      return z.enum(described.choices.map(({ value }) => value));
    case 'filter':
      return z.array(ID_SCHEMA);
    case 'fluidProperties':
      return z.record(z.string(), z.union([z.number(), z.boolean()]));
    default:
      return ID_SCHEMA;
  }
}

const SCHEMAS = new WeakMap<Field, z.ZodType>();

/** The clean form of a field that is neither a list nor a record: what a save writes and the JSON Schema allows. */
export function valueSchema(described: FileField): z.ZodType {
  let schema = described.schema ?? SCHEMAS.get(described);
  if (!schema) {
    schema = build(described);
    SCHEMAS.set(described, schema);
  }
  return schema;
}
