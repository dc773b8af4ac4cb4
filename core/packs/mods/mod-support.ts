import type { EnergyUnit } from '../../base/energy-unit.ts';
import type { Entries } from '../../base/plain-data.ts';
import type { GeneratorFuel, GeneratorType, MachineType } from '../../model/catalog/machine-type.ts';
import type { RecipeFormat } from '../formats/format.ts';

/** What the packs tell a mod's machines and generators. */
export interface ModContext {
  /** The recipe types that were read. */
  readonly types: readonly string[];
  /** The name of a block or an item, if some pack gives one. */
  readonly nameOf: (id: string) => string | undefined;
  /** What the recipe files of this type give a generator to burn. */
  readonly fuelsOf: (type: string) => readonly GeneratorFuel[];
  /** One figure of each entry in one of the mod's data maps, such as `fluid/fluid_fuels`. */
  readonly dataMap: (path: string, key: string) => ReadonlyMap<string, number>;
}

/** All that is known of one mod. */
export interface ModSupport {
  readonly id: string;
  /** By the recipe type's path, or by its full id where that is in another namespace. */
  readonly formats: Readonly<Record<string, RecipeFormat>>;
  /** For a mod whose types all have one format. */
  readonly anyType?: RecipeFormat;
  /** Of the figures in its recipes. */
  readonly energyUnit?: EnergyUnit;
  /** What the user should know before trusting its recipes. */
  readonly caveat?: string;
  /** What its items leave behind when they are crafted with, given its recipe files. */
  readonly remainders?: (recipes: readonly Entries[]) => Iterable<readonly [item: string, left: string]>;
  /** Of two that run a recipe, the one that a player builds first stands first. */
  readonly machines?: (context: ModContext) => readonly MachineType[];
  readonly generators?: (context: ModContext) => readonly GeneratorType[];
  /** The energy in a bucket of the fluids that any thermal generator may burn. */
  readonly fluidFuels?: (context: ModContext) => readonly GeneratorFuel[];
}

/** A machine by its name, the recipe types that it runs, and the rest. A bare type is the mod's own. */
export type MachineRow = readonly [name: string, runs: string, rest?: Partial<MachineType>];

export type GeneratorRow = readonly [name: string, output: number, rest?: Partial<GeneratorType>];

/** Saved files hold these ids, so a name that is to change must first be given its old id. */
function idFrom(mod: string, name: string): string {
  return `${mod}:${name
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('_')}`;
}

export function machinesOf(mod: string, rows: readonly MachineRow[], common: Partial<MachineType> = {}): MachineType[] {
  return rows.map(([name, runs, rest]) => ({
    id: idFrom(mod, name),
    name,
    runs: runs.split(' ').map((type) => (type.includes(':') ? type : `${mod}:${type}`)),
    ...common,
    ...rest,
  }));
}

/** A generator that should have fuels, and was given none by the packs, is left out. */
export function generatorsOf(mod: string, rows: readonly GeneratorRow[]): GeneratorType[] {
  return rows.flatMap(([name, output, { fuels, ...rest } = {}]) => {
    if (fuels?.length === 0 && !rest.energyPerBurnTick) return [];
    return { id: idFrom(mod, name), name, output, ...(fuels?.length && { fuels }), ...rest };
  });
}

/** The factors of an upgrade, for one fitted up to `most`. */
export function factorsUpTo(most: number, factor: (fitted: number) => number): number[] {
  return Array.from({ length: most }, (_, index) => Number(factor(index + 1).toPrecision(9)));
}

export const FROM_NOTES_ALONE = 'was written from notes on the mod’s source, and was not tried on its real files.';
