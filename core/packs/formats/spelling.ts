import type { Entries } from '../../base/plain-data.ts';

const FOLDED = new Map<string, string>();

/** One spelling for `processingTime`, `processing_time` and `Processing-Time`. */
export function foldKey(key: string): string {
  let folded = FOLDED.get(key);
  if (folded === undefined) {
    folded = key.toLowerCase().replace(/[_-]/g, '');
    FOLDED.set(key, folded);
  }
  return folded;
}

/** An object's values by their folded keys, without comments. The game takes a number in quotes for that number. */
export function byFoldedKey(json: Entries): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const key in json) {
    const value = json[key];
    if (value === null || /^(_*comment|\$schema$|\/\/)/.test(key)) continue;
    values.set(foldKey(key), typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value);
  }
  return values;
}
