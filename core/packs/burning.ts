import { isRecord } from '../base/plain-data.ts';
import type { CatalogData, FuelDefinition, FurnaceType } from '../model/catalog/catalog-data.ts';
import { requireConditions, unmetCondition } from './conditions.ts';
import { remainderOf } from './formats/crafting.ts';
import type { FormatContext } from './formats/format.ts';
import { idOf, idOrTagOf, jsonOf, listed, record, whole } from './json.ts';
import { Skip } from './pack.ts';
import { attempt, type PackStack } from './pack-stack.ts';

/** The plain furnace goes by its block's id, since `furnace` alone is the whole kind. */
const VARIANT_OF_BLOCK = new Map([
  ['minecraft:blast_furnace', 'blast'],
  ['minecraft:smoker', 'smoker'],
]);

/** NeoForge's furnace fuel data map, one entry for each item. */
export function readFuels(stack: PackStack, surroundings: FormatContext): FuelDefinition[] {
  const burnTimes = new Map<string, number>();
  const set = (pattern: unknown, burnTime: number): void => {
    for (const item of surroundings.members(idOrTagOf(pattern))) burnTimes.set(item, burnTime);
  };
  stack.each(/^data\/neoforge\/data_maps\/item\/furnace_fuels\.json$/, (file) => {
    const json = jsonOf(file);
    requireConditions(json, surroundings);
    const values = Object.entries(record(json.values, '"values"'));
    if (json.replace === true) burnTimes.clear();
    for (const [pattern, raw] of values) {
      attempt(file, 'warnings', () => {
        if (isRecord(raw) && unmetCondition(raw, surroundings)) return;
        const value = isRecord(raw) ? (raw['neoforge:value'] ?? raw.value ?? raw) : raw;
        set(pattern, whole(isRecord(value) ? value.burn_time : value, `${pattern}: burn_time`, 0));
      });
    }
    for (const pattern of listed(json.remove)) set(pattern, 0);
  });
  return [...burnTimes].map(([item, burnTime]) => {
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
