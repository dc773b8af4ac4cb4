import type { FlowMedium } from '../base/medium.ts';
import type { Filter } from './filter.ts';
import type { LotRule, Lots } from './lots.ts';
import type { Meter } from './meter.ts';
import type { Slot } from './slot.ts';

/** Amounts are in the run's units. */
export interface SlotRule {
  /** For items it is a ceiling under the stack size. Default: no limit. */
  readonly capacity?: number;
  /** It holds this many items even if a stack is smaller. For heat, see `stretches`. */
  readonly atLeast?: number;
  /** It holds this many stacks. Default: 1. @internal */
  readonly stacks?: number;
  /** Links do not fill it directly, and it is shown only while it holds something. @internal */
  readonly isSpare?: boolean;
  /** Links leave this much behind. */
  readonly floor?: number;
  /** What links may put in. */
  readonly accepts?: Filter;
  readonly start?: { readonly sample: Slot; readonly amount: number };
}

export interface StoreRule {
  readonly medium: FlowMedium;
  readonly slots: readonly SlotRule[];
  /** Totals per tick over all links. Default: no limit. */
  readonly maxInsert?: number;
  readonly maxExtract?: number;
  /** Setting one of these during a run puts the starting contents back. */
  readonly stockedBy?: readonly string[];
  /** Giving one of these another value during a run empties it. @internal */
  readonly emptiedBy?: readonly string[];
  /** It gets a slot like its first for each item or fluid of the run that this accepts. @internal */
  readonly lots?: LotRule;
  /** Heat only: links fill it to the burn time of the offered fuel, or to `atLeast` if that is more. */
  readonly stretches?: boolean;
  /**
   * It holds nothing. What links take counts as made, and what they put in counts as used;
   * its one slot names what it gives, and its amount tallies what it took.
   */
  readonly endless?: boolean;
}

/** Some slots of one medium behind one pair of limits. */
export interface Store {
  readonly rule: StoreRule;
  readonly slots: readonly Slot[];
  readonly intake: Meter;
  readonly outflow: Meter;
  /** Present, once the graph is built, where its rule asks for lots and one plain slot will not do. @internal */
  readonly lots?: Lots;
}
