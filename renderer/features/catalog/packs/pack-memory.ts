import type { Collection } from '../../../state/document/pack-store.ts';

const STORE = 'collection';

async function inDatabase<Result>(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open('tickworks.packs');
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = ask(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** Undefined where nothing was kept, or storage is turned off. */
export function recall(): Promise<Collection | undefined> {
  return inDatabase('readonly', (store) => store.get(STORE)).catch(() => undefined);
}

export async function remember(collection: Collection): Promise<void> {
  await inDatabase('readwrite', (store) => store.put(collection, STORE));
}
