/** A running total whose rate is wanted. Fluid is in buckets, so that a finer unit after an edit changes nothing. */
export interface Counter {
  /** The same in every compilation, for as long as it counts the same thing. */
  readonly key: string;
  /**
   * `batches`: it never flows evenly, as items do not. `flow`: it is taken to be even until it has gone up and down.
   * `either`: it is taken to come in batches until it has been even for a while.
   */
  readonly shape: 'batches' | 'flow' | 'either';
  /** The least ticks between two moves. */
  readonly interval: number;
  /** The time of the slowest craft that can set its rhythm, or 0 where none can. */
  readonly slowestCraft: number;
  total(): number;
  /** The last tick on which the total changed, where that is known. */
  lastMove?(): number;
  /** What it gained on this very tick, where that is known. */
  present?(): number;
}
