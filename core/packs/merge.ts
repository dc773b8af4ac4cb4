import { wordsFromId } from '../base/id.ts';
import type { Catalog } from '../model/catalog/catalog.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import type { CatalogData, FluidDefinition, Recipe, TagDefinition } from '../model/catalog/catalog-data.ts';
import { typeName } from '../model/catalog/machine-name.ts';
import type { GeneratorFuel } from '../model/catalog/machine-type.ts';
import { readFuels, readFurnaces } from './burning.ts';
import { contextsOf } from './contexts.ts';
import { readEquipment } from './equipment.ts';
import { CELL, fluidInCell } from './formats/cells.ts';
import type { Correction } from './formats/guess.ts';
import { gameOf, loadedMods } from './loaded-mods.ts';
import type { Names } from './looks.ts';
import { readIcons, readNames } from './looks.ts';
import type { Source } from './pack.ts';
import { hasContent, Skip } from './pack.ts';
import type { PackSummary } from './pack-stack.ts';
import { PackStack } from './pack-stack.ts';
import { recipeFiles } from './recipe-files.ts';
import type { GuessedType } from './recipes.ts';
import { readRecipes } from './recipes.ts';
import { readTags } from './tags.ts';
import type { UndefinedTag } from './undefined-tags.ts';
import { undefinedTagsIn } from './undefined-tags.ts';

/** What several packs come to when they are loaded together. */
export interface MergedPacks {
  readonly data: CatalogData;
  /** PNG files, by item id. */
  readonly icons: ReadonlyMap<string, Uint8Array>;
  /** One for each mod and data pack, in load order. */
  readonly summaries: readonly PackSummary[];
  /** What is missing or could not be read, and what to do. */
  readonly notices: readonly string[];
  /** The most recipes first. */
  readonly guessedTypes: readonly GuessedType[];
  readonly undefinedTags: readonly UndefinedTag[];
}

/** What the user has added to the packs. */
export interface Amendments {
  /** They come after those of every pack. */
  readonly tags?: readonly TagDefinition[];
  readonly corrections?: readonly Correction[];
}

const NO_GAME =
  'The game’s own jar is not among these, so most of its recipes and tags are missing. Import it too: it is in the launcher’s “versions” folder, or is a server’s server.jar.';

/** The name says that a recipe is guessed, so that it says so wherever it shows, in whatever program. */
function named(recipe: Recipe, catalog: Catalog): Recipe {
  const { id, type = '', outputs, guessed } = recipe;
  const [first] = outputs;
  const product =
    id === type && outputs.length > 1 ? 'Random Item' : catalog.nameOf('item' in first ? first.item : first.fluid);
  return Object.assign({ id, name: `${product} (${typeName(type)}${guessed ? ', guessed' : ''})` }, recipe);
}

/** The definitions of the items and fluids that `data` mentions, and the containers that hold those fluids. */
function definitionsFor(
  data: CatalogData,
  names: Names,
  fluidFuels: readonly GeneratorFuel[],
): Required<Pick<CatalogData, 'items' | 'fluids' | 'containers'>> {
  const { itemIds, fluidIds } = catalogOf(data);
  const cells = itemIds.flatMap((id) => (fluidInCell(id) ? [[id, fluidInCell(id) as string]] : []));
  for (const [id, fluid] of cells) names.items.set(id, `${names.fluids.get(fluid) ?? wordsFromId(fluid)} Cell`);
  if (cells.length > 0) names.items.set(CELL.empty, 'Empty Cell');

  const energies = new Map(fluidFuels.map(({ fluid = '', energy }) => [fluid, energy]));
  const burnt = (data.generatorTypes ?? []).flatMap(({ fuels = [], boils }) => [
    ...fuels.flatMap(({ fluid }) => fluid ?? []),
    ...(boils ? [boils.water, boils.steam] : []),
  ]);
  const ids = new Set([...cells.map(([, fluid]) => fluid), ...energies.keys(), ...fluidIds, ...burnt]);
  const fluids = [...ids].flatMap((id): FluidDefinition[] => {
    const [name, fuelEnergy] = [names.fluids.get(id), energies.get(id)];
    return name || fuelEnergy ? [{ id, ...(name && { name }), ...(fuelEnergy && { fuelEnergy }) }] : [];
  });

  // A liquid that has another id here still goes in the game's bucket.
  const buckets = [...ids].flatMap((fluid) => {
    const full = `${fluid.replace(':liquid/', ':')}_bucket`;
    return fluid.includes(':liquid/') && names.items.has(full)
      ? [{ empty: 'minecraft:bucket', full, fluid, amount: 1 }]
      : [];
  });
  return {
    items: itemIds.flatMap((id) => (names.items.has(id) ? [{ id, name: names.items.get(id) }] : [])),
    fluids,
    containers: [...(cells.length > 0 ? [CELL] : []), ...buckets],
  };
}

/** Interprets sources in load order. `onProgress` is told the share of the recipes that is read. */
export function mergePacks(
  sources: readonly Source[],
  { tags: ownTags = [], corrections = [] }: Amendments = {},
  onProgress?: (share: number) => void,
): MergedPacks {
  const stack = new PackStack(sources);
  const mods = loadedMods(sources.flatMap(({ packs }) => packs));
  const names = readNames(stack);
  const { tags: packTags, blocks } = readTags(stack, {
    mods,
    game: gameOf(sources),
    liquid: names.liquid,
    hasItem: (id) => names.items.has(id),
    hasTag() {
      throw new Skip('A tag cannot depend on another being filled.');
    },
  });
  const tags = [...packTags, ...ownTags];

  const files = recipeFiles(stack);
  const contextIn = contextsOf({ mods, names, tags, blocks, files });
  const read = readRecipes(files, contextIn, corrections, onProgress);
  const fuels = readFuels(stack, contextIn(''));
  const { machineTypes, generatorTypes, fluidFuels } = readEquipment(stack, contextIn(''), names, read);

  const mentioned = { tags, fuels, recipes: read.recipes, generatorTypes };
  const { containers, ...looks } = definitionsFor(mentioned, names, fluidFuels);
  const catalog = catalogOf(looks);
  const data: CatalogData = {
    ...looks,
    fuels,
    tags,
    recipes: read.recipes.map((recipe) => named(recipe, catalog)),
    containers,
    machineTypes,
    generatorTypes,
    ...readFurnaces(stack, [...blocks.members('#burning:blacklist')], names.items),
  };

  const isModpack = sources.some(({ packs }) => packs.filter(hasContent).length > 1);
  return {
    data,
    icons: readIcons(stack, catalogOf(mentioned).itemIds),
    summaries: stack.summaries,
    notices: [
      ...sources.flatMap(({ notices = [] }) => notices),
      ...(isModpack && !stack.summaries.some(({ isGame }) => isGame) ? [NO_GAME] : []),
      ...[...read.modsUsed].flatMap(({ caveat }) => caveat ?? []),
    ],
    guessedTypes: [...read.guessedTypes.values()].sort((a, b) => b.recipes - a.recipes),
    undefinedTags: undefinedTagsIn(data),
  };
}
