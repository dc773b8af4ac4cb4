export type Entries = Record<string, unknown>;

export function isRecord(value: unknown): value is Entries {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Assignment in which `__proto__` is a key like any other. */
export function put(record: Entries, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A copy with `changes` applied; null and undefined remove a key. */
export function patched<Base extends object>(base: Base | undefined, changes: Readonly<Entries>): Base {
  const copy = { ...base } as Entries;
  for (const [key, value] of Object.entries(changes)) {
    if (value === null || value === undefined) delete copy[key];
    else put(copy, key, value);
  }
  return copy as Base;
}

/** `change` gives an entry's replacement, or undefined to drop it. If none changes, the list itself comes back. */
export function revised<Entry>(list: readonly Entry[], change: (entry: Entry) => Entry | undefined): readonly Entry[] {
  const next = list.map(change).filter((entry) => entry !== undefined);
  return next.length === list.length && next.every((entry, index) => entry === list[index]) ? list : next;
}

/** Adds to the list under `key`, which need not be there yet. */
export function append<Key, Entry>(lists: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  if (!lists.get(key)?.push(entry)) lists.set(key, [entry]);
}
