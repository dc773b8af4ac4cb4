import type { NewNode } from '../../core/editing/edits/nodes.ts';
import type { ReferenceTarget } from '../../core/kinds/api/field.ts';
import type { Kind } from '../../core/kinds/api/kind.ts';
import { overclocked } from '../../core/kinds/parts/overclock.ts';
import type { Catalog } from '../../core/model/catalog/catalog.ts';
import type { Recipe } from '../../core/model/catalog/catalog-data.ts';
import { typeName } from '../../core/model/catalog/machine-name.ts';
import { choiceOf, usualMachine } from '../../core/model/catalog/machines.ts';
import { recipeName } from '../../core/model/catalog/recipe-index.ts';
import { currentRegistry } from '../state/registry.ts';

/** The first kind that is set up by choosing one of these. */
export function kindChoosing(list: ReferenceTarget): Kind | undefined {
  return currentRegistry().kinds.find(({ fields }) =>
    Object.values(fields).some((each) => each.type === 'reference' && each.to === list),
  );
}

/** The node that runs a recipe: the furnace that cooks it, else its mod's machine, else a plain one with a buffer for a tick of it. */
export function nodeFor(recipe: Recipe, catalog: Catalog): NewNode {
  const { id, type } = recipe;
  const { energy } = overclocked(recipe, 0);
  const label = recipeName(recipe);
  const variant = catalog.furnaceTypes.find(({ cooks = 'minecraft:smelting' }) => cooks === type)?.id;
  const kind = kindChoosing(variant ? 'furnaceType' : 'recipe') as Kind;
  if (variant)
    return { kind: kind.id, label, ...(variant !== kind.fields.variant.default && { settings: { variant } }) };
  const buffer = energy > Number(kind.fields.capacity.default) && { capacity: energy };
  const machine = usualMachine(recipe, catalog);
  const wish = type && typeName(type).toLowerCase().replaceAll(' ', '-');
  return {
    id: wish,
    kind: kind.id,
    label,
    settings: { recipe: id, ...(machine ? choiceOf(machine, recipe) : buffer) },
  };
}
