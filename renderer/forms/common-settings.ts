import { type Field, type Fields, fieldFor } from '../../core/kinds/api/field.ts';
import type { Settings } from '../../core/model/scenario.ts';
import { MIXED } from './field-props.ts';

/** A node's or a link's settings, with what describes them. */
export interface Configured {
  readonly fields: Fields;
  readonly values: Settings;
}

export interface CommonSetting {
  readonly key: string;
  readonly field: Field;
  /** `undefined` where all leave it at its default, and `MIXED` where they differ. */
  readonly value: unknown;
}

function fieldOf({ fields, values }: Configured, key: string): Field | undefined {
  return Object.hasOwn(fields, key) ? fieldFor(fields[key], values.carries ?? fields.carries?.default) : undefined;
}

/** A tank's capacity and a battery's share a key, but not a meaning. */
function meaningOf({ label, help, advanced, absent, default: usual, ...shape }: Field): string {
  return JSON.stringify(shape);
}

function commonSetting(all: readonly Configured[], key: string): CommonSetting | undefined {
  const field = fieldOf(all[0], key);
  if (!field) return undefined;
  const alike = new Set([field]);
  const first = all[0].values[key] ?? field.default;
  const firstText = JSON.stringify(first);
  let differs = false;
  let given = false;
  for (const each of all) {
    const own = fieldOf(each, key);
    if (!own || !(alike.has(own) || meaningOf(own) === meaningOf(field))) return undefined;
    alike.add(own);
    const value = each.values[key] ?? own.default;
    differs ||= value !== first && JSON.stringify(value) !== firstText;
    given ||= each.values[key] !== undefined;
  }
  return { key, field, value: differs ? MIXED : given ? first : undefined };
}

/** The settings that all of these have, in the first one's order. */
export function commonSettings(all: readonly Configured[]): CommonSetting[] {
  return Object.keys(all[0]?.fields ?? {}).flatMap((key) => commonSetting(all, key) ?? []);
}
