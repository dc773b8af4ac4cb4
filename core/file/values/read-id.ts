import { fullId } from '../../base/id.ts';
import { quote } from '../../base/problem.ts';
import { folded, suggestOrList } from '../../base/spelling.ts';
import type { ReferenceTarget } from '../../kinds/api/field.ts';
import { field } from '../../kinds/api/field.ts';
import { referable, referenced } from '../../kinds/api/references.ts';
import { type FileField, hooked } from './file-field.ts';
import type { ReadContext } from './read-context.ts';
import { readText } from './read-scalar.ts';
import { ID_SCHEMA } from './value-schema.ts';

export const TARGET_WORDS: Record<ReferenceTarget, string> = {
  recipe: 'recipe',
  furnaceType: 'furnace variant',
  machineType: 'named machine',
  generatorType: 'named generator',
  program: 'program',
};

/** An id of the user's own making, in which letter case counts. */
export function readId(raw: unknown, reading: ReadContext): string | undefined {
  const id = readText(raw, reading)?.trim().normalize();
  return id === '' ? reading.error('This cannot be empty.') : id;
}

export function idField(label: string): FileField {
  return hooked(field.text(label, {}), { read: readId, schema: ID_SCHEMA });
}

/** A full id or `#tag`. `Iron Ingot` gives `minecraft:iron_ingot`. */
export function readIdOrTag(raw: unknown, reading: ReadContext): string | undefined {
  const text = readId(raw, reading);
  if (text === undefined) return undefined;
  const id = fullId(text).replace(/\s+/g, '_').normalize();
  return /^#?[^#:,]+:[^#:,]+$/.test(id) ? id : reading.error(`${quote(raw)} is not an id such as "minecraft:coal".`);
}

export function idOrTagField(label: string): FileField {
  return hooked(field.text(label, {}), { read: readIdOrTag, schema: ID_SCHEMA });
}

export function readResource(raw: unknown, reading: ReadContext): string | undefined {
  const id = readIdOrTag(raw, reading);
  return id?.startsWith('#') ? reading.error(`${quote(raw)} is a tag, but one item or fluid is needed here.`) : id;
}

export function readFuel(raw: unknown, reading: ReadContext): string | undefined {
  const id = readResource(raw, reading);
  const { catalog } = reading;
  if (id === undefined || catalog.burnTime(id) > 0) return id;
  if (reading.isCatalogPartial) return reading.fail();
  const fuels = catalog.itemIds.filter((item) => catalog.burnTime(item) > 0);
  return reading.error(`${quote(raw)} does not burn.${reading.hint(id, fuels)}`);
}

/** The exact id, or else the only one that differs just in letter case or by its namespace. */
export function readReference(to: ReferenceTarget, raw: unknown, reading: ReadContext): string | undefined {
  const id = readId(raw, reading);
  const { catalog, registry } = reading;
  if (id === undefined || referenced(to, id, catalog, registry)) return id;
  const known = referable(to, catalog, registry).map((entry) => entry.id);
  const word = folded(id);
  const alike = known.filter((each) => folded(each) === word || folded(each).endsWith(`:${word}`));
  if (alike.length === 1) return alike[0];
  if (reading.isCatalogPartial && to !== 'program') return reading.fail();
  return reading.error(`There is no ${TARGET_WORDS[to]} ${quote(raw)}.${suggestOrList(id, known)}`);
}
