import { quote } from '../../base/problem.ts';
import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { record } from '../json.ts';
import { Skip } from '../pack.ts';
import type { RecipeBody, RecipeFormat } from './format.ts';
import { HANDWORK_TICKS } from './format.ts';
import type { RecipeFile } from './recipe-file.ts';
import { withRemainders } from './remainders.ts';

/** The game takes one item from each square, whatever an ingredient says. */
function single(entry: RecipeEntry): RecipeEntry {
  return { ...entry, count: 1 };
}

/** One entry for each filled square of `pattern`. */
export function gridInputs(file: RecipeFile): RecipeEntry[] {
  const pattern = file.get('pattern');
  if (!Array.isArray(pattern) || pattern.some((row) => typeof row !== 'string')) {
    throw new Skip('"pattern" is not a list of rows.');
  }
  const symbols = record(file.get('key'), '"key"');
  const read = new Map<string, RecipeEntry>();
  return [...pattern.join('').replaceAll(' ', '')].map((symbol) => {
    if (!Object.hasOwn(symbols, symbol)) throw new Skip(`The pattern has ${quote(symbol)}, which "key" lacks.`);
    const entry = read.get(symbol) ?? single(file.input(symbols[symbol]));
    read.set(symbol, entry);
    return entry;
  });
}

/** Shaped or shapeless, as the keys tell. */
export function craftingBody(file: RecipeFile): RecipeBody {
  const ingredients = file.has('pattern') ? undefined : file.need('ingredients');
  if (ingredients && !Array.isArray(ingredients)) throw new Skip('"ingredients" is not a list.');
  const inputs = ingredients ? file.inputs(ingredients).map(single) : gridInputs(file);
  return { ticks: HANDWORK_TICKS, inputs, outputs: file.outputs(file.need('result')) };
}

export const crafting: RecipeFormat = (file) => {
  const body = craftingBody(file);
  // A script may keep, wear or replace an ingredient.
  const guessed = file.has('kubejs:actions|kubejs:ingredient_actions');
  file.ignoreRest();
  return withRemainders({ ...body, guessed }, file.context);
};
