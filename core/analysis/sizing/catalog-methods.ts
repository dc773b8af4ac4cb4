import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe } from '../../model/catalog/catalog-data.ts';
import { choiceOf, machinesFor } from '../../model/catalog/machines.ts';
import { type Good, goodOf, idOf, mediumOf } from './good.ts';
import { fillerMethod, furnaceMethod, type Method, machineMethod } from './method.ts';

/** Gives every method in the catalog that has a good among its outputs. What a furnace can cook is left to furnaces. */
export function catalogMethods(catalog: Catalog, withoutTiers: readonly string[] = []): (good: Good) => Method[] {
  const recipes = new Map<Good, Set<Recipe>>();
  for (const recipe of catalog.recipes) {
    for (const entry of recipe.outputs) {
      const good = 'item' in entry ? goodOf('item', entry.item) : goodOf('fluid', entry.fluid);
      recipes.set(good, (recipes.get(good) ?? new Set<Recipe>()).add(recipe));
    }
  }
  const inMachine = (recipe: Recipe): Method[] => {
    const types = machinesFor(recipe, catalog);
    if (types.length === 0) return [machineMethod(recipe, 0, catalog)];
    const allowed = types.filter(({ tier = '' }) => !withoutTiers.includes(tier));
    const type = allowed.find(({ steam }) => !steam) ?? allowed[0];
    return type ? [machineMethod(recipe, 0, catalog, choiceOf(type, recipe))] : [];
  };
  const made = new Map<Recipe, Method[]>();
  const methodsOf = (recipe: Recipe): Method[] => {
    let methods = made.get(recipe);
    if (!methods) {
      const cooked = catalog.furnaceTypes.flatMap(({ id }) => furnaceMethod(recipe, id, catalog) ?? []);
      methods = cooked.length > 0 ? cooked : inMachine(recipe);
      made.set(recipe, methods);
    }
    return methods;
  };
  return (good) => {
    const filling = mediumOf(good) === 'item' && fillerMethod(idOf(good), catalog);
    return [...[...(recipes.get(good) ?? [])].flatMap(methodsOf), ...(filling ? [filling] : [])];
  };
}
