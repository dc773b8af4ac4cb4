import type { Catalog } from './catalog.ts';
/** Heat per tick and the type of recipe, for a furnace `variant`. */
export function furnaceVariant(variant: string, catalog: Catalog): { burn: number; cooks: string } {
  const { burn = 1, cooks = 'minecraft:smelting' } = catalog.furnaceType(variant) ?? {};
  return { burn, cooks };
}
