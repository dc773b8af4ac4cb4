import type { z } from 'zod';
import type { Entries } from '../../base/plain-data.ts';
import { type Field, type Fields, field } from '../../kinds/api/field.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import type { ReadContext } from './read-context.ts';

/** What the parts of a file need beyond what a node's settings do. */
export interface Hooks {
  /** Reads the value in place of the rule for the field's type. Undefined after reporting a mistake. */
  read?(raw: unknown, reading: ReadContext): unknown;
  /** The clean form of what `read` takes, for the JSON Schema. */
  readonly schema?: z.ZodType;
  /** The field that stands here, given the keys before it. Undefined if a mistake in those leaves that open. */
  by?(siblings: Readonly<Entries>, registry: Registry): Field | undefined;
  /** Rules for a list or an object as a whole. It may be in `reading.unsound`, and then lacks the bad values. */
  finish?(value: never, reading: ReadContext): unknown;
  /** Rules that the JSON Schema has beyond the keys one by one. */
  readonly schemaRules?: Readonly<Entries>;
  /** A list that is empty, rather than absent, when the file leaves it out. */
  readonly always?: boolean;
}

/** A part of the file. Reading, writing and the JSON Schema all follow from it. */
export type FileField = Field & Hooks;

export function hooked(described: Field, hooks: Hooks): FileField {
  return { ...described, ...hooks };
}

export function required(described: FileField): FileField {
  return { ...described, required: true };
}

/** A list of objects. */
export function listOf(label: string, fields: Fields, hooks: Hooks = {}): FileField {
  return field.list(label, hooked(field.record(label, fields), hooks));
}

export function oneOf(label: string, values: readonly string[]): Field {
  return { type: 'choice', label, choices: values.map((value) => ({ value, label: value })) };
}
