import { BookMarked } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../../ui/button.tsx';
import { showRecipes } from './browser-store.ts';

/** The library's way into the recipe browser. It takes along what was being searched for. */
export function BrowseRecipes({ query }: { query: string }): ReactElement {
  return (
    <Button look="outlined browse-recipes" onClick={() => showRecipes({ text: query })} icon={BookMarked}>
      Recipes and mods
    </Button>
  );
}
