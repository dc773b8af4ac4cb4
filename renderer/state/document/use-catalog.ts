import { type Catalog, catalogOf } from '../../../core/model/catalog/catalog.ts';
import { overPacks } from '../../../core/model/catalog/layers.ts';
import { useDocument } from './document-store.ts';
import { usePacks } from './pack-store.ts';

/** The scenario's catalog, with all that the imported packs offer. */
export function useCatalog(): Catalog {
  const packs = usePacks(({ merged }) => merged?.data);
  return useDocument(({ scenario }) => catalogOf(overPacks(scenario, packs)));
}
