/** Buckets in a series, at 16 bytes each. With `MOST_PINS` and a baseline, that makes 24 MiB. */
export const BUCKETS = 2 ** 15;

/** The least and greatest value in each of some equal stretches of time. NaN where there was none. */
export interface Extremes {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** One reading over a run of any length, in fixed memory. When the run outgrows the buckets, neighbours merge. */
export class Series {
  /** Ticks in a bucket: a power of two. */
  width = 1;
  private readonly least = new Float64Array(BUCKETS).fill(Infinity);
  private readonly most = new Float64Array(BUCKETS).fill(-Infinity);

  get bytes(): number {
    return this.least.byteLength + this.most.byteLength;
  }

  /** Ticks may come in any order, and more than once. */
  put(tick: number, value: number): void {
    while (tick >= BUCKETS * this.width) this.widen();
    const bucket = Math.floor(tick / this.width);
    if (value < this.least[bucket]) this.least[bucket] = value;
    if (value > this.most[bucket]) this.most[bucket] = value;
  }

  /** Forgets `tick` and all after it. Returns the first tick forgotten, which is earlier where buckets are shared. */
  cut(tick: number): number {
    const startsOver = this.width > 1 && tick < BUCKETS;
    const bucket = startsOver ? 0 : Math.floor(tick / this.width);
    if (startsOver) this.width = 1;
    this.emptyFrom(bucket);
    return bucket * this.width;
  }

  /** `count` stretches of `step` ticks. `from` and `step` must be multiples of the width. */
  extremes(from: number, step: number, count: number): Extremes {
    const least = new Float64Array(count).fill(NaN);
    const most = new Float64Array(count).fill(NaN);
    for (let column = 0, bucket = from / this.width; column < count; column++) {
      let low = Infinity;
      let high = -Infinity;
      for (const end = Math.min(BUCKETS, bucket + step / this.width); bucket < end; bucket++) {
        low = Math.min(low, this.least[bucket]);
        high = Math.max(high, this.most[bucket]);
      }
      if (low > high) continue;
      least[column] = low;
      most[column] = high;
    }
    return { least, most };
  }

  private widen(): void {
    const { least, most } = this;
    for (let bucket = 0; bucket < BUCKETS / 2; bucket++) {
      least[bucket] = Math.min(least[2 * bucket], least[2 * bucket + 1]);
      most[bucket] = Math.max(most[2 * bucket], most[2 * bucket + 1]);
    }
    this.emptyFrom(BUCKETS / 2);
    this.width *= 2;
  }

  private emptyFrom(bucket: number): void {
    this.least.fill(Infinity, bucket);
    this.most.fill(-Infinity, bucket);
  }
}
