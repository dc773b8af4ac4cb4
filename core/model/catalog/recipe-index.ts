import { wordsFromId } from '../../base/id.ts';
import { havingWords, search } from '../../base/search.ts';
import type { Catalog } from './catalog.ts';
import type { Recipe, RecipeEntry } from './catalog-data.ts';
import { patternsOf } from './entries.ts';

export type Side = 'inputs' | 'outputs';

export interface RecipeQuery {
  /** Every word must be found. */
  readonly text?: string;
  /** Looks only at what recipes use, or only at what they make. */
  readonly side?: Side;
  /** Keeps the recipes that have this item or fluid on that side, also by way of a tag. */
  readonly entry?: RecipeEntry;
}

/** A recipe with its words in lower case. */
interface Row extends Readonly<Record<Side | 'name' | 'all', string>> {
  readonly recipe: Recipe;
}

const ROWS = new WeakMap<Catalog, readonly Row[]>();

export function recipeName({ id, name }: Recipe): string {
  return name ?? wordsFromId(id);
}

/** Without brackets, so that `plate comp` starts `Plate (Compressor)`. */
function plain(text: string): string {
  return text.toLowerCase().replace(/[()]/g, '');
}

function rowsOf(catalog: Catalog): readonly Row[] {
  const names = new Map<string, string>();
  const nameOf = (id: string): string => names.get(id) ?? (names.set(id, catalog.nameOf(id)).get(id) as string);
  const words = (entries: readonly RecipeEntry[]): string =>
    entries
      .map((entry) => nameOf('item' in entry ? entry.item : entry.fluid))
      .join('\n')
      .toLowerCase();
  const rows = catalog.recipes.map((recipe) => {
    const [name, inputs, outputs] = [plain(recipeName(recipe)), words(recipe.inputs), words(recipe.outputs)];
    return { recipe, name, inputs, outputs, all: `${name}\n${inputs}\n${outputs}` };
  });
  return rows.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
}

function sharingWith(entry: RecipeEntry, catalog: Catalog): (other: RecipeEntry) => boolean {
  const of = 'item' in entry ? 'item' : 'fluid';
  const wanted = new Set(patternsOf(entry, of).flatMap((pattern) => [pattern, ...catalog.members(pattern, of)]));
  const tags = catalog.tagIds(of).filter((tag) => catalog.members(tag, of).some((member) => wanted.has(member)));
  for (const tag of tags) wanted.add(tag);
  const isWanted = (id: string): boolean => wanted.has(id);
  return (other) => patternsOf(other, of).some(isWanted);
}

/** The best first: names that start with the text, names that have its words, then the rest, each by name. */
export function findRecipes(catalog: Catalog, { text = '', side, entry }: RecipeQuery): Recipe[] {
  const rows = ROWS.get(catalog) ?? rowsOf(catalog);
  ROWS.set(catalog, rows);
  const typed = plain(text.trim());
  const shares = entry && sharingWith(entry, catalog);
  const searched = entry || !side ? 'all' : side;
  const isId = /[:_/]/.test(typed);
  const wordsOf = (row: Row): string => (isId ? `${row[searched]}\n${row.recipe.id}` : row[searched]);
  const found = havingWords(
    shares ? rows.filter(({ recipe }) => recipe[side ?? 'outputs'].some(shares)) : rows,
    typed,
    wordsOf,
  );
  return search(found, typed, wordsOf).map(({ recipe }) => recipe);
}
