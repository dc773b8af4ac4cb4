/** How a node that works in crafts is getting on. Crafts are those of all its parallel machines together. */
export interface Crafting {
  /** Crafts so far, with the share that is done of those under way. Without `pace`, only finished ones. */
  readonly done: () => number;
  /** What this tick added to `done`. */
  readonly pace?: () => number;
  /** Crafts per tick when nothing holds it up. */
  readonly fullPace: () => number;
  /** The time of one craft. */
  readonly ticks: () => number;
}
