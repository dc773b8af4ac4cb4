import { z } from 'zod';
import { MEDIA } from '../../base/medium.ts';
import type { Entries } from '../../base/plain-data.ts';
import type { Field, Fields } from '../../kinds/api/field.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import { SECTIONS } from '../sections/index.ts';
import { NODE } from '../sections/nodes.ts';
import { FORMAT_VERSION } from '../text/migrations.ts';
import type { FileField } from '../values/file-field.ts';
import { valueSchema } from '../values/value-schema.ts';

function when(key: string, value: string, isUsual: boolean, properties: Entries): Entries {
  const condition = { properties: { [key]: { const: value } }, ...(!isUsual && { required: [key] }) };
  // biome-ignore lint/suspicious/noThenProperty: the keyword is JSON Schema's.
  return { if: condition, then: { properties } };
}

class SchemaWriter {
  /** Lists and records, each written once however many kinds share it. */
  readonly definitions: Entries = {};
  private readonly names = new Map<Field, string>();

  constructor(private readonly registry: Registry) {}

  record(fields: Fields): Entries {
    const entries = Object.entries<FileField>(fields);
    const varying = entries.flatMap(([key, each]) => (each.type === 'perMedium' ? [{ key, cases: each.cases }] : []));
    const byMedium = MEDIA.map((medium) => {
      const properties = varying.map(({ key, cases }) => [key, cases[medium] ? this.field(key, cases[medium]) : false]);
      return when('carries', medium, fields.carries?.default === medium, Object.fromEntries(properties));
    });
    const required = entries.filter(([, each]) => each.required).map(([key]) => key);
    return {
      type: 'object',
      properties: Object.fromEntries(entries.map(([key, each]) => [key, this.field(key, each)])),
      ...(required.length > 0 && { required }),
      additionalProperties: false,
      ...(varying.length > 0 && { allOf: byMedium }),
    };
  }

  private field(key: string, described: FileField): Entries {
    const { label, help, absent } = described;
    const unit = 'unit' in described ? described.unit : undefined;
    const description = [`${label}${unit ? ` (${unit})` : ''}.`, help, absent && `Left out: ${absent}.`];
    const notes = { description: description.filter(Boolean).join(' '), default: described.default };
    if (described.by || described.type === 'perMedium') return notes;
    if (described.type === 'record' || described.type === 'list') return { ...notes, ...this.shared(key, described) };
    const { $schema: _dialect, ...shape } = z.toJSONSchema(valueSchema(described));
    return { ...notes, ...shape };
  }

  private shared(key: string, described: FileField & { type: 'record' | 'list' }): Entries {
    let name = this.names.get(described);
    if (name === undefined) {
      name = key;
      for (let number = 2; name in this.definitions; number++) name = `${key}${number}`;
      this.names.set(described, name);
      this.definitions[name] = {};
      this.definitions[name] =
        described.type === 'list'
          ? { type: 'array', items: this.field(`${name}Entry`, described.of), maxItems: described.max }
          : { ...this.record(described.fields), ...described.schemaRules, ...(described === NODE && this.kinds()) };
    }
    return { $ref: `#/$defs/${name}` };
  }

  private kinds(): Entries {
    const { kinds } = this.registry;
    const known = { properties: { kind: { enum: kinds.map(({ id }) => id) } } };
    const settings = kinds.map(({ id, fields }) => when('kind', id, false, { settings: this.record(fields) }));
    return { allOf: [known, ...settings] };
  }
}

/** The clean form of a scenario file, for editors to complete and check. The reader forgives more, and checks more. */
export function jsonSchema(registry: Registry): Entries {
  const writer = new SchemaWriter(registry);
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `Tickworks scenario, format version ${FORMAT_VERSION}`,
    ...writer.record(SECTIONS),
    $defs: writer.definitions,
  };
}
