import { wordsFromId } from '../../base/id.ts';
import type { Catalog } from './catalog.ts';
import type { Recipe } from './catalog-data.ts';
import type { MachineType } from './machine-type.ts';

/** How many of each upgrade a machine has. */
export type Fitted = readonly { readonly id: string; readonly count: number }[];

/** A machine node's choice of machine, as its settings hold it. */
export interface MachineChoice {
  readonly machineType?: string;
  readonly upgrades?: Fitted;
}

/** The most that a machine with these upgrades spends on a tick, in its own unit, if it has such a limit. */
export function topRateOf({ topRate, upgrades = [] }: MachineType, fitted: Fitted = []): number | undefined {
  const added = ({ id, count }: Fitted[number]): number =>
    (upgrades.find((each) => each.id === id)?.topRate ?? 0) * count;
  return topRate && fitted.reduce((sum, each) => sum + added(each), topRate);
}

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

/** The settings with which a machine node is this machine, and has the upgrades that the recipe needs. */
export function choiceOf(type: MachineType, recipe: Recipe): MachineChoice {
  const upgrades = upgradesNeeded(type, recipe) ?? [];
  return { machineType: type.id, ...(upgrades.length > 0 && { upgrades }) };
}

/** The machine that a recipe is put in unless the user says: one of that `tier`, else the first that needs no steam. */
export function usualMachine(recipe: Recipe, catalog: Catalog, tier?: string): MachineType | undefined {
  const types = machinesFor(recipe, catalog);
  return types.find((type) => tier && type.tier === tier) ?? types.find(({ steam }) => !steam) ?? types[0];
}

export function namedMachine({ machineType }: MachineChoice, catalog: Catalog): MachineType | undefined {
  return machineType === undefined ? undefined : catalog.machineType(machineType);
}

export function nameOfType({ id, name }: { readonly id: string; readonly name?: string }): string {
  return name ?? wordsFromId(id);
}
