import { useSyncExternalStore } from 'react';
import type { LinkReading, NodeReading } from '../../core/model/reading.ts';
import { useDisplayUnits } from '../state/display-units.ts';
import { linkReading, nodeReading, onReadings } from '../state/run/readings.ts';
import { isPanningLargeScene, useCanvas } from './canvas-store.ts';

/** Up to this many cards follow every frame. Each one more adds to the wait, so a crowded view costs no more. */
const FREE_CARDS = 16;
const WAIT_MS_PER_CARD = 5;

const listeners = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

function tell(): void {
  timer = undefined;
  if (isPanningLargeScene(useCanvas.getState())) return;
  for (const listener of listeners) listener();
}

onReadings(() => {
  if (timer !== undefined) return;
  const { far, cards } = useCanvas.getState().detail;
  if (far || cards.length <= FREE_CARDS) tell();
  else timer = setTimeout(tell, (cards.length - FREE_CARDS) * WAIT_MS_PER_CARD);
});

useCanvas.subscribe((stage, before) => {
  if (isPanningLargeScene(before) && !isPanningLargeScene(stage)) tell();
});

export function onPacedReadings(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A view of a reading is also drawn again when the display units change. */
export function useCardReading(id: string): NodeReading | undefined {
  useDisplayUnits();
  return useSyncExternalStore(onPacedReadings, () => nodeReading(id));
}

/** It skips the frames in which only the link's running total changes, which the canvas does not show. */
export function useWireReading(id: string): LinkReading | undefined {
  useDisplayUnits();
  useSyncExternalStore(onPacedReadings, () => {
    const reading = linkReading(id);
    return reading && `${reading.state} ${reading.flow} ${reading.capacity} ${reading.resource} ${reading.isReversed}`;
  });
  return linkReading(id);
}
