import type { FluidAmount } from '../base/fluid-amount.ts';
import type { SettingChange } from './scenario.ts';
import type { Status } from './status.ts';

/** A rectangle of the canvas, in position units. A screen of any shape shows all of it. */
export interface StepView {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface StepParts {
  readonly nodes?: readonly string[];
  readonly links?: readonly string[];
}

export interface StepRun {
  /** How long it runs; with `until`, the limit. */
  readonly ticks: number;
  /** It stops on the first tick after which the node has this status. */
  readonly until?: { readonly node: string; readonly status: Status };
  /** Ticks per second. Default 20, the game's own. */
  readonly speed?: number;
}

/** One stage of a presentation. The run carries on from the step before; the view and the parts do not. */
export interface Step {
  readonly caption?: string;
  /** For the presenter alone. */
  readonly notes?: string;
  /** Default: everything that is not hidden. */
  readonly view?: StepView;
  /** The rest is dimmed. */
  readonly highlight?: StepParts;
  /** They are not drawn, but still run. */
  readonly hide?: StepParts;
  /** Made as the step begins. */
  readonly changes?: readonly SettingChange[];
  readonly run?: StepRun;
}

/** A setting of a node or a link that a presentation offers: a slider for a number, a switch for a flag. */
export interface Control {
  readonly node?: string;
  readonly link?: string;
  readonly setting: string;
  readonly label?: string;
  readonly min?: FluidAmount;
  readonly max?: FluidAmount;
  /** The distance between a slider's stops. */
  readonly step?: FluidAmount;
}

/** An hour of game time. */
export const LONGEST_STEP = 72_000;
