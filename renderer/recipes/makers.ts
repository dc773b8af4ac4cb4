import { type Catalog, catalogOf } from '../../core/catalog/catalog.ts';
import type { Recipe } from '../../core/catalog/catalog-data.ts';
import { patternsOf } from '../../core/catalog/entries.ts';
import { typeName } from '../../core/catalog/packs/merge.ts';
import { findRecipes, recipeName } from '../../core/catalog/recipe-index.ts';
import { machine } from '../../core/kinds/machine.ts';
import type { NewNode } from '../../core/scenario/edits/nodes.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { withPacks } from '../packs/pack-store.ts';

/** The node that runs a recipe: the furnace that cooks it, or else a machine with a buffer for a tick of it. */
export function nodeFor(recipe: Recipe, catalog: Catalog): NewNode {
  const { id, type, energy = 0 } = recipe;
  const furnace = catalog.furnaceTypes.find(({ cooks = 'minecraft:smelting' }) => cooks === type);
  if (furnace) {
    const settings = furnace.id === 'furnace' ? undefined : { variant: furnace.id };
    return { kind: 'furnace', label: furnace.name, settings };
  }
  const label = type ? typeName(type) : recipeName(recipe);
  const buffer = energy > Number(machine.fields.capacity.default) && { capacity: energy };
  return {
    id: type && label.toLowerCase().replaceAll(' ', '-'),
    kind: machine.id,
    label,
    settings: { recipe: id, ...buffer },
  };
}

/** The recipes that make what a machine takes of one medium, input by input. */
export function recipesFeeding(scenario: Scenario, nodeId: string, medium: string): Recipe[] {
  const catalog = catalogOf(withPacks(scenario));
  const settings = scenario.nodes.find(({ id }) => id === nodeId)?.settings;
  if (medium !== 'item' && medium !== 'fluid') return [];
  const inputs = catalog.recipe(String(settings?.recipe))?.inputs ?? [];
  const wanted = inputs.filter((entry) => patternsOf(entry, medium).length > 0);
  return [...new Set(wanted.flatMap((entry) => findRecipes(catalog, { side: 'outputs', entry })))];
}
