/** The latest points that are kept of a running total. */
const MOST_PEAKS = 8;

/** A list of peaks is their number, then a tick and a total for each, oldest first. */
export const PEAKS_SIZE = 1 + 2 * MOST_PEAKS;

/** Adds a point to the list at `list`, and forgets those before `oldest` as long as three remain. */
export function addPeak(values: Float64Array, list: number, tick: number, total: number, oldest: number): void {
  let count = values[list];
  while (count === MOST_PEAKS || (count >= 3 && values[list + 1] < oldest)) {
    for (let at = list + 1; at < list + 2 * count - 1; at++) values[at] = values[at + 2];
    count--;
  }
  values[list + 1 + 2 * count] = tick;
  values[list + 2 + 2 * count] = total;
  values[list] = count + 1;
}

/**
 * The slope of a ruler laid on top of two or more points, over their middle.
 *
 * A total that repeats itself runs furthest ahead of its mean at the same place in each cycle. So the ruler rests on
 * two such places, a whole number of cycles apart, and its slope is the exact mean, whatever the cycle is made of.
 */
export function slopeOfPeaks(values: Float64Array, list: number): number {
  const last = list + 2 * values[list] - 1;
  const middle = (values[list + 1] + values[last]) / 2;
  let slope = 0;
  for (let from = list + 1; from < last && values[from] <= middle; ) {
    let next = last;
    slope = -Infinity;
    for (let to = from + 2; to <= last; to += 2) {
      const rise = (values[to + 1] - values[from + 1]) / (values[to] - values[from]);
      if (rise < slope) continue;
      slope = rise;
      next = to;
    }
    from = next;
  }
  return slope;
}
