import { create } from 'zustand';
import { sendToRun, useLive } from '../state/run/live-store.ts';

/** What the timeline and the charts both point at. The cursor itself is the run's tick, in `useLive`. */
interface TimeCursor {
  /** The tick under the pointer, in whichever of them it is over. */
  readonly hover?: number;
}

export const useTimeCursor = create<TimeCursor>(() => ({}));

export function hoverTick(tick: number | undefined): void {
  useTimeCursor.setState({ hover: tick === undefined ? undefined : Math.round(tick) });
}

/** Pauses on the nearest tick that has already run. */
export function seekTo(tick: number): void {
  const { start, end } = useLive.getState();
  if (end > 0) sendToRun({ type: 'seek', tick: Math.max(start, Math.min(end, Math.round(tick))) });
}
