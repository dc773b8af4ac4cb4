import { isRecord } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { CONDITION_KEYS } from '../conditions.ts';
import { idOf, idOrTagOf, listed, record } from '../json.ts';
import { Skip } from '../pack.ts';
import { cellOf } from './cells.ts';
import type { FormatContext } from './format.ts';
import { byFoldedKey, foldKey } from './spelling.ts';

/** What a value may hold. A `mixed` one is a fluid if it names one, or has an `amount` and names no item. */
export type Substance = 'item' | 'fluid' | 'chemical' | 'mixed';

/** Some of an item, a fluid or a chemical, in whatever way a mod spells it. */
export interface Stack {
  readonly of: Exclude<Substance, 'mixed'>;
  /** Ids and tags, of which any will do. */
  readonly patterns: readonly string[];
  /** Items, or the mod's own unit of fluid. */
  readonly quantity?: unknown;
  readonly chance?: unknown;
  /** It names item data too. */
  readonly hasData?: boolean;
}

export interface StackContext extends FormatContext {
  /** Is told of a key that was not understood. */
  readonly doubt: (key: string) => void;
}

type Keys = Map<string, unknown>;

const MOST_NESTING = 8;
const TYPE_KEYS = ['fabric:type', 'neoforge:ingredienttype', 'type'];
const CHEMICAL_KEYS = ['chemical', 'gas', 'slurry', 'pigment', 'infusetype'];
const FLUID_KEYS = ['fluid', 'fluidname', 'fluidtag', 'variant'];
const WRAPPERS = 'ingredient basepredicate baseingredient wrapped value stack output input result'.split(' ');
/** The keys that may say what the stack is, in the order in which they are tried. */
const SUBJECT_KEYS = [...CHEMICAL_KEYS, ...FLUID_KEYS, 'item', 'items', 'id', 'tag', ...WRAPPERS, 'name'];
const DATA_KEYS = ['nbt', 'components', 'data'];
const KNOWN_KEYS = new Set([
  ...TYPE_KEYS,
  ...DATA_KEYS,
  ...CONDITION_KEYS.map(foldKey),
  ...'count amount chance probability optional locked strict chemicaltype'.split(' '),
]);

function take(keys: Keys, names: readonly string[]): unknown {
  for (const name of names) if (keys.has(name)) return keys.get(name);
  return undefined;
}

export function isData(value: unknown): boolean {
  if (isRecord(value)) return Object.keys(value).length > 0;
  return ![undefined, 0, '', '{}', 'empty', 'null'].includes(value as string);
}

function substanceOf(keys: Keys, type: string, wanted: Substance): Stack['of'] | 'mixed' {
  if (CHEMICAL_KEYS.some((key) => keys.has(key))) return 'chemical';
  if (wanted !== 'mixed') return wanted;
  if (type.includes('fluid') || FLUID_KEYS.some((key) => keys.has(key))) return 'fluid';
  if (keys.has('item')) return 'item';
  return keys.has('amount') && !keys.has('ingredient') ? 'fluid' : 'mixed';
}

function anyOf(stacks: readonly Stack[]): Stack {
  const [first] = stacks;
  if (!first) throw new Skip('An ingredient is an empty list.');
  if (stacks.some(({ of, quantity = 1 }) => of !== first.of || quantity !== (first.quantity ?? 1))) {
    throw new Skip('The choices for one ingredient differ in amount.');
  }
  const plain = stacks.filter(({ hasData }) => !hasData);
  return plain.length > 0 ? { ...plain[0], patterns: [...new Set(plain.flatMap(({ patterns }) => patterns))] } : first;
}

/** The loaders' ingredients that are made of others. Undefined for a type that only labels a plain stack. */
function combined(type: string, keys: Keys, inner: (raw: unknown) => Stack, context: StackContext): Stack | undefined {
  const children = (): Stack[] => listed(take(keys, ['children', 'ingredients'])).map(inner);
  const members = ({ patterns, of }: Stack): string[] =>
    patterns.flatMap((pattern) => context.members(pattern, of === 'item' ? of : 'fluid'));
  const narrowed = (base: Stack, keeps: (id: string) => boolean): Stack => {
    const patterns = [...new Set(members(base))].filter(keeps);
    if (patterns.length === 0) throw new Skip(`An ingredient is a part of ${base.patterns[0]}, which no pack fills.`);
    return { ...base, patterns };
  };

  if (/^(fabric:any|(neo)?forge:compound)$/.test(type)) return anyOf(children());
  if (/^(fabric|(neo)?forge):difference$/.test(type)) {
    const subtracted = members(inner(keys.get('subtracted')));
    const base = inner(keys.get('base'));
    // While its tag is empty there is nothing to take out, and the user is asked to fill it in.
    return members(base).length === 0 ? base : narrowed(base, (id) => !subtracted.includes(id));
  }
  if (/^(fabric:all|(neo)?forge:intersection)$/.test(type)) {
    const [base, ...others] = children();
    return narrowed(base, (id) => others.every((other) => members(other).includes(id)));
  }
  if (/:block_tag(_ingredient)?$/.test(type)) {
    const tag = `#${idOf(keys.get('tag'))}`;
    const blocks = context.members(tag, 'block');
    return { of: 'item', patterns: blocks.length > 0 ? blocks : [tag] };
  }
  if (/^fabric:(nbt|components|custom_data)$/.test(type)) return inner(keys.get('base'));
  if (/^(|(\w+:)?(item|tag|single|stack|fluid|fluid_stack|fluid_tag|wrapped|nbt|partial_nbt|components))$/.test(type)) {
    return undefined;
  }
  throw new Skip(`The custom ingredient ${quote(type)} is not modelled.`);
}

/** Reads an id, a `#tag`, a list of choices, or an object of any mod's or loader's making. */
export function stackOf(raw: unknown, wanted: Substance, context: StackContext, depth = 0): Stack {
  if (depth > MOST_NESTING) throw new Skip('An ingredient is nested too deeply.');
  if (typeof raw === 'string') {
    const id = idOrTagOf(raw);
    const of = wanted === 'mixed' ? 'item' : wanted;
    return { of, patterns: [of === 'fluid' ? context.liquid(id) : id] };
  }
  if (Array.isArray(raw)) return anyOf(raw.map((each) => stackOf(each, wanted, context, depth + 1)));

  const keys = byFoldedKey(record(raw, 'An ingredient'));
  const cell = cellOf(keys);
  if (cell) return { of: 'item', patterns: [cell], quantity: keys.get('count') };

  const type = String(take(keys, TYPE_KEYS) ?? '');
  const substance = substanceOf(keys, type, wanted);
  const inner = (value: unknown): Stack => stackOf(value, substance, context, depth + 1);
  let stack = combined(type, keys, inner, context);
  if (!stack) {
    const subject = SUBJECT_KEYS.find((key) => keys.has(key));
    if (!subject) throw new Skip('An id is missing.');
    const value = keys.get(subject);
    stack = inner(subject.endsWith('tag') ? `#${String(value).replace(/^#/, '')}` : value);
    for (const key of keys.keys()) if (key !== subject && !KNOWN_KEYS.has(key)) context.doubt(key);
  }
  return {
    ...stack,
    quantity: take(keys, ['count', 'amount']) ?? stack.quantity,
    chance: take(keys, ['chance', 'probability']) ?? stack.chance,
    hasData: stack.hasData || DATA_KEYS.some((key) => isData(keys.get(key))),
  };
}
