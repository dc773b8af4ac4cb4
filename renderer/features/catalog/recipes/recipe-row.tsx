import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Catalog } from '../../../../core/model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../../../core/model/catalog/catalog-data.ts';
import { entryName } from '../../../../core/model/catalog/entries.ts';
import { recipeName, type Side } from '../../../../core/model/catalog/recipe-index.ts';
import { ItemIcon } from '../../../forms/item-icon.tsx';
import { entryWords, paceWords } from '../../../forms/recipe-words.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { Button } from '../../../ui/button.tsx';
import { showRecipes } from './browser-store.ts';
import { GuessedBadge } from './guessed-mark.tsx';

interface Props {
  readonly recipe: Recipe;
  readonly catalog: Catalog;
  readonly place: (recipe: Recipe) => void;
}

export function RecipeRow({ recipe, catalog, place }: Props): ReactElement {
  const units = useDisplayUnits();
  /** An input leads to what makes it, and an output to what uses it. */
  const chip = (side: Side, entry: RecipeEntry, index: number): ReactElement => {
    const isItem = 'item' in entry;
    const members = isItem
      ? [entry.item, ...(entry.or ?? [])].flatMap((pattern) => catalog.members(pattern, 'item'))
      : catalog.members(entry.fluid, 'fluid');
    const question = `What ${side === 'inputs' ? 'makes' : 'uses'} ${entryName(entry, catalog)}?`;
    return (
      <button
        key={`${side} ${index}`}
        type="button"
        className="recipe-chip"
        data-empty={members.length === 0}
        title={members.length > 0 ? question : 'This tag is empty. Fill it in under File → Packs.'}
        onClick={() => showRecipes({ entry, side: side === 'inputs' ? 'outputs' : 'inputs' })}
      >
        <ItemIcon id={members[0]} isFluid={!isItem} />
        {entryWords(entry, side === 'inputs', catalog)}
      </button>
    );
  };
  const name = recipeName(recipe);
  return (
    <>
      <div title={[recipe.id, recipe.note].join('\n').trim()}>
        <b>{name}</b>
        <small className="muted">{paceWords(recipe, catalog, units)}</small>
        {recipe.guessed && <GuessedBadge />}
      </div>
      <div className="recipe-chips">
        {recipe.inputs.map((entry, index) => chip('inputs', entry, index))}
        <ArrowRight size={14} role="img" aria-label="makes" />
        {recipe.outputs.map((entry, index) => chip('outputs', entry, index))}
      </div>
      <Button look="small outlined" aria-label={`Place ${name}`} onClick={() => place(recipe)}>
        Place
      </Button>
    </>
  );
}
