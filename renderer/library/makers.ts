import type { NewNode } from '../../core/editing/edits/nodes.ts';
import type { Kind } from '../../core/kinds/api/kind.ts';
import { type Catalog, catalogOf } from '../../core/model/catalog/catalog.ts';
import type { Recipe } from '../../core/model/catalog/catalog-data.ts';
import { patternsOf } from '../../core/model/catalog/entries.ts';
import { findRecipes, recipeName } from '../../core/model/catalog/recipe-index.ts';
import type { Scenario, ScenarioNode } from '../../core/model/scenario.ts';
import { typeName } from '../../core/packs/mods/index.ts';
import { recipeWords } from '../forms/recipe-words.ts';
import { recipesOf } from '../state/document/node-recipes.ts';
import { withPacks } from '../state/document/pack-store.ts';
import { currentRegistry } from '../state/registry.ts';

/** The first kind that is set up by choosing one of these. */
function kindChoosing(list: 'recipe' | 'furnaceType'): Kind | undefined {
  return currentRegistry().kinds.find(({ fields }) =>
    Object.values(fields).some((each) => each.type === 'reference' && each.to === list),
  );
}

/** The node that runs a recipe: the furnace that cooks it, or else a machine with a buffer for a tick of it. */
export function nodeFor(recipe: Recipe, catalog: Catalog): NewNode {
  const { id, type, energy = 0 } = recipe;
  const label = recipeName(recipe);
  const variant = catalog.furnaceTypes.find(({ cooks = 'minecraft:smelting' }) => cooks === type)?.id;
  const kind = kindChoosing(variant ? 'furnaceType' : 'recipe') as Kind;
  if (variant)
    return { kind: kind.id, label, ...(variant !== kind.fields.variant.default && { settings: { variant } }) };
  const buffer = energy > Number(kind.fields.capacity.default) && { capacity: energy };
  const wish = type && typeName(type).toLowerCase().replaceAll(' ', '-');
  return { id: wish, kind: kind.id, label, settings: { recipe: id, ...buffer } };
}

/** The nodes that make what a machine takes of one medium, input by input. */
export function makersFor(
  scenario: Scenario,
  node: ScenarioNode,
  medium: string,
): { name: string; detail: string; node: NewNode }[] {
  if (medium !== 'item' && medium !== 'fluid') return [];
  const catalog = catalogOf(withPacks(scenario));
  const inputs = recipesOf(node, catalog).flatMap((recipe) => recipe.inputs);
  const wanted = inputs.filter((entry) => patternsOf(entry, medium).length > 0);
  const recipes = new Set(wanted.flatMap((entry) => findRecipes(catalog, { side: 'outputs', entry })));
  return [...recipes].map((recipe) => ({
    name: recipeName(recipe),
    detail: recipeWords(recipe, catalog),
    node: nodeFor(recipe, catalog),
  }));
}
