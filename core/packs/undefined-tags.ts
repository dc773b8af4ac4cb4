import { catalogOf } from '../model/catalog/catalog.ts';
import type { CatalogData } from '../model/catalog/catalog-data.ts';
import { patternsOf } from '../model/catalog/entries.ts';

export interface UndefinedTag {
  /** With its `#`. */
  readonly tag: string;
  readonly of: 'item' | 'fluid';
  /** How many recipes ask for it, directly or through another tag. */
  readonly recipes: number;
}

function undefinedIn({ recipes = [], tags = [] }: CatalogData, of: 'item' | 'fluid'): UndefinedTag[] {
  const defined = new Set(catalogOf({ tags }).tagIds(of));
  const inner = new Map<string, string[]>();
  for (const { id, values, of: its = 'item' } of tags) {
    const nested = values.filter((value) => value.startsWith('#'));
    if (its === of) inner.set(`#${id}`, [...(inner.get(`#${id}`) ?? []), ...nested]);
  }
  const uses = new Map([...inner.values()].flat().map((tag) => [tag, 0]));
  for (const { inputs } of recipes) {
    const reached = new Set(inputs.flatMap((entry) => patternsOf(entry, of)).filter((id) => id.startsWith('#')));
    for (const tag of reached) {
      uses.set(tag, (uses.get(tag) ?? 0) + 1);
      for (const each of inner.get(tag) ?? []) reached.add(each);
    }
  }
  return [...uses].filter(([tag]) => !defined.has(tag)).map(([tag, count]) => ({ tag, of, recipes: count }));
}

/** The tags that recipes or other tags name and no pack defines, the most wanted first. */
export function undefinedTagsIn(data: CatalogData): UndefinedTag[] {
  const tags = [...undefinedIn(data, 'item'), ...undefinedIn(data, 'fluid')];
  return tags.sort((a, b) => b.recipes - a.recipes || (a.tag < b.tag ? -1 : 1));
}
