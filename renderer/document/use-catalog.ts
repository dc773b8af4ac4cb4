import { type Catalog, catalogOf } from '../../core/catalog/catalog.ts';
import { useDocument } from './document-store.ts';

export function useCatalog(): Catalog {
  return useDocument(({ scenario }) => catalogOf(scenario));
}
