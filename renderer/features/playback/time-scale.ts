import { TICKS_PER_SECOND } from '../../../core/base/medium.ts';

const MINUTE = 60 * TICKS_PER_SECOND;
const SHORT_SPANS = [1, 2, 4, 8, 16, 32, 60].map((minutes) => minutes * MINUTE);
/** Marks that share one of this many parts of the timeline are drawn as one. */
const PLACES = 40;

/** The ticks that the timeline shows, with `last` among them. It about doubles when outgrown, so marks seldom move. */
export function spanFor(last: number): number {
  const hour = 60 * MINUTE;
  return SHORT_SPANS.find((span) => span >= last) ?? hour * 2 ** Math.ceil(Math.log2(last / hour));
}

/** Gathers what would overlap. Each cluster, and the list of them, is in tick order. */
export function clustered<Mark extends { readonly tick: number }>(marks: readonly Mark[], span: number): Mark[][] {
  const clusters: Mark[][] = [];
  for (const mark of [...marks].sort((first, second) => first.tick - second.tick)) {
    const last = clusters.at(-1);
    if (last && mark.tick - last[0].tick < span / PLACES) last.push(mark);
    else clusters.push([mark]);
  }
  return clusters;
}

/** A tick's place along the timeline, for CSS. */
export function placeOf(tick: number, span: number): string {
  return `${Math.min(100, (100 * tick) / span)}%`;
}
