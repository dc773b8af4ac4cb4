import { type Entries, isRecord } from '../base/plain-data.ts';
import { quote, Refusal } from '../base/problem.ts';
import { plainBlanks } from '../file/text/blanks.ts';
import { decode } from '../file/text/decode.ts';
import { parse } from '../file/text/parse.ts';
import { type PackFile, Skip } from './pack.ts';

export function textOf({ content }: PackFile): string {
  if (typeof content === 'string') throw new Skip(content);
  try {
    return decode(content).text;
  } catch (error) {
    throw error instanceof Refusal ? new Skip('The file is damaged or is not text.') : error;
  }
}

/** The game allows comments. The parser that does so too is slower, so it comes second. */
export function jsonOf(file: PackFile): Entries {
  const text = textOf(file);
  if (text.trim() === '') throw new Skip('The file is empty.');
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    const parsed = parse(plainBlanks(text));
    const [error] = parsed.errors;
    if (error) throw new Skip(`The file is not valid JSON${error.line ? ` at line ${error.line}` : ''}.`);
    data = parsed.data;
  }
  return record(data, 'The file');
}

export function record(value: unknown, what: string): Entries {
  if (isRecord(value)) return value;
  throw new Skip(`${what} is ${value === undefined ? 'missing' : 'not an object'}.`);
}

/** Many formats take one value in place of a list of one. */
export function listed(value: unknown): readonly unknown[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** The game's numbers are 32 bits wide. */
export function whole(value: unknown, key: string, least = 1): number {
  if (value === undefined) throw new Skip(`"${key}" is missing.`);
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value < 2 ** 31) return value;
  throw new Skip(`"${key}" is not a whole number from ${least} to 2,147,483,647.`);
}

export function idOf(value: unknown): string {
  if (value === undefined) throw new Skip('An id is missing.');
  if (typeof value !== 'string') throw new Skip('An id is not text.');
  if (!/^([a-z0-9_.-]+:)?[a-z0-9_./-]+$/.test(value)) throw new Skip(`${quote(value)} is not a valid id.`);
  return value.includes(':') ? value : `minecraft:${value}`;
}

export function idOrTagOf(value: unknown): string {
  return typeof value === 'string' && value.startsWith('#') ? `#${idOf(value.slice(1))}` : idOf(value);
}

export function namespaceOf(id: string): string {
  return id.slice(0, id.indexOf(':'));
}
