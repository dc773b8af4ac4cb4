import { type Entries, isRecord, put } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { sameWord } from '../../base/spelling.ts';
import { type Field, type Fields, field, fieldFor } from '../../kinds/api/field.ts';
import type { FileField } from './file-field.ts';
import type { ReadContext } from './read-context.ts';
import { readFuel, readId, readIdOrTag, readReference, readResource } from './read-id.ts';
import { readAmount, readChoice, readFigure, readFlag, readText } from './read-scalar.ts';

/** The clean value. After a mistake, undefined, or for a list or an object the parts that could be read. */
export function readField(described: FileField, raw: unknown, reading: ReadContext): unknown {
  const before = reading.failures;
  const value = described.read ? described.read(raw, reading) : readShape(described, raw, reading);
  if (typeof value === 'object' && reading.failures > before) reading.unsound.add(value);
  return value !== undefined && described.finish ? described.finish(value as never, reading) : value;
}

function readShape(described: Field, raw: unknown, reading: ReadContext): unknown {
  switch (described.type) {
    case 'flag':
      return readFlag(raw, reading);
    case 'whole':
    case 'number':
      return readFigure(described, raw, reading);
    case 'fluidAmount':
      return readAmount(raw, described.perTick ?? false, reading);
    case 'text':
      return readText(raw, reading);
    case 'choice':
      return readChoice(described.choices, raw, reading);
    case 'item':
      return described.role === 'fuel' ? readFuel(raw, reading) : readResource(raw, reading);
    case 'fluid':
      return readResource(raw, reading);
    case 'filter': {
      const entries = typeof raw === 'string' ? raw.split(/[,;\n]/).filter((entry) => entry.trim()) : raw;
      return readList(entries, reading, (entry) => readIdOrTag(entry, reading));
    }
    case 'reference':
      return readReference(described.to, raw, reading);
    case 'node': {
      const id = readId(raw, reading);
      if (id !== undefined) reading.mention(id);
      return id;
    }
    case 'fluidProperties':
      return readRecord(propertyFields(reading), raw, reading);
    case 'record':
      return readRecord(described.fields, raw, reading);
    case 'list':
      if (Array.isArray(raw) && raw.length > (described.max ?? Infinity)) {
        return reading.error(`This list has ${raw.length} entries; the most is ${described.max}.`);
      }
      return readList(raw, reading, (entry) => readField(described.of, entry, reading));
    case 'perMedium':
      throw new Error(`"${described.label}" depends on the medium: pick its case with fieldFor first.`);
  }
}

function propertyFields({ catalog }: ReadContext): Fields {
  return Object.fromEntries(
    catalog.fluidProperties.map(({ id, unit, default: usual }) => [
      id,
      typeof usual === 'boolean' ? field.flag(id, {}) : field.number(id, { unit }),
    ]),
  );
}

function readList(raw: unknown, reading: ReadContext, readEntry: (entry: unknown) => unknown): unknown[] | undefined {
  if (!Array.isArray(raw)) return reading.error(`A list in [ ] is needed here, not ${quote(raw)}.`);
  return raw.map((entry, index) => reading.at(index, () => readEntry(entry)));
}

/** Data that is kept without being understood must still come back the same from a save. */
function refuseInexact(value: unknown, reading: ReadContext): void {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) readText(value, reading);
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    reading.at(key, () => refuseInexact(inner, reading));
  }
}

function keep(record: Entries, key: string, value: unknown, warning: string, reading: ReadContext): void {
  reading.warn(warning, key);
  reading.at(key, () => refuseInexact(value, reading));
  // An edit can bring values that JSON lacks, such as negative zero.
  put(record, key, JSON.parse(JSON.stringify(value)));
}

/** Splits an object into the values that `fields` describes, under their proper keys, and the rest, which it keeps. */
function sortKeys(fields: Fields, raw: Entries, record: Entries, reading: ReadContext): Map<string, unknown> {
  const given = new Map<string, unknown>();
  for (const [key, value] of Object.entries(raw)) {
    if (value === undefined) continue;
    const proper = Object.hasOwn(fields, key) ? key : sameWord(key, Object.keys(fields));
    if (proper === undefined) {
      const warning = `The key ${quote(key)} is unknown; it is kept, and has no effect.`;
      keep(record, key, value, warning + reading.hint(key, Object.keys(fields)), reading);
    } else if (given.has(proper)) reading.error(`${quote(proper)} is given twice, in two spellings.`, key);
    else given.set(proper, value);
  }
  return given;
}

/** With `change`, the object holds new values for a target that carries `change.carries`, and null is a value. */
export function readRecord(
  fields: Fields,
  raw: unknown,
  reading: ReadContext,
  change?: { readonly carries: unknown },
): Entries | undefined {
  if (!isRecord(raw)) {
    const keys = Object.keys(fields).slice(0, 2).map(quote).join(' and ');
    return reading.error(`An object in { } is needed here${keys && `, with keys such as ${keys}`}, not ${quote(raw)}.`);
  }
  const record: Entries = {};
  const given = sortKeys(fields, raw, record, reading);
  const readKey = (key: string, general: FileField): void => {
    const value = given.get(key) ?? (general.always ? [] : undefined);
    if (value === undefined) {
      if (change && given.has(key)) put(record, key, null);
      else if (general.required) reading.error(`${quote(key)} is missing.`);
      return;
    }
    const carries = change?.carries ?? record.carries ?? (given.get('carries') ? undefined : fields.carries?.default);
    const described = general.by ? general.by(record, reading.registry) : fieldFor(general, carries);
    if (described) {
      const clean = reading.at(key, () => readField(described, value, reading));
      if (clean !== undefined) put(record, key, clean);
    } else if (general.by || carries === undefined) reading.fail();
    else
      keep(record, key, value, `${quote(key)} does not apply to ${carries}; it is kept, and has no effect.`, reading);
  };
  for (const key in fields) if (fields[key].type !== 'perMedium') readKey(key, fields[key]);
  for (const key in fields) if (fields[key].type === 'perMedium') readKey(key, fields[key]);
  return record;
}
