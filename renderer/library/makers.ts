import type { NewNode } from '../../core/editing/edits/nodes.ts';
import type { Kind } from '../../core/kinds/api/kind.ts';
import type { Catalog } from '../../core/model/catalog/catalog.ts';
import type { Recipe } from '../../core/model/catalog/catalog-data.ts';
import { recipeName } from '../../core/model/catalog/recipe-index.ts';
import { typeName } from '../../core/packs/mods/index.ts';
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
