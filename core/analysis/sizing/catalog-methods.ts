import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe } from '../../model/catalog/catalog-data.ts';
import { type Good, goodOf, idOf, mediumOf } from './good.ts';
import { fillerMethod, furnaceMethod, type Method, machineMethod } from './method.ts';

/** Gives every method in the catalog that has a good among its outputs. What a furnace can cook is left to furnaces. */
export function catalogMethods(catalog: Catalog): (good: Good) => Method[] {
  const recipes = new Map<Good, Set<Recipe>>();
  for (const recipe of catalog.recipes) {
    for (const entry of recipe.outputs) {
      const good = 'item' in entry ? goodOf('item', entry.item) : goodOf('fluid', entry.fluid);
      recipes.set(good, (recipes.get(good) ?? new Set<Recipe>()).add(recipe));
    }
  }
  const made = new Map<Recipe, Method[]>();
  const methodsOf = (recipe: Recipe): Method[] => {
    let methods = made.get(recipe);
    if (!methods) {
      const cooked = catalog.furnaceTypes.flatMap(({ id }) => furnaceMethod(recipe, id, catalog) ?? []);
      methods = cooked.length > 0 ? cooked : [machineMethod(recipe, 0, catalog)];
      made.set(recipe, methods);
    }
    return methods;
  };
  return (good) => {
    const filling = mediumOf(good) === 'item' && fillerMethod(idOf(good), catalog);
    return [...[...(recipes.get(good) ?? [])].flatMap(methodsOf), ...(filling ? [filling] : [])];
  };
}
