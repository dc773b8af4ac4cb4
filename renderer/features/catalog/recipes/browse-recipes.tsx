import { BookMarked } from 'lucide-react';
import type { ReactElement } from 'react';
import { showRecipes } from './browser-store.ts';

/** The library's way into the recipe browser. It takes along what was being searched for. */
export function BrowseRecipes({ query }: { query: string }): ReactElement {
  return (
    <button type="button" className="button outlined browse-recipes" onClick={() => showRecipes({ text: query })}>
      <BookMarked size={14} aria-hidden />
      Recipes and mods
    </button>
  );
}
