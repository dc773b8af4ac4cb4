import type { Entries } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import type { ItemEntry } from '../../model/catalog/catalog-data.ts';
import { onlyKeys, record, whole } from '../json.ts';
import { Skip } from '../pack.ts';
import { COMMON_KEYS, type FormatContext, HANDWORK_TICKS, type RecipeFormat } from './format.ts';
import { ingredient, result } from './stacks.ts';

const USED_WHOLE = /^minecraft:(powder_snow|cod|salmon|pufferfish|tropical_fish|axolotl|tadpole)_bucket$/;

/** What stays behind when an item is crafted with or burnt. The game has this in code, so it goes by the id. */
export function remainderOf(id: string): string | undefined {
  if (id === 'minecraft:honey_bottle' || id === 'minecraft:dragon_breath') return 'minecraft:glass_bottle';
  return id.endsWith('_bucket') && !USED_WHOLE.test(id) ? 'minecraft:bucket' : undefined;
}

function remainders({ item, or = [], count }: ItemEntry, { members }: FormatContext): ItemEntry[] {
  const items = [item, ...or].flatMap(members);
  // A loader's own tags, such as #c:buckets/water, are in no pack.
  const isBucketTag = /^#(c|forge):(buckets\/(water|lava|milk)|(water|lava|milk)_buckets)$/.test(item);
  const [left, ...others] = new Set([...items.map(remainderOf), ...(isBucketTag ? ['minecraft:bucket'] : [])]);
  if (others.length > 0) throw new Skip('What it leaves behind depends on which ingredient is used.');
  return left ? [{ item: left, count }] : [];
}

/** One entry for each filled square of `pattern`. */
export function gridInputs({ pattern, key }: Entries): ItemEntry[] {
  if (!Array.isArray(pattern) || pattern.some((row) => typeof row !== 'string')) {
    throw new Skip('"pattern" is not a list of rows.');
  }
  const symbols = record(key, '"key"');
  return [...pattern.join('').replaceAll(' ', '')].map((symbol) => {
    if (!Object.hasOwn(symbols, symbol)) throw new Skip(`The pattern has ${quote(symbol)}, which "key" lacks.`);
    return ingredient(symbols[symbol]);
  });
}

export const crafting: RecipeFormat = {
  types: /^(minecraft:crafting_(shaped|shapeless)|reborncore:padded)$/,
  read(json, type, surroundings) {
    const isShaped = type !== 'minecraft:crafting_shapeless';
    onlyKeys(json, [...COMMON_KEYS, 'result', ...(isShaped ? ['pattern', 'key'] : ['ingredients'])]);
    if (!isShaped && !Array.isArray(json.ingredients)) throw new Skip('"ingredients" is not a list.');
    const inputs = isShaped ? gridInputs(json) : (json.ingredients as unknown[]).map((each) => ingredient(each));
    const left = inputs.flatMap((input) => remainders(input, surroundings));
    return { ticks: HANDWORK_TICKS, inputs, outputs: [result(json.result), ...left] };
  },
};

export const stonecutting: RecipeFormat = {
  types: /^minecraft:stonecutting$/,
  read(json) {
    // Before 1.20.5 the count stands beside the result.
    const isOld = typeof json.result === 'string';
    onlyKeys(json, [...COMMON_KEYS, 'ingredient', 'result', ...(isOld ? ['count'] : [])]);
    const made = { ...result(json.result), ...(isOld && { count: whole(json.count ?? 1, 'count') }) };
    return { ticks: HANDWORK_TICKS, inputs: [ingredient(json.ingredient)], outputs: [made] };
  },
};
