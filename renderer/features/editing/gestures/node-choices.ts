import { search } from '../../../../core/base/search.ts';
import { USUAL_FUEL } from '../../../../core/editing/connect.ts';
import type { NewNode } from '../../../../core/editing/edits.ts';
import { suits } from '../../../../core/editing/scene/card.ts';
import type { ThingMedium } from '../../../../core/editing/scene/node-looks.ts';
import { carriesThings } from '../../../../core/editing/scene/node-looks.ts';
import { takesFuel } from '../../../../core/kinds/parts/fuel-feed.ts';
import type { Catalog } from '../../../../core/model/catalog/catalog.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../../../core/model/catalog/catalog-data.ts';
import { patternsOf } from '../../../../core/model/catalog/entries.ts';
import { findRecipes, recipeName } from '../../../../core/model/catalog/recipe-index.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { startOf } from '../../../../core/teaching/answer.ts';
import { recipeWords } from '../../../forms/recipe-words.ts';
import { LIBRARY_ENTRIES, wordsOfKind } from '../../../library/library-entries.ts';
import { nodeFor } from '../../../library/makers.ts';
import { type PartEntry, partEntries } from '../../../library/part-entries.ts';
import { leftWords } from '../../../library/stock-words.ts';
import { withPacks } from '../../../state/document/pack-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { type DraggedLink, planToNode, variantsFor } from './joining.ts';

/** One line of the search on the canvas. */
export interface NodeChoice {
  readonly name: string;
  readonly detail: string;
  readonly node: NewNode;
  /** The item or fluid whose icon it has. */
  readonly thing?: string;
  /** How many are added, where that is not one. */
  readonly copies?: number;
  /** Further words by which it is found. */
  readonly words?: string;
}

/** Those that fit by a port in common use come first; within each lot, kinds come before presets. */
function libraryChoices(scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  const ranked = LIBRARY_ENTRIES.flatMap(({ name, kind, isPreset, node }) => {
    const choice = {
      name,
      words: wordsOfKind(kind),
      detail: isPreset ? `${kind.name} preset` : kind.summary,
      node,
      rank: Number(isPreset),
    };
    if (!loose) return [choice];
    for (const variant of variantsFor(node, loose.socket.port.medium)) {
      const plan = planToNode(scenario, loose, { ...variant, id: `new ${loose.card.id}` });
      if (plan.outcome !== 'link') continue;
      return [{ ...choice, node: variant, rank: choice.rank + (plan.target.socket.port.minor ? 2 : 0) }];
    }
    return [];
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

function recipeChoice(recipe: Recipe, catalog: Catalog): NodeChoice {
  const [product] = recipe.outputs;
  return {
    name: recipeName(recipe),
    thing: product && ('item' in product ? product.item : product.fluid),
    node: nodeFor(recipe, catalog),
    // Of thousands, only a few are ever drawn.
    get detail(): string {
      return recipeWords(recipe, catalog);
    },
  };
}

function supplyChoice(
  resource: string,
  carries: ThingMedium,
  catalog: Catalog,
  detail = 'An endless feed',
): NodeChoice {
  const name = `${catalog.nameOf(resource)} supply`;
  return { name, detail, thing: resource, node: { kind: 'supply', label: name, settings: { carries, resource } } };
}

/** From an output, the recipes that use what it gives. From an input, those that make what it takes, and a supply of it. */
function thingChoices({ card, socket, things = [] }: DraggedLink, catalog: Catalog): NodeChoice[] {
  const { medium, direction } = socket.port;
  if (!carriesThings(medium)) return [];
  if (takesFuel(socket.port)) return [supplyChoice(USUAL_FUEL, medium, catalog, `Fuel for ${card.name}`)];
  const entries = (socket.row?.patterns ?? things).map(
    (id): RecipeEntry => (medium === 'item' ? { item: id } : { fluid: id, amount: 1 }),
  );
  const recipes = new Set(
    entries.flatMap((entry) => findRecipes(catalog, { side: direction === 'in' ? 'outputs' : 'inputs', entry })),
  );
  const supplies =
    direction === 'in'
      ? things.slice(0, 1).map((id) => supplyChoice(id, medium, catalog, `What ${card.name} takes`))
      : [];
  return [...[...recipes].map((recipe) => recipeChoice(recipe, catalog)), ...supplies];
}

/** What is offered only once something is typed: a supply of anything that fits, and every recipe that may. */
function typedChoices(query: string, catalog: Catalog, loose?: DraggedLink): NodeChoice[] {
  const { medium, direction } = loose?.socket.port ?? { direction: 'in' };
  const isWanted = (id: string): boolean => !loose || suits(loose.socket, id, catalog);
  const media = (['item', 'fluid'] as const).filter((each) => direction === 'in' && (medium ?? each) === each);
  const supplies = media.flatMap((each) =>
    (each === 'item' ? catalog.itemIds : catalog.fluidIds)
      .filter(isWanted)
      .map((id) => supplyChoice(id, each, catalog)),
  );
  const fitsLink = (recipe: Recipe): boolean => {
    if (!medium || !carriesThings(medium))
      return !medium || (medium === 'energy' && direction === 'out' && Boolean(recipe.energy));
    const patterns = recipe[direction === 'in' ? 'outputs' : 'inputs'].flatMap((entry) => patternsOf(entry, medium));
    return loose?.things === undefined && patterns.some((id) => direction === 'out' || isWanted(id));
  };
  const recipes = findRecipes(catalog, { text: query })
    .filter(fitsLink)
    .map((recipe) => recipeChoice(recipe, catalog));
  const found = search(supplies, query, () => '');
  return loose ? [...found, ...recipes] : [...recipes, ...found];
}

function partChoices(parts: readonly PartEntry[], scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  const fits = (node: NewNode): boolean =>
    !loose || planToNode(scenario, loose, { ...node, id: `new ${loose.card.id}` }).outcome === 'link';
  return parts
    .filter(({ left, node }) => left > 0 && fits(node))
    .map(({ name, left, node }) => ({ name, detail: leftWords(left), node }));
}

/** What is offered for the end of a link, or for a bare spot, before anything is typed. */
export function choicesFor(scenario: Scenario, loose?: DraggedLink): NodeChoice[] {
  const parts = partEntries(scenario);
  if (parts) return partChoices(parts, scenario, loose);
  return [...(loose ? thingChoices(loose, catalogOf(withPacks(scenario))) : []), ...libraryChoices(scenario, loose)];
}

const MOST_COPIES = 64;

/** Searches what can be added. On a bare spot, a number in front adds that many: `8 furnaces`. */
export function choiceFinder(scenario: Scenario, loose?: DraggedLink): (query: string) => readonly NodeChoice[] {
  const usual = choicesFor(scenario, loose);
  const find = (query: string): readonly NodeChoice[] => {
    const found = search(usual, query, ({ words, detail }) => `${words ?? ''} ${detail}`);
    if (query.trim().length < 2 || startOf(scenario, registryOptions)) return found;
    const names = new Set(found.map(({ name }) => name));
    return [
      ...found,
      ...typedChoices(query, catalogOf(withPacks(scenario)), loose).filter(({ name }) => !names.has(name)),
    ];
  };
  return (query) => {
    const [, number, name] = /^\s*(\d+)\s*[x×]?\s+(\S.*)/.exec(query) ?? [];
    const copies = Number(number);
    if (loose || !(copies >= 1 && copies <= MOST_COPIES)) return find(query);
    // Without its ending, a plural is the start of its singular.
    const found = find(name.trim().replace(/(ies|es|s)$/i, ''));
    return found.map((choice) =>
      Object.create(choice, { name: { value: `${copies} × ${choice.name}` }, copies: { value: copies } }),
    );
  };
}
