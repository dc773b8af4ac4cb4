import type { Entries } from '../../base/plain-data.ts';
import { isRecord } from '../../base/plain-data.ts';
import type { ContainerDefinition } from '../../model/catalog/catalog-data.ts';
import { idOf } from '../json.ts';
import { Skip } from '../pack.ts';

/** The game keeps the fluid of a Tech Reborn cell in item data. Here each filled cell is an item of its own. */
export const CELL: ContainerDefinition = {
  empty: 'techreborn:cell',
  full: 'techreborn:cell/{namespace}/{path}',
  amount: 1,
};

/** The fluid in a filled cell, by the item's id. */
export function fluidInCell(id: string): string | undefined {
  return id.startsWith(`${CELL.empty}/`) ? id.slice(CELL.empty.length + 1).replace('/', ':') : undefined;
}

function dataOf(keys: ReadonlyMap<string, unknown>): Entries {
  if (keys.has('holder')) return { fluid: keys.get('fluid') };
  const data = keys.get('nbt') ?? keys.get('components');
  if (typeof data !== 'string') return isRecord(data) ? data : {};
  // The data may be written out as text, as commands have it.
  const fluid = /^\{\s*"?fluid"?\s*:\s*"([^"]+)"\s*\}$/.exec(data)?.[1];
  return /^(empty|null|\{\})$/.test(data) ? {} : fluid ? { fluid } : { data };
}

/** The item for a stack that is a cell, in any version's spelling. */
export function cellOf(keys: ReadonlyMap<string, unknown>): string | undefined {
  const base = keys.get('base');
  const holder = keys.get('holder') ?? (isRecord(base) ? base.item : base) ?? keys.get('item') ?? keys.get('id');
  if (holder !== CELL.empty) return undefined;

  const [[key, fluid] = ['fluid', 'empty'], ...more] = Object.entries(dataOf(keys));
  if (more.length > 0 || !/^(techreborn:)?fluid$/.test(key)) throw new Skip('Item data on a cell is not modelled.');
  const id = idOf(fluid);
  return id === 'minecraft:empty' ? CELL.empty : `${CELL.empty}/${id.replace(':', '/')}`;
}
