import { BookMarked } from 'lucide-react';
import type { ReactElement } from 'react';
import { usePacks } from '../../../state/document/pack-store.ts';
import { Button } from '../../../ui/button.tsx';
import { showRecipes } from './browser-store.ts';

/** The library's way into the recipe browser. It takes along what was being searched for. */
export function BrowseRecipes({ query }: { query: string }): ReactElement {
  const hasPacks = usePacks(({ merged }) => merged !== undefined);
  return (
    <Button
      look="outlined browse-recipes"
      data-packs={hasPacks}
      onClick={() => showRecipes({ text: query })}
      icon={BookMarked}
    >
      Recipes and mods
    </Button>
  );
}
