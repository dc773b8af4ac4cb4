import type { FigureUnit } from '../base/figure-unit.ts';
import type { Status } from './status.ts';

/** The most items that a reading names. */
export const MOST_HELD = 3;

/** What a node shows of itself. For display only: exact amounts are in the report. Shares run from 0 to 1. */
export interface NodeReading {
  readonly status: Status;
  /** The key figure, as in "41 / 64": `value` of `limit`. A rate is a mean, as a link's `flow` is. */
  readonly unit: FigureUnit;
  readonly value: number;
  readonly limit?: number;
  /** Present on modules. */
  readonly powered?: boolean;
  /** Present on what can be clicked on and off. */
  readonly on?: boolean;
  /** How full its main store is; for a solar panel, how high the sun stands. */
  readonly level?: number;
  /** Share of the current craft or journey that is done. */
  readonly progress?: number;
  /** Share of the burning fuel item that is left. */
  readonly flame?: number;
  /** The item or fluid that it chiefly holds or makes. */
  readonly resource?: string;
  /** Kelvin, of the fluid held. */
  readonly temperature?: number;
  /** A cart's last stop, as an index into its `stops`. */
  readonly stop?: number;
  /** Crafts per tick, of all its parallel machines together: the mean over whole crafts, or at first its pace. */
  readonly craftRate?: number;
  /** `craftRate` as a share of full speed. */
  readonly busy?: number;
  /** The id of the recipe that it runs, or last ran. */
  readonly recipe?: string;
  /** When starved, bit `i` says that the recipe's input `i` is short; when blocked, that output `i` has no room. */
  readonly heldUpBy?: number;
  /** Up to three items that a chest or cart holds, or that a sink has taken, the most plentiful first. */
  readonly holds?: readonly string[];
  /** An item sink's mean per tick. */
  readonly rate?: number;
}

export interface LinkReading {
  /** Per tick, fluid in buckets: that of this tick while it flows evenly, else the mean over whole batches. */
  readonly flow: number;
  /** The most that it can carry per tick, where it has a limit. */
  readonly capacity?: number;
  /** The total so far. */
  readonly moved: number;
  /** `live`: a power link with power on it. `closed`: a side or port at one end lets nothing through. */
  readonly state: LinkState;
  /** Present on a two-way link whose last move went from its `to` to its `from`. */
  readonly isReversed?: true;
  /** The item or fluid that it last carried. */
  readonly resource?: string;
}

export const LINK_STATES = ['idle', 'flowing', 'live', 'overloaded', 'tripped', 'disabled', 'closed'] as const;
export type LinkState = (typeof LINK_STATES)[number];
