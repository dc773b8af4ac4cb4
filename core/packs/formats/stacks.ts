import Fraction from 'fraction.js';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import { type Entries, isRecord } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import type { ItemEntry } from '../../model/catalog/catalog-data.ts';
import { idOf, idOrTagOf, listed, onlyKeys, record, whole } from '../json.ts';
import { Skip } from '../pack.ts';

const MOST_NESTING = 8;

/** The members of each custom ingredient that only means "any of these". */
const ALTERNATIVES = new Map([
  ['fabric:any', ['ingredients']],
  ['neoforge:compound', ['children', 'ingredients']],
]);
const TYPE_KEYS = ['fabric:type', 'neoforge:ingredient_type', 'type'];

function patternsOf(raw: unknown, besides: readonly string[], depth: number): string[] {
  if (depth > MOST_NESTING) throw new Skip('An ingredient is nested too deeply.');
  if (typeof raw === 'string') return [idOrTagOf(raw)];
  if (Array.isArray(raw)) return raw.flatMap((each) => patternsOf(each, [], depth + 1));
  const json = record(raw, 'An ingredient');
  const type = TYPE_KEYS.map((key) => json[key]).find((value) => value !== undefined);
  if (type !== undefined) {
    const keys = ALTERNATIVES.get(type as string);
    if (!keys && /:(nbt|partial_nbt|components|custom_data)$/.test(quote(type).slice(0, -1))) {
      throw new Skip(`Item data (${quote(type)}) is not modelled.`);
    }
    if (!keys) throw new Skip(`The custom ingredient ${quote(type)} is not modelled.`);
    onlyKeys(json, [...TYPE_KEYS, ...keys, ...besides]);
    return patternsOf(listed(json[keys[0]] ?? json[keys[1]]), [], depth + 1);
  }
  const key = ['item', 'tag', 'ingredient'].find((each) => each in json) ?? 'item';
  onlyKeys(json, [key, ...besides]);
  if (key === 'ingredient') return patternsOf(json.ingredient, [], depth + 1);
  return [key === 'tag' ? `#${idOf(json.tag)}` : idOf(json.item)];
}

/** An ingredient of any generation: an id, `#tag`, `{ item }`, `{ tag }` or a list. The caller reads `besides`. */
export function ingredient(raw: unknown, count = 1, besides: readonly string[] = []): ItemEntry {
  const [item, ...or] = new Set(patternsOf(raw, besides, 0));
  if (item === undefined) throw new Skip('An ingredient is an empty list.');
  return { item, ...(or.length > 0 && { or }), count };
}

/** A result of any generation: an id, `{ item }` or `{ id }`. */
export function result(raw: unknown, countKey = 'count', besides: readonly string[] = []): ItemEntry {
  if (typeof raw === 'string') return { item: idOf(raw) };
  const json = record(raw, 'The result');
  const key = 'id' in json ? 'id' : 'item';
  const noData = ['components', 'nbt'].filter((each) => isEmptyRecord(json[each]));
  onlyKeys(json, [key, countKey, ...noData, ...besides]);
  return { item: idOf(json[key]), count: whole(json[countKey] ?? 1, countKey) };
}

export function isEmptyRecord(value: unknown): value is Entries {
  return isRecord(value) && Object.keys(value).length === 0;
}

/** `amount` parts of a bucket that has `perBucket` of them. */
export function buckets(amount: unknown, perBucket: number): FluidAmount {
  if (typeof amount !== 'number' || !(amount >= 0.001 && amount < 2 ** 40)) {
    throw new Skip('A fluid amount is missing, or is not a number above 0.');
  }
  return normalAmount(new Fraction(String(amount)).div(perBucket));
}

export function normalAmount(amount: Fraction): FluidAmount {
  return Number(amount.d) === 1 ? Number(amount.n) : amount.toFraction();
}
