import { wordsFromId } from '../base/id.ts';
import { type Catalog, catalogOf } from '../model/catalog/catalog.ts';
import type { CatalogData, FluidDefinition, Recipe, TagDefinition } from '../model/catalog/catalog-data.ts';
import { patternsOf } from '../model/catalog/entries.ts';
import { readFuels, readFurnaces } from './burning.ts';
import type { FormatContext } from './formats/format.ts';
import { CELL } from './formats/tech-reborn.ts';
import { readIcons, readNames } from './looks.ts';
import { loadedMods } from './mods.ts';
import { type Pack, Skip } from './pack.ts';
import { PackStack, type PackSummary } from './pack-stack.ts';
import { readRecipes } from './recipes.ts';
import { readTags } from './tags.ts';

export interface UndefinedTag {
  /** With its `#`. */
  readonly tag: string;
  readonly of: 'item' | 'fluid';
  /** How many recipes ask for it, directly or through another tag. */
  readonly recipes: number;
}

/** What several packs come to when they are loaded together. */
export interface MergedPacks {
  readonly data: CatalogData;
  /** PNG files, by item id. */
  readonly icons: ReadonlyMap<string, Uint8Array>;
  readonly summaries: readonly PackSummary[];
  /** The most wanted first. */
  readonly undefinedTags: readonly UndefinedTag[];
}

/** Such as `Macerator`, for the type `modern_industrialization:macerator`. */
export function typeName(type: string): string {
  return /:(crafting_shape|padded$)/.test(type) ? 'Crafting' : wordsFromId(type);
}

function named(recipe: Recipe, catalog: Catalog): Recipe {
  const { id, type = '', outputs } = recipe;
  const product = catalog.nameOf('item' in outputs[0] ? outputs[0].item : outputs[0].fluid);
  return Object.assign({ id, name: `${product} (${typeName(type)})` }, recipe);
}

function undefinedIn({ recipes = [], tags = [] }: CatalogData, of: 'item' | 'fluid'): UndefinedTag[] {
  const defined = new Set(catalogOf({ tags }).tagIds(of));
  const inner = new Map<string, string[]>();
  for (const { id, values, of: its = 'item' } of tags) {
    const nested = values.filter((value) => value.startsWith('#'));
    if (its === of) inner.set(`#${id}`, [...(inner.get(`#${id}`) ?? []), ...nested]);
  }
  const uses = new Map([...inner.values()].flat().map((tag) => [tag, 0]));
  for (const { inputs } of recipes) {
    const reached = new Set(inputs.flatMap((entry) => patternsOf(entry, of)).filter((id) => id.startsWith('#')));
    for (const tag of reached) {
      uses.set(tag, (uses.get(tag) ?? 0) + 1);
      for (const each of inner.get(tag) ?? []) reached.add(each);
    }
  }
  return [...uses].filter(([tag]) => !defined.has(tag)).map(([tag, count]) => ({ tag, of, recipes: count }));
}

/** Interprets packs in load order. `ownTags` are those that the user filled in; they come last. */
export function mergePacks(packs: readonly Pack[], ownTags: readonly TagDefinition[] = []): MergedPacks {
  const stack = new PackStack(packs);
  const mods = loadedMods(stack);
  const names = readNames(stack);
  const hasItem = (id: string): boolean => names.items.has(id);
  const beforeTags = (): never => {
    throw new Skip('A tag cannot depend on another being filled.');
  };
  const read = readTags(stack, { mods, hasItem, hasTag: beforeTags });
  const tags = [...read.tags, ...ownTags];
  const tagged = catalogOf({ tags });
  const members = (pattern: string): readonly string[] => tagged.members(pattern, 'item');
  const surroundings: FormatContext = { mods, hasItem, members, hasTag: (id) => members(`#${id}`).length > 0 };
  const { recipes, fuels: fluidFuels } = readRecipes(stack, surroundings);
  const fuels = readFuels(stack, surroundings);

  const { itemIds } = catalogOf({ tags, recipes, fuels });
  const cells = new Map(
    itemIds
      .filter((id) => id.startsWith(`${CELL.empty}/`))
      .map((id) => [id, id.slice(CELL.empty.length + 1).replace('/', ':')]),
  );
  const fluids = new Map<string, FluidDefinition>([...cells.values()].map((id) => [id, { id }]));
  for (const fuel of fluidFuels) fluids.set(fuel.id, fuel);
  for (const id of catalogOf({ tags, recipes, fluids: [...fluids.values()] }).fluidIds) {
    const name = names.fluids.get(id);
    if (name) fluids.set(id, { id, name, ...fluids.get(id) });
  }
  for (const [id, fluid] of cells) names.items.set(id, `${names.fluids.get(fluid) ?? wordsFromId(fluid)} Cell`);
  if (cells.size > 0) names.items.set(CELL.empty, 'Empty Cell');
  const looks = {
    items: itemIds.filter(hasItem).map((id) => ({ id, name: names.items.get(id) })),
    fluids: [...fluids.values()].filter(({ name, fuelEnergy }) => name || fuelEnergy),
  };

  const catalog = catalogOf(looks);
  const data: CatalogData = {
    ...looks,
    fuels,
    tags,
    recipes: recipes.map((recipe) => named(recipe, catalog)),
    containers: cells.size > 0 ? [CELL] : [],
    ...readFurnaces(stack, read.blacklist, names.items),
  };
  const undefinedTags = [...undefinedIn(data, 'item'), ...undefinedIn(data, 'fluid')];
  undefinedTags.sort((a, b) => b.recipes - a.recipes || (a.tag < b.tag ? -1 : 1));
  return { data, icons: readIcons(stack, itemIds), summaries: stack.summaries, undefinedTags };
}
