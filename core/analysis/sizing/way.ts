import Fraction from 'fraction.js';
import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { fullId, wordsFromId } from '../../base/id.ts';
import { furnaceVariant } from '../../kinds/built-in/furnace.ts';
import { overclocked } from '../../kinds/parts/overclock.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { type Good, goodOf, idOf } from './good.ts';

/** One entry of a recipe, for one craft, in items or buckets. */
export interface Portion {
  /** Any one of these will do. An output has just one. */
  readonly options: readonly Good[];
  readonly amount: Fraction;
  /** `amount` times its chance: 0 for a catalyst. */
  readonly mean: Fraction;
}

/** A recipe, and the kind of node that runs it. */
export interface Way {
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
  readonly inputs: readonly Portion[];
  readonly outputs: readonly Portion[];
}

function portionOf(entry: RecipeEntry, catalog: Catalog): Portion {
  const [medium, patterns, amount] =
    'item' in entry
      ? (['item', [entry.item, ...(entry.or ?? [])], new Fraction(entry.count ?? 1)] as const)
      : (['fluid', [entry.fluid], parseFluidAmount(entry.amount)] as const);
  const options = patterns.flatMap((pattern) => catalog.members(pattern, medium)).map((id) => goodOf(medium, id));
  return { options, amount, mean: amount.mul(new Fraction(entry.chance ?? 1)) };
}

export function machineWay(recipe: Recipe, overclockers: number, catalog: Catalog): Way {
  return {
    id: overclockers > 0 ? `${recipe.id}+${overclockers}` : recipe.id,
    name: (recipe.name ?? wordsFromId(recipe.id)) + (overclockers > 0 ? `, overclocked ×${overclockers}` : ''),
    recipe,
    overclockers,
    ...overclocked(recipe, overclockers),
    heat: 0,
    inputs: recipe.inputs.map((entry) => portionOf(entry, catalog)),
    outputs: recipe.outputs.map((entry) => portionOf(entry, catalog)),
  };
}

/** Undefined if such a furnace never cooks this recipe. */
export function furnaceWay(recipe: Recipe, variant: string, catalog: Catalog): Way | undefined {
  const { burn, cooks } = furnaceVariant(variant, catalog);
  if (recipe.type === undefined || fullId(recipe.type) !== fullId(cooks)) return undefined;
  const plain = machineWay(recipe, 0, catalog);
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

/** Ways by what they give. One that needs an empty tag can never run, and is left out. */
export function byProduct(ways: Iterable<Way>): Map<Good, Way[]> {
  const makers = new Map<Good, Way[]>();
  for (const way of ways) {
    if (way.inputs.some(({ options }) => options.length === 0)) continue;
    for (const good of new Set(way.outputs.flatMap(({ options, mean }) => (mean.gt(0) ? options : [])))) {
      if (!makers.get(good)?.push(way)) makers.set(good, [way]);
    }
  }
  return makers;
}

/** The tags without members that keep recipes for a good from ever running. */
export function emptyTagsFor(good: Good, catalog: Catalog): string[] {
  const tags = catalog.recipes
    .filter(({ outputs }) => outputs.some((entry) => portionOf(entry, catalog).options.includes(good)))
    .flatMap(({ inputs }) => inputs.filter((entry) => portionOf(entry, catalog).options.length === 0))
    .map((entry) => ('item' in entry ? entry.item : entry.fluid));
  return [...new Set(tags)];
}

const MAKERS = new WeakMap<Catalog, ReadonlyMap<Good, readonly Way[]>>();

/** Every way in the catalog to make a good. What a furnace can cook is left to furnaces. */
export function catalogWays(good: Good, catalog: Catalog): readonly Way[] {
  const makers =
    MAKERS.get(catalog) ??
    byProduct(
      catalog.recipes.flatMap((recipe) => {
        const cooked = catalog.furnaceTypes.flatMap(({ id }) => furnaceWay(recipe, id, catalog) ?? []);
        return cooked.length > 0 ? cooked : [machineWay(recipe, 0, catalog)];
      }),
    );
  MAKERS.set(catalog, makers);
  return makers.get(good) ?? [];
}
