import type { Status } from './status.ts';

/** A whole number, or for a fluid a reduced fraction of buckets such as `"1/3"`. */
export type ExactAmount = number | string;

/** What applies to one node. `items` and `fluids` hold all that it has, zeros left out. */
export interface NodeReport {
  readonly status: Status;
  readonly powered?: boolean;
  readonly overloaded?: boolean;
  readonly on?: boolean;
  readonly energy?: number;
  readonly heat?: number;
  readonly crafts?: number;
  /** For a node that turns: its speed, and its whole network's load and capacity in stress units. */
  readonly rpm?: number;
  readonly stress?: number;
  readonly stressCapacity?: number;
  /** A sink's total. */
  readonly used?: ExactAmount;
  /** What a comparator reads from it, 0 to 15. */
  readonly signal?: number;
  readonly items?: Readonly<Record<string, number>>;
  readonly fluids?: Readonly<Record<string, string>>;
  /** For each fluid held, its properties by id. */
  readonly properties?: Readonly<Record<string, Readonly<Record<string, number | boolean>>>>;
}

export interface LinkReport {
  /** All that has left the sender so far. */
  readonly moved: ExactAmount;
  readonly overloaded: boolean;
}

/** On every tick, initial + made = used + lost + stored. */
export interface LedgerRow {
  readonly initial: ExactAmount;
  readonly made: ExactAmount;
  readonly used: ExactAmount;
  readonly lost: ExactAmount;
  readonly stored: ExactAmount;
}

export interface Report {
  readonly tick: number;
  readonly nodes: Readonly<Record<string, NodeReport>>;
  readonly links: Readonly<Record<string, LinkReport>>;
  /** Rows for `energy`, `heat`, and each fluid and item id. */
  readonly ledger: Readonly<Record<string, LedgerRow>>;
}
