import { useSyncExternalStore } from 'react';
import type { LinkReading, LinkState, NodeReading } from '../../../core/model/reading.ts';
import type { Status } from '../../../core/model/status.ts';
import { FrameReader } from '../../../core/run/frame-reader.ts';
import type { Frame } from '../../../core/run/protocol.ts';

const reader = new FrameReader();
const listeners = new Set<() => void>();

/** Unpacked only when asked for, and the same object for as long as it is unchanged. */
export function nodeReading(id: string): NodeReading | undefined {
  return reader.node(id);
}

export function linkReading(id: string): LinkReading | undefined {
  return reader.link(id);
}

/** Cheaper than a whole reading, for drawing thousands at once. */
export function nodeStatus(id: string): Status | undefined {
  return reader.status(id);
}

export function linkState(id: string): LinkState | undefined {
  return reader.linkState(id);
}

/** Calls `listener` after each frame, at most once a paint. Returns the way to stop. */
export function onReadings(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useNodeReading(id: string): NodeReading | undefined {
  return useSyncExternalStore(onReadings, () => nodeReading(id));
}

export function useLinkReading(id: string): LinkReading | undefined {
  return useSyncExternalStore(onReadings, () => linkReading(id));
}

let latest: Frame | undefined;

/** With the index that its readings follow, even if that came earlier. */
export function latestFrame(): Frame | undefined {
  return latest;
}

export function publishReadings(frame: Frame): void {
  latest = { ...frame, index: frame.index ?? latest?.index };
  reader.accept(frame);
  for (const listener of listeners) listener();
}
