import { BUILT_IN } from '../../../assets/catalog/index.ts';
import { PERIODS } from '../../base/period.ts';
import type { Method } from './method.ts';

// Every cost is in iron ores.

/** Having a machine counts as much as using this many ores a minute. */
const PLAIN_MACHINE = 3;
const POWERED_MACHINE = 5;
/** A blast furnace or a smoker is twice as fast, but takes more than twice as much to build. */
const SPECIAL_FURNACE = 7;
/** One coal's worth. */
const ENERGY_PER_ORE = 4000;
const HEAT_PER_ORE = 1600;
const CRAFTING = 1;
const GUESSED = 2;
const BY_HAND = 50;

/** For each item or bucket that is left over. */
export const SURPLUS_COST = 0.02;
/** For what has no source, and for a good of a loop that has none. Anything real is to be cheaper. */
export const MISSING_COST = 10_000;
export const LOOP_COST = 100 * MISSING_COST;

const BUILT_IN_RECIPES = new Set<object>(BUILT_IN.recipes);

/** One of the sample machines' recipes, which no real game has. */
export function isSample({ recipe }: Method): boolean {
  return BUILT_IN_RECIPES.has(recipe) && recipe.id.startsWith('tickworks:');
}

/** For each tick that one machine stands in the factory. */
export function machineCost({ variant, energy }: Method): number {
  const each = variant && variant !== 'furnace' ? SPECIAL_FURNACE : energy > 0 ? POWERED_MACHINE : PLAIN_MACHINE;
  return each / PERIODS.minute.ticks;
}

/** What the bother of one more step costs on each tick, however little it makes. */
export const STEP_COST = 5 / PERIODS.minute.ticks;
/** In steps: one more raw material to fetch, and one more thing that is missing. */
export const RAW_WEIGHT = 0.5;
export const MISSING_WEIGHT = 100;

function isByHand({ recipe }: Method): boolean {
  return /forge_hammer|sandpaper|item_application|campfire|smithing|:cutting_board/.test(recipe.type ?? '');
}

/** In steps. Work that no machine does counts as many. */
export function stepWeight(method: Method): number {
  return isByHand(method) ? 20 : method.recipe.guessed ? 2 : 1;
}

/** One craft's machine time, energy and bother, without its inputs. */
export function craftCost(method: Method): number {
  const { ticks, energy, heat, recipe } = method;
  const bother = isByHand(method) ? BY_HAND : recipe.type?.startsWith('minecraft:crafting') ? CRAFTING : 0;
  return (
    bother +
    (recipe.guessed ? GUESSED : 0) +
    ticks * (machineCost(method) + energy / ENERGY_PER_ORE + heat / HEAT_PER_ORE)
  );
}
