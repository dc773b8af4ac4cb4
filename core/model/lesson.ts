import type { FluidAmount } from '../base/fluid-amount.ts';
import type { Medium } from '../base/medium.ts';
import type { Settings } from './scenario.ts';

/** Something that a run must show. Which keys count depends on `type`. */
export interface Goal {
  /**
   * `works`: `node` works on every tick from `from` to `by`. `no-overload`: nothing is overloaded in that time.
   * `holds`: what `node` holds of `resource` at `by`, or has used if it is a sink. The rest are the ledger's totals at `by`.
   */
  readonly type: 'works' | 'no-overload' | 'holds' | 'made' | 'used' | 'lost';
  /** The teacher's words. Without them it is described from its figures. */
  readonly text?: string;
  readonly node?: string;
  /** `energy`, `heat`, or an item or fluid id. */
  readonly resource?: string;
  readonly atLeast?: FluidAmount;
  readonly atMost?: FluidAmount;
  /** Default 1. */
  readonly from?: number;
  readonly by: number;
}

/** A node or link that must stay, with all its settings but those in `except`. */
export interface Lock {
  readonly node?: string;
  readonly link?: string;
  readonly except?: readonly string[];
}

interface Stocked {
  readonly label?: string;
  /** How many may be added. Default: any number. */
  readonly most?: number;
  /** The settings that may differ from these. */
  readonly except?: readonly string[];
}

export interface Part extends Stocked {
  readonly kind: string;
  readonly settings?: Settings;
}

/** A link that may be drawn. As in a link, its settings stand beside `carries`. */
export interface Cable extends Stocked {
  readonly carries: Medium;
  readonly [setting: string]: unknown;
}

export interface Lesson {
  readonly task?: string;
  readonly goals?: readonly Goal[];
  /** Given one at a time, the gentlest first. */
  readonly hints?: readonly string[];
  /** Shown on passing: what was learnt. */
  readonly closing?: string;
  readonly locks?: readonly Lock[];
  /** The nodes that may be added. Absent, any may; empty, none. */
  readonly parts?: readonly Part[];
  /** The links that may be added, likewise. */
  readonly cables?: readonly Cable[];
}

/** Ten hours of game time. */
export const LATEST_GOAL = 720_000;
