import { TICKS_PER_SECOND } from '../../../../core/base/medium.ts';
import type { TickRange } from '../../../../core/run/charts/chart-view.ts';

/** Ticks across a chart at its closest. */
const LEAST_SPAN = 20;
const MARK_SECONDS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];

/** What is drawn of a range: a run that has hardly begun does not fill the width. */
export function drawnRange({ from, to }: TickRange): TickRange {
  return { from, to: Math.max(to, from + LEAST_SPAN) };
}

/** From 0 at the left edge to 1 at the right. */
export function shareOf({ from, to }: TickRange, tick: number): number {
  return (tick - from) / (to - from);
}

/** Keeps within the run, which ends on `last`. Undefined stands for all of it, however long it grows. */
export function fitted(from: number, span: number, last: number): TickRange | undefined {
  if (span >= last) return undefined;
  const start = Math.round(Math.max(0, Math.min(from, last - span)));
  return { from: start, to: start + span };
}

/** `around` stays where it is on the screen, or comes to the middle if it is out of view. */
export function zoomed(range: TickRange, factor: number, around: number, last: number): TickRange | undefined {
  const span = Math.max(LEAST_SPAN, (factor > 1 ? Math.ceil : Math.floor)((range.to - range.from) * factor));
  const share = shareOf(range, around);
  return fitted(around - span * (share < 0 || share > 1 ? 0.5 : share), span, last);
}

/** Round times to write along the axis, at most about `most` of them. */
export function axisMarks({ from, to }: TickRange, most: number): number[] {
  const least = (to - from) / most;
  const hour = 3600 * TICKS_PER_SECOND;
  const gap =
    MARK_SECONDS.map((seconds) => seconds * TICKS_PER_SECOND).find((ticks) => ticks >= least) ??
    Math.ceil(least / hour) * hour;
  const first = Math.ceil(from / gap);
  return Array.from({ length: Math.floor(to / gap) - first + 1 }, (_, index) => (first + index) * gap);
}
