import type { EnergyUnit } from '../../base/energy-unit.ts';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import type { GeneratorType, MachineType } from './machine-type.ts';
import type { RecipeRotation } from './rotation-pace.ts';

/** A full id such as `minecraft:coal`, or `#` and a tag's full id. */
export type IdOrTag = string;

export interface ItemEntry {
  readonly item: IdOrTag;
  /** Further ids or tags that an input takes in place of `item`. */
  readonly or?: readonly IdOrTag[];
  /** Default 1. */
  readonly count?: number;
  /** 0 to 1, default 1. An input with chance 0 is a catalyst: needed, never used up. */
  readonly chance?: number;
}

export interface FluidEntry {
  readonly fluid: IdOrTag;
  readonly amount: FluidAmount;
  readonly chance?: number;
}

export type RecipeEntry = ItemEntry | FluidEntry;

export interface Recipe {
  readonly id: string;
  readonly name?: string;
  /** What runs it in the game. A furnace cooks the one-item-in, one-item-out recipes of its own type. */
  readonly type?: string;
  readonly ticks: number;
  /** Per tick, default 0. */
  readonly energy?: number;
  /** Of `energy`. Without one it is E, or the unit of the named machine that runs the recipe. */
  readonly energyUnit?: EnergyUnit;
  readonly rotation?: RecipeRotation;
  /** It was read from a format that is not known, so any of it may be wrong. */
  readonly guessed?: boolean;
  /** What the game asks for besides, which is taken as met. */
  readonly note?: string;
  readonly inputs: readonly RecipeEntry[];
  readonly outputs: readonly RecipeEntry[];
}

export interface ItemDefinition {
  readonly id: string;
  readonly name?: string;
  /** Default 64. */
  readonly stackSize?: number;
  /** Makes it a battery item that holds up to this many E in itself. */
  readonly energyCapacity?: number;
  /** Makes it a portable tank that holds up to this much of any one fluid in itself. */
  readonly fluidCapacity?: FluidAmount;
}

export interface FluidDefinition {
  readonly id: string;
  readonly name?: string;
  /** `#rrggbb`. */
  readonly colour?: string;
  /** Kelvin when fresh, default 300. */
  readonly temperature?: number;
  /** E from one bucket in a thermal generator. */
  readonly fuelEnergy?: number;
}

export interface FuelDefinition {
  readonly item: IdOrTag;
  /** Ticks in a plain furnace. 0 takes an item off the list. */
  readonly burnTime: number;
  /** What is left after burning one, such as a bucket. */
  readonly remainder?: string;
}

export interface TagDefinition {
  /** Without the `#`. */
  readonly id: string;
  /** Default `item`. */
  readonly of?: 'item' | 'fluid';
  /** Discards the members that earlier definitions gave. */
  readonly replace?: boolean;
  readonly values: readonly IdOrTag[];
}

/** Filling `empty` with `amount` gives `full`, and emptying `full` gives `amount` of `fluid` back. */
export interface ContainerDefinition {
  readonly empty: string;
  /** With a tag or no `fluid`, a pattern: `{namespace}` and `{path}` stand for those parts of the fluid's id. */
  readonly full: string;
  /** An exact fluid is tried first, then a tag, then a definition without `fluid`, which takes any. */
  readonly fluid?: IdOrTag;
  readonly amount: FluidAmount;
}

/** A value that travels with a fluid: copied when it is split, merged when two lots mix. */
export interface FluidPropertyDefinition {
  readonly id: string;
  readonly name?: string;
  readonly unit?: string;
  /** A number or a flag, which also gives the property its type. */
  readonly default: number | boolean;
  /** `average` weighs by amount and suits numbers only. For a flag, `min` means all and `max` means any. */
  readonly merge: 'average' | 'min' | 'max';
}

/** A fuel-burning machine, used as a furnace's `variant`. */
export interface FurnaceType {
  readonly id: string;
  readonly name?: string;
  /** Heat per tick, default 1. */
  readonly burn?: number;
  /** The recipe `type` that it cooks, default `minecraft:smelting`. */
  readonly cooks?: string;
}

/** What a catalog is made from. The built-in list, a pack and a scenario all have this shape; later ones win. */
export interface CatalogData {
  readonly items?: readonly ItemDefinition[];
  readonly fluids?: readonly FluidDefinition[];
  readonly fuels?: readonly FuelDefinition[];
  readonly tags?: readonly TagDefinition[];
  readonly recipes?: readonly Recipe[];
  readonly containers?: readonly ContainerDefinition[];
  readonly fluidProperties?: readonly FluidPropertyDefinition[];
  readonly furnaceTypes?: readonly FurnaceType[];
  readonly machineTypes?: readonly MachineType[];
  readonly generatorTypes?: readonly GeneratorType[];
  /** Kinds and furnace variants that get no heat port. */
  readonly heatBlacklist?: readonly string[];
}
