import { wordsFromId } from '../../base/id.ts';
import type { Catalog } from './catalog.ts';
import type { Recipe } from './catalog-data.ts';
import type { MachineChoice } from './machines.ts';
import { namedMachine, nameOfType } from './machines.ts';

const CRAFTING = /:(crafting_shape(d|less)|shaped|shapeless|padded|mek_data|shaped_entity_storage)$/;

/** Such as `Macerator`, for the type `modern_industrialization:macerator`. */
export function typeName(type: string): string {
  return CRAFTING.test(type) ? 'Crafting' : wordsFromId(type);
}

/** The name of the machine that runs a recipe: the one that a node's settings choose, else as far as the recipe tells. */
export function machineNameOf({ type }: Recipe, settings: MachineChoice, catalog: Catalog): string | undefined {
  const named = namedMachine(settings, catalog);
  if (named) return nameOfType(named);
  return type === undefined || type === 'tickworks:machine' ? undefined : typeName(type);
}
