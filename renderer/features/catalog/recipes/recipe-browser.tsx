import { Button } from '../../../ui/button.tsx';
import { LongList } from '../../../ui/long-list.tsx';
import './recipes.css';
import { Search, X } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import type { Recipe } from '../../../../core/model/catalog/catalog-data.ts';
import { entryName } from '../../../../core/model/catalog/entries.ts';
import { findRecipes, type RecipeQuery, recipeName } from '../../../../core/model/catalog/recipe-index.ts';
import { nodeFor } from '../../../library/makers.ts';
import { placeEntry } from '../../../library/place-entry.ts';
import { showPacks } from '../../../state/document/pack-store.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { counted } from '../../../ui/counted.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { IconButton } from '../../../ui/icon-button.tsx';
import { showRecipes, useRecipeBrowser } from './browser-store.ts';
import { RecipeRow } from './recipe-row.tsx';

const SIDES = [
  [undefined, 'All'],
  ['outputs', 'Makes'],
  ['inputs', 'Uses'],
] as const;

function openPacks(): void {
  showRecipes(undefined);
  showPacks(true);
}

function OpenBrowser({ query }: { query: RecipeQuery }): ReactElement {
  const catalog = useCatalog();
  const found = useMemo(() => findRecipes(catalog, query), [catalog, query]);
  const search = useRef<HTMLInputElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new question is ready for typing.
  useEffect(() => search.current?.focus(), [query]);
  const place = (recipe: Recipe): void => {
    showRecipes(undefined);
    placeEntry({ name: recipeName(recipe), node: nodeFor(recipe, catalog) });
  };
  const { text = '', side, entry } = query;
  const nothing = entry && !text ? `No recipe ${side === 'inputs' ? 'uses' : 'makes'} this.` : 'No recipe matches.';
  return (
    <Dialog title="Recipes" className="recipes" onClose={() => showRecipes(undefined)}>
      <div className="recipes-bar">
        <fieldset aria-label="Look at">
          {SIDES.map(([each, label]) => (
            <Button
              key={label}
              look="small"
              aria-pressed={side === each}
              onClick={() => showRecipes({ text, side: each, entry: each && entry })}
            >
              {label}
            </Button>
          ))}
        </fieldset>
        <div className="box">
          <Search size={14} aria-hidden />
          {entry && (
            <span className="recipe-chip">
              {entryName(entry, catalog)}
              <IconButton small icon={X} label="Any item or fluid" onClick={() => showRecipes({ text, side })} />
            </span>
          )}
          <input
            ref={search}
            aria-label="Search recipes"
            placeholder={side && !entry ? 'An item or fluid' : 'An item, fluid or machine'}
            spellCheck={false}
            value={text}
            onChange={({ target }) => showRecipes({ ...query, text: target.value })}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || found.length === 0) return;
              // Or the key would go on to press whatever gets the focus back.
              event.preventDefault();
              place(found[0]);
            }}
          />
        </div>
      </div>
      <LongList
        key={JSON.stringify(query)}
        className="recipe-list"
        items={found.length > 0 ? found : [undefined]}
        rowProps={(recipe) =>
          recipe ? { className: 'recipe-row', 'aria-label': recipeName(recipe) } : { className: 'muted recipe-none' }
        }
      >
        {(recipe) => (recipe ? <RecipeRow recipe={recipe} catalog={catalog} place={place} /> : nothing)}
      </LongList>
      <footer>
        <p className="muted">
          <span role="status">{counted(found.length, 'recipe')}.</span> Click an input to see what makes it, or an
          output to see what uses it.
        </p>
        <Button look="outlined" onClick={openPacks}>
          Packs…
        </Button>
      </footer>
    </Dialog>
  );
}

export function RecipeBrowser(): ReactElement | null {
  const query = useRecipeBrowser((state) => state.query);
  return query ? <OpenBrowser query={query} /> : null;
}
