import type { Filter } from '../../storage/filter.ts';
import type { Slot } from '../../storage/slot.ts';

/** One thing that a node takes from a slot or puts in it. Amounts are in the run's units. */
export interface Rate {
  readonly slot: Slot;
  /** What must be there, or must fit, for it to go on. */
  readonly amount: number;
  /** At full speed. */
  readonly perTick: number;
  /** For a product: what it is, where that is known. */
  readonly sample?: Slot;
  /** For a need: what to call it, where the slot's last contents will not do. */
  readonly name?: string;
  /** For a need that any of several slots can meet: how much counts towards it, and what it takes. */
  readonly held?: number;
  readonly accepts?: Filter;
  /** For a need of a node with several recipes: which of them. Any one recipe will do. */
  readonly recipe?: number;
  /** Of the needs marked so, any one will do. */
  readonly isFuel?: boolean;
}

/** What a working node turns into what. The analysis traces causes through these, and knows no kind by name. */
export interface Rates {
  readonly needs: readonly Rate[];
  readonly gives: readonly Rate[];
  /** It works in crafts. A line that waits for such a node at full speed is paced by it, not at fault. */
  readonly crafts?: boolean;
}
