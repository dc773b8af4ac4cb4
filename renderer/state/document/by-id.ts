const INDEXES = new WeakMap<object, ReadonlyMap<string, unknown>>();

/** A scenario's nodes or links by id. The map is built once for each version of the list. */
export function byId<Entry extends { readonly id: string }>(list: readonly Entry[]): ReadonlyMap<string, Entry> {
  let index = INDEXES.get(list);
  if (!index) {
    index = new Map(list.map((entry) => [entry.id, entry]));
    INDEXES.set(list, index);
  }
  return index as ReadonlyMap<string, Entry>;
}

/** Those of the entries that have these ids, in the ids' order. */
export function withIds<Entry extends { readonly id: string }>(list: readonly Entry[], ids: Iterable<string>): Entry[] {
  return [...ids].flatMap((id) => byId(list).get(id) ?? []);
}
