import { create } from 'zustand';
import type { RecipeQuery } from '../../../../core/model/catalog/recipe-index.ts';

/** `query` is absent while the recipe browser is closed. */
export const useRecipeBrowser = create<{ readonly query?: RecipeQuery }>(() => ({}));

export function showRecipes(query: RecipeQuery | undefined): void {
  useRecipeBrowser.setState({ query });
}
