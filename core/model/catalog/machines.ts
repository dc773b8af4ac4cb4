import type { Catalog } from './catalog.ts';
import type { Recipe } from './catalog-data.ts';
import type { MachineType } from './machine-type.ts';

/** How many of each upgrade a machine has. */
type Fitted = readonly { readonly id: string; readonly count: number }[];

/** The fewest of the simplest upgrade with which a machine runs a recipe. Undefined if it never can. */
function upgradesNeeded(type: MachineType, recipe: Recipe): Fitted | undefined {
  if (recipe.type === undefined || !type.runs.includes(recipe.type)) return undefined;
  const short = (recipe.energy ?? type.energy ?? 0) - (type.topRate ?? Infinity);
  if (short <= 0) return [];
  const enough = type.upgrades?.find(({ topRate = 0, most }) => topRate * most >= short);
  return enough && [{ id: enough.id, count: Math.ceil(short / (enough.topRate ?? 1)) }];
}

const BY_RECIPE_TYPE = new WeakMap<Catalog, Map<string | undefined, readonly MachineType[]>>();

/** The named machines that can run a recipe, the earliest in a game first. */
export function machinesFor(recipe: Recipe, catalog: Catalog): MachineType[] {
  const byType = BY_RECIPE_TYPE.get(catalog) ?? new Map();
  BY_RECIPE_TYPE.set(catalog, byType);
  const types: readonly MachineType[] =
    byType.get(recipe.type) ?? catalog.machineTypes.filter(({ runs }) => runs.includes(recipe.type ?? ''));
  byType.set(recipe.type, types);
  return types.filter((type) => upgradesNeeded(type, recipe));
}
