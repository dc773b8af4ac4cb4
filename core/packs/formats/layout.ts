import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { kept } from './amounts.ts';
import type { RecipeBody, RecipeFormat } from './format.ts';
import type { RecipeFile } from './recipe-file.ts';
import type { Substance } from './stacks.ts';

/** What a key holds. The plural forms are lists. A `tool` must be there, and is not used up. */
type Form = Substance | 'items' | 'tool';

/** By key. `a|b` gives other spellings, and a final `?` lets it be absent. */
export type Keys = Readonly<Record<string, Form>>;

/** A recipe type that plain data describes. */
export interface Layout {
  readonly inputs: Keys;
  readonly outputs: Keys;
  /** A figure, or its key and what it is without one. Absent where `total` and `energy` decide it. */
  readonly ticks?: number | readonly [key: string, otherwise?: number];
  /** Per tick. Absent where `total` and `ticks` decide it, or there is none. */
  readonly energy?: number;
  /** The energy of a whole craft: its key, and what it is without one. */
  readonly total?: readonly [key: string, otherwise?: number];
  /** Keys that change nothing here. */
  readonly ignored?: string;
  readonly note?: string;
}

function valueAt(file: RecipeFile, key: string): unknown {
  return key.endsWith('?') ? file.get(key.slice(0, -1)) : file.need(key);
}

function inputsOf(file: RecipeFile, keys: Keys): RecipeEntry[] {
  return Object.entries(keys).flatMap(([key, form]) => {
    const raw = valueAt(file, key);
    if (raw === undefined) return [];
    if (form === 'items' || form === 'mixed') return file.inputs(raw, form === 'items' ? 'item' : form);
    return form === 'tool' ? kept(file.input(raw)) : file.input(raw, form);
  });
}

function outputsOf(file: RecipeFile, keys: Keys): RecipeEntry[] {
  return Object.entries(keys).flatMap(([key, form]) =>
    file.outputs(valueAt(file, key), form === 'items' || form === 'tool' ? 'item' : form),
  );
}

export function readLayout(file: RecipeFile, layout: Layout): RecipeBody {
  file.ignore(layout.ignored ?? '');
  const total = layout.total && file.whole(layout.total[0], layout.total[1], 0);
  const given = typeof layout.ticks === 'object' ? file.whole(layout.ticks[0], layout.ticks[1]) : layout.ticks;
  const ticks = given ?? Math.max(1, Math.ceil((total ?? 0) / (layout.energy ?? 1)));
  return {
    ticks,
    energy: layout.energy ?? Math.ceil((total ?? 0) / ticks),
    note: layout.note,
    inputs: inputsOf(file, layout.inputs),
    outputs: outputsOf(file, layout.outputs),
  };
}

export function laidOut(layout: Layout): RecipeFormat {
  return (file) => readLayout(file, layout);
}
