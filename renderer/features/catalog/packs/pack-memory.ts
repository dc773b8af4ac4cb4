import type { TagDefinition } from '../../../../core/model/catalog/catalog-data.ts';
import type { Amendments, MergedPacks } from '../../../../core/packs/merge.ts';
import type { Pack, Source } from '../../../../core/packs/pack.ts';
import type { Collection, ImportedSource } from '../../../state/document/pack-store.ts';

const STORE = 'collection';

/** The imported files, and what the user has added. */
export interface Originals extends Required<Amendments> {
  readonly sources: readonly (Source & ImportedSource)[];
}

/** What the originals came to, kept so that a start need not work it out again. */
export interface Digest {
  /** Tells one build of the editor from another, whose readers may differ. */
  readonly build: string;
  readonly collection: Collection;
  readonly merged: MergedPacks;
}

/** By key. Only version 1.0 wrote `collection`. */
interface Stored {
  readonly sources: Originals['sources'];
  readonly amendments: Required<Amendments>;
  readonly digest: Digest;
  readonly collection: { readonly packs: readonly Pack[]; readonly tags: readonly TagDefinition[] };
}

async function inTransaction<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => () => Result,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open('tickworks.packs');
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const result = work(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(result());
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** Nothing where storage is turned off. */
function recall<Key extends keyof Stored>(...keys: Key[]): Promise<Partial<Pick<Stored, Key>>> {
  return inTransaction('readonly', (store) => {
    const requests = keys.map((key) => store.get(key));
    return () => Object.fromEntries(keys.map((key, index) => [key, requests[index].result])) as Partial<Stored>;
  }).catch(() => ({}));
}

export async function recallDigest(): Promise<Digest | undefined> {
  return (await recall('digest')).digest;
}

export async function hasOriginals(): Promise<boolean> {
  const keys = await inTransaction('readonly', (store) => {
    const request = store.getAllKeys();
    return () => request.result;
  }).catch(() => []);
  return keys.length > 0;
}

export async function recallOriginals(): Promise<Originals> {
  const { sources, amendments, collection } = await recall('sources', 'amendments', 'collection');
  if (sources && amendments) return { sources, ...amendments };
  const packs = collection?.packs ?? [];
  return {
    sources: packs.map((pack) => ({ name: pack.name, packs: [pack] })),
    tags: collection?.tags ?? [],
    corrections: [],
  };
}

/** All of it, or none. The files are large, so they are written only if `withSources`. */
export async function remember(
  { sources, ...amendments }: Originals,
  digest: Digest,
  withSources: boolean,
): Promise<void> {
  await inTransaction('readwrite', (store) => {
    if (withSources) store.put(sources, 'sources');
    store.put(amendments, 'amendments');
    store.put(digest, 'digest');
    store.delete('collection');
    return () => {};
  });
}
