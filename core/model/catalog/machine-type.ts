import type { EnergyUnit } from '../../base/energy-unit.ts';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { Pace } from './rotation-pace.ts';

/** Something that is fitted to a machine. Each list gives a factor for one fitted, for two, and so on. */
export interface Upgrade {
  readonly id: string;
  readonly name?: string;
  readonly most: number;
  /** On the ticks of a craft, which then round down. */
  readonly time?: readonly number[];
  /** On the energy of a tick, which then rounds up. */
  readonly energy?: readonly number[];
  readonly buffer?: readonly number[];
  /** On the fluid that a craft takes. */
  readonly fluid?: readonly number[];
  readonly lanes?: readonly number[];
  /** What each one adds to the machine's `topRate`. */
  readonly topRate?: number;
}

/** One mod's machine at one tier. Energy figures are in its `energyUnit`. */
export interface MachineType {
  readonly id: string;
  readonly name?: string;
  /** Such as `Bronze`. The machines of one tier come at the same stage of a game. */
  readonly tier?: string;
  /** The recipe types that it runs. */
  readonly runs: readonly string[];
  /** Also the unit of a recipe that names none. Default FE. */
  readonly energyUnit?: EnergyUnit;
  /** Per tick, for a recipe that gives none. */
  readonly energy?: number;
  readonly buffer?: number;
  /** Crafts that it works on side by side, default 1. */
  readonly lanes?: number;
  /** It pays a recipe's total energy at this much a tick, or at the recipe's own figure if that is more. */
  readonly rate?: number;
  /** With `rate`: it runs no recipe that needs more a tick, and works up to this rate while it is kept busy. */
  readonly topRate?: number;
  /** It runs on this fluid in place of energy: a millibucket for each unit. */
  readonly steam?: string;
  /** It runs on rotation, and loads its network by this much for each rpm. */
  readonly stress?: number;
  /** How its time follows its speed. Without one, a craft takes the recipe's time at any speed. */
  readonly pace?: Pace;
  /** The rpm below which it stands still. */
  readonly leastSpeed?: number;
  readonly upgrades?: readonly Upgrade[];
}

/** An item or a fluid that a generator burns. */
export interface GeneratorFuel {
  readonly item?: string;
  readonly fluid?: string;
  /** E in one item or one bucket. */
  readonly energy: number;
  /** E per tick on this fuel, where that differs from the generator's own. */
  readonly output?: number;
}

/** What a boiler turns into what on each tick. */
export interface Boiling {
  readonly water: string;
  readonly waterRate: FluidAmount;
  readonly steam: string;
  readonly steamRate: FluidAmount;
}

/** One mod's generator or boiler. With neither `fuels` nor `energyPerBurnTick` it needs no fuel. */
export interface GeneratorType {
  readonly id: string;
  readonly name?: string;
  /** E per tick. For a boiler, the E of fuel that a tick's steam takes. */
  readonly output: number;
  readonly buffer?: number;
  readonly fuels?: readonly GeneratorFuel[];
  /** It also burns what a furnace does, for this many E a tick of burn time. */
  readonly energyPerBurnTick?: number;
  /** It works only in the first half of each day. */
  readonly daylight?: boolean;
  readonly boils?: Boiling;
  /** Where it differs from the game. */
  readonly note?: string;
}
