import { useSyncExternalStore } from 'react';
import type { LinkReading, NodeReading } from '../../core/kinds/reading.ts';

interface ReadingSource {
  node(id: string): NodeReading | undefined;
  link(id: string): LinkReading | undefined;
}

let source: ReadingSource | undefined;
let frameCount = 0;
const listeners = new Set<() => void>();

/** Readings are flat. This runs for every node in view, where a general shallow compare would allocate. */
function sameReading<Reading>(a: Reading | undefined, b: Reading | undefined): boolean {
  if (!a || !b) return a === b;
  for (const key in a) if (a[key] !== b[key]) return false;
  for (const key in b) if (a[key] !== b[key]) return false;
  return true;
}

/** Unpacks a reading only when asked, once a frame, and hands out the same object for as long as it is equal. */
class StableReadings<Reading> {
  private readonly known = new Map<string, { frame: number; reading: Reading | undefined }>();
  private readonly unpack: (id: string) => Reading | undefined;

  constructor(unpack: (id: string) => Reading | undefined) {
    this.unpack = unpack;
  }

  get(id: string): Reading | undefined {
    let entry = this.known.get(id);
    if (!entry) {
      entry = { frame: -1, reading: undefined };
      this.known.set(id, entry);
    }
    if (entry.frame !== frameCount) {
      const reading = this.unpack(id);
      if (!sameReading(reading, entry.reading)) entry.reading = reading;
      entry.frame = frameCount;
    }
    return entry.reading;
  }

  forget(): void {
    this.known.clear();
  }
}

const nodes = new StableReadings((id) => source?.node(id));
const links = new StableReadings((id) => source?.link(id));

export function nodeReading(id: string): NodeReading | undefined {
  return nodes.get(id);
}

export function linkReading(id: string): LinkReading | undefined {
  return links.get(id);
}

/** Calls `listener` after each frame, at most once a paint. Returns the way to stop. */
export function onReadings(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useNodeReading(id: string): NodeReading | undefined {
  return useSyncExternalStore(onReadings, () => nodes.get(id));
}

export function useLinkReading(id: string): LinkReading | undefined {
  return useSyncExternalStore(onReadings, () => links.get(id));
}

export function publishReadings(latest: ReadingSource): void {
  source = latest;
  frameCount += 1;
  for (const listener of listeners) listener();
}

/** Frees the readings of a scenario that has been closed. */
export function forgetReadings(): void {
  nodes.forget();
  links.forget();
}
