import type { Entries } from '../../base/plain-data.ts';
import { isRecord } from '../../base/plain-data.ts';
import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { CONDITION_KEYS, unmetCondition } from '../conditions.ts';
import { listed, namespaceOf, whole } from '../json.ts';
import { Skip } from '../pack.ts';
import { buckets } from './amounts.ts';
import type { FormatContext } from './format.ts';
import { byFoldedKey, foldKey } from './spelling.ts';
import type { Stack, StackContext, Substance } from './stacks.ts';
import { stackOf } from './stacks.ts';

/** Keys of any recipe that change nothing about what it takes and makes. */
const HARMLESS = new Set(
  [
    ...CONDITION_KEYS,
    ...'type id group category show_notification experience xp recipe_book_tab sound accept_mirrored'.split(' '),
    ...'kubejs:mirror kubejs:shrink _kubejs_changed_marker'.split(' '),
  ].map(foldKey),
);

export function isHarmless(key: string): boolean {
  return HARMLESS.has(foldKey(key));
}

/**
 * One recipe's JSON, read key by key. A key is given in any spelling, with others that stand for it after a `|`.
 * It remembers what was not read, since a key that is not understood may change the meaning.
 */
export class RecipeFile {
  /** The mod's unit of fluid, as how many make a bucket. */
  perBucket = 1000;
  private readonly values: Map<string, unknown>;
  private readonly unread: Set<string>;
  private readonly stacks: StackContext;

  constructor(
    readonly json: Entries,
    readonly type: string,
    readonly context: FormatContext,
  ) {
    this.values = byFoldedKey(json);
    this.unread = new Set([...this.values.keys()].filter((key) => !HARMLESS.has(key)));
    this.stacks = { ...context, doubt: (key) => void this.unread.add(key) };
  }

  get isUnderstood(): boolean {
    return this.unread.size === 0;
  }

  /** For a reader that, like the game, looks at no other keys. */
  ignoreRest(): void {
    this.unread.clear();
  }

  ignore(keys: string): void {
    for (const key of keys.split('|')) this.unread.delete(foldKey(key));
  }

  has(keys: string): boolean {
    return keys.split('|').some((key) => this.values.has(foldKey(key)));
  }

  get(keys: string): unknown {
    const key = keys
      .split('|')
      .map(foldKey)
      .find((each) => this.values.has(each));
    if (key === undefined) return undefined;
    this.unread.delete(key);
    return this.values.get(key);
  }

  need(keys: string): unknown {
    const value = this.get(keys);
    if (value === undefined) throw new Skip(`"${keys.split('|')[0]}" is missing.`);
    return value;
  }

  whole(keys: string, otherwise?: number, least = 1): number {
    return whole(this.get(keys) ?? otherwise, keys.split('|')[0], least);
  }

  /** One ingredient, in which a list means a choice. */
  input(raw: unknown, of: Substance = 'item'): RecipeEntry {
    const stack = stackOf(raw, of, this.stacks);
    if (stack.hasData) throw new Skip('Item data on an ingredient is not modelled.');
    if (stack.of !== 'item' && stack.patterns.length > 1) throw new Skip('A choice of fluids is not modelled.');
    return this.entryOf(stack, stack.patterns);
  }

  /** A list of ingredients, or one in its place. Entries whose load conditions fail are left out. */
  inputs(raw: unknown, of: Substance = 'item'): RecipeEntry[] {
    return this.loaded(raw).map((each) => this.input(each, of));
  }

  /**
   * A list of results, or one in its place. A tag gives one of its members, or nothing. Item data is dropped: only a
   * recipe that asks for it could tell, and those are left out.
   */
  outputs(raw: unknown, of: Substance = 'item'): RecipeEntry[] {
    return this.loaded(raw).flatMap((each) => this.results(stackOf(each, of, this.stacks)));
  }

  /** A result whose chance the format has its own use for. */
  weighed(raw: unknown, of: Substance): { entries: RecipeEntry[]; chance: number | undefined } {
    const { chance, ...stack } = stackOf(raw, of, this.stacks);
    if (chance !== undefined && !Number.isFinite(chance)) throw new Skip('A chance is not a number.');
    return { entries: this.results(stack), chance: chance as number | undefined };
  }

  loaded(raw: unknown): unknown[] {
    return listed(raw).filter((each) => !isRecord(each) || !unmetCondition(each, this.context));
  }

  private results(stack: Stack): RecipeEntry[] {
    const { members, namespace } = this.context;
    const ids = stack.patterns.flatMap((pattern) => members(pattern, stack.of === 'item' ? 'item' : 'fluid'));
    const from = (mod: string): string | undefined => ids.find((id) => namespaceOf(id) === mod);
    const id = from('minecraft') ?? from(namespaceOf(this.type)) ?? from(namespace) ?? ids[0];
    if (stack.hasData && stack.of !== 'item') throw new Skip('Data on a fluid is not modelled.');
    const isNothing = id === undefined || /^minecraft:(air|empty)$/.test(id) || stack.quantity === 0;
    return isNothing ? [] : [this.entryOf(stack, [id])];
  }

  private entryOf({ of, quantity, chance = 1 }: Stack, [id, ...or]: readonly string[]): RecipeEntry {
    if (typeof chance !== 'number' || !(chance >= 0 && chance <= 1)) {
      throw new Skip('A chance or probability is not a number from 0 to 1.');
    }
    if (of !== 'item') return { fluid: id, amount: buckets(quantity, this.perBucket), chance };
    return { item: id, ...(or.length > 0 && { or }), count: whole(quantity ?? 1, 'count'), chance };
  }
}
