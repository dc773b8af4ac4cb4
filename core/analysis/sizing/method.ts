import Fraction from 'fraction.js';
import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { fullId, wordsFromId } from '../../base/id.ts';
import { overclocked } from '../../kinds/parts/overclock.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { furnaceVariant } from '../../model/catalog/furnace-variant.ts';
import { type Good, goodOf, idOf } from './good.ts';

/** One entry of a recipe, for one craft, in items or buckets. */
export interface MethodEntry {
  /** Any one of these will do. An output has just one. */
  readonly options: readonly Good[];
  readonly amount: Fraction;
  /** `amount` times its chance: 0 for a catalyst. */
  readonly mean: Fraction;
}

/** A recipe, and the kind of node that runs it. */
export interface Method {
  /** The recipe's id, then `@` and a furnace variant, or `+` and a number of overclockers. */
  readonly id: string;
  readonly name: string;
  readonly recipe: Recipe;
  /** Absent for a machine. */
  readonly variant?: string;
  readonly overclockers: number;
  readonly ticks: number;
  /** Per tick of work, for one machine or furnace. */
  readonly energy: number;
  readonly heat: number;
  readonly inputs: readonly MethodEntry[];
  readonly outputs: readonly MethodEntry[];
}

function entryOf(entry: RecipeEntry, catalog: Catalog): MethodEntry {
  const [medium, patterns, amount] =
    'item' in entry
      ? (['item', [entry.item, ...(entry.or ?? [])], new Fraction(entry.count ?? 1)] as const)
      : (['fluid', [entry.fluid], parseFluidAmount(entry.amount)] as const);
  const options = patterns.flatMap((pattern) => catalog.members(pattern, medium)).map((id) => goodOf(medium, id));
  return { options, amount, mean: amount.mul(new Fraction(entry.chance ?? 1)) };
}

export function machineMethod(recipe: Recipe, overclockers: number, catalog: Catalog): Method {
  return {
    id: overclockers > 0 ? `${recipe.id}+${overclockers}` : recipe.id,
    name: (recipe.name ?? wordsFromId(recipe.id)) + (overclockers > 0 ? `, overclocked ×${overclockers}` : ''),
    recipe,
    overclockers,
    ...overclocked(recipe, overclockers),
    heat: 0,
    inputs: recipe.inputs.map((entry) => entryOf(entry, catalog)),
    outputs: recipe.outputs.map((entry) => entryOf(entry, catalog)),
  };
}

/** Undefined if such a furnace never cooks this recipe. */
export function furnaceMethod(recipe: Recipe, variant: string, catalog: Catalog): Method | undefined {
  const { burn, cooks } = furnaceVariant(variant, catalog);
  if (recipe.type === undefined || fullId(recipe.type) !== fullId(cooks)) return undefined;
  const plain = machineMethod(recipe, 0, catalog);
  const options = plain.inputs[0]?.options.filter((good) => catalog.cooking(cooks, idOf(good)) === recipe);
  if (!options?.length) return undefined;
  return {
    ...plain,
    id: `${recipe.id}@${variant}`,
    name: catalog.furnaceType(variant)?.name ?? wordsFromId(variant),
    variant,
    energy: 0,
    heat: burn,
    inputs: [{ ...plain.inputs[0], options }],
  };
}

/** Methods by what they give. One that needs an empty tag can never run, and is left out. */
export function methodsByProduct(methods: Iterable<Method>): Map<Good, Method[]> {
  const makers = new Map<Good, Method[]>();
  for (const method of methods) {
    if (method.inputs.some(({ options }) => options.length === 0)) continue;
    for (const good of new Set(method.outputs.flatMap(({ options, mean }) => (mean.gt(0) ? options : [])))) {
      if (!makers.get(good)?.push(method)) makers.set(good, [method]);
    }
  }
  return makers;
}

/** The tags without members that keep recipes for a good from ever running. */
export function emptyTagsFor(good: Good, catalog: Catalog): string[] {
  const tags = catalog.recipes
    .filter(({ outputs }) => outputs.some((entry) => entryOf(entry, catalog).options.includes(good)))
    .flatMap(({ inputs }) => inputs.filter((entry) => entryOf(entry, catalog).options.length === 0))
    .map((entry) => ('item' in entry ? entry.item : entry.fluid));
  return [...new Set(tags)];
}

const MAKERS = new WeakMap<Catalog, ReadonlyMap<Good, readonly Method[]>>();

/** Every method in the catalog to make a good. What a furnace can cook is left to furnaces. */
export function catalogMethods(good: Good, catalog: Catalog): readonly Method[] {
  const makers =
    MAKERS.get(catalog) ??
    methodsByProduct(
      catalog.recipes.flatMap((recipe) => {
        const cooked = catalog.furnaceTypes.flatMap(({ id }) => furnaceMethod(recipe, id, catalog) ?? []);
        return cooked.length > 0 ? cooked : [machineMethod(recipe, 0, catalog)];
      }),
    );
  MAKERS.set(catalog, makers);
  return makers.get(good) ?? [];
}
