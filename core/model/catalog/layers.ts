import { BUILT_IN } from '../../../assets/catalog/index.ts';
import type { CatalogData } from './catalog-data.ts';

export const LISTS = Object.keys(BUILT_IN) as (keyof CatalogData)[];

/** A symbol is kept by `{ ...scenario }`, but reaches neither a file nor a worker. */
const PACKS = Symbol('packs');

type Layered = CatalogData & { readonly [PACKS]?: CatalogData };

/** The same data, whose catalog also has all of `packs`, beneath its own lists. For choosing and editing, not for running. */
export function overPacks<Data extends CatalogData>(data: Data, packs: CatalogData | undefined): Data {
  return packs ? { ...data, [PACKS]: packs } : data;
}

export function packsUnder(data: Layered): CatalogData | undefined {
  return data[PACKS];
}

export function withoutPacks<Data extends Layered>(data: Data): Data {
  const { [PACKS]: packs, ...rest } = data;
  return packs ? (rest as Data) : data;
}
