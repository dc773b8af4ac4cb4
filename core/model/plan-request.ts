import type { Period } from '../base/period.ts';

/** An item or a fluid. The medium is part of the key, since one id may name both. */
export type Good = `${'item' | 'fluid'} ${string}`;

/** The choice that a good is brought in, not made. */
export const RAW = 'raw';
export const MOST_COST = 1_000_000;

/** So much of a good in each period. */
export interface GoodRate {
  readonly good: Good;
  /** As typed: items, or buckets unless it has a unit. */
  readonly amount: string;
  readonly per: Period;
}

/** What the player has decided about one good. */
export interface GoodChoice {
  readonly good: Good;
  /** The id of a way to make it, or `raw` to bring it in. */
  readonly source?: string;
  /** Of bringing in one item or bucket, where an iron ore costs 1. */
  readonly cost?: number;
}

/** What is asked of Size to a Target. It has no part in the run. */
export interface PlanRequest {
  readonly targets: readonly GoodRate[];
  /** With any, the plan makes the most that it can from these, and the targets give only the proportions. */
  readonly inputs?: readonly GoodRate[];
  readonly choices?: readonly GoodChoice[];
  /** Ids of recipes that are never used. */
  readonly banned?: readonly string[];
  /** Mods whose recipes are not used. */
  readonly withoutMods?: readonly string[];
  /** Tiers whose machines are not used. */
  readonly withoutTiers?: readonly string[];
  /** The item that furnaces burn. */
  readonly fuel?: string;
  /** The nodes that were built from it, which the next build replaces. */
  readonly nodes?: readonly string[];
}
