import type { CatalogData, FuelDefinition, FurnaceType } from '../model/catalog/catalog-data.ts';
import { readDataMap } from './data-maps.ts';
import type { FormatContext } from './formats/format.ts';
import { remainderOf } from './formats/remainders.ts';
import { idOf, jsonOf } from './json.ts';
import { Skip } from './pack.ts';
import type { PackStack } from './pack-stack.ts';

/** The plain furnace goes by its block's id, since `furnace` alone is the whole kind. */
const VARIANT_OF_BLOCK = new Map([
  ['minecraft:blast_furnace', 'blast'],
  ['minecraft:smoker', 'smoker'],
]);

/** NeoForge's furnace fuel data map, one entry for each item. */
export function readFuels(stack: PackStack, context: FormatContext): FuelDefinition[] {
  return [...readDataMap(stack, context, ['neoforge', 'item/furnace_fuels', 'burn_time'])].map(([item, burnTime]) => {
    const remainder = remainderOf(item);
    return { item, burnTime, ...(remainder && { remainder }) };
  });
}

/** Burning's dynamic storages, as furnace variants, and its blacklist, which does not apply to them. */
export function readFurnaces(
  stack: PackStack,
  blacklist: readonly string[],
  names: ReadonlyMap<string, string>,
): Required<Pick<CatalogData, 'furnaceTypes' | 'heatBlacklist'>> {
  const types = new Map<string, FurnaceType>();
  stack.each(/^data\/[^/]+\/burning\/dynamic_storage\/.+\.json$/, (file) => {
    const json = jsonOf(file);
    const lacking = ['type', 'lit_time', 'lit_duration'].find((key) => typeof json[key] !== 'string');
    if (lacking) throw new Skip(`"${lacking}" is missing.`);
    const id = idOf(json.type);
    const name = names.get(id);
    types.set(id, { id, ...(name && { name }) });
  });
  return {
    furnaceTypes: [...types.values()],
    heatBlacklist: blacklist.filter((id) => !types.has(id)).map((id) => VARIANT_OF_BLOCK.get(id) ?? id),
  };
}
