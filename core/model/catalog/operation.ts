import Fraction from 'fraction.js';
import { wholeEnergy } from '../../base/energy-unit.ts';
import type { FluidAmount } from '../../base/fluid-amount.ts';
import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { quote } from '../../base/problem.ts';
import type { Catalog } from './catalog.ts';
import type { Recipe, RecipeEntry } from './catalog-data.ts';
import type { MachineType } from './machine-type.ts';
import type { Fitted, MachineChoice } from './machines.ts';
import { machinesFor, namedMachine, nameOfType, topRateOf } from './machines.ts';
import { recipeName } from './recipe-index.ts';
import { ticksAtSpeed, USUAL_SPEED } from './rotation-pace.ts';

/** How a machine that overclocks pays for a craft. Figures are in E. */
export interface WarmUp {
  readonly total: number;
  /** What it pays on a tick, by how many crafts it has done in a row. The last is its top rate. */
  readonly rates: readonly number[];
}

/** What one recipe comes to in one machine. */
export interface Operation {
  /** At full speed and for one lane, with its energy in E, and with steam among its inputs if the machine runs on that. */
  readonly recipe: Recipe;
  /** Crafts that one machine works on side by side. */
  readonly lanes: number;
  /** The least E that one machine stores. */
  readonly buffer: number;
  readonly warmUp?: WarmUp;
  /** For a machine that runs on rotation: its load for each rpm. */
  readonly stress?: number;
}

/** The rate doubles after this many crafts in a row. */
const CRAFTS_TO_DOUBLE = 32;
/** Factors are given to nine figures, so a product that should be whole may be this far off. */
const MARGIN = 1e-7;

function factorOf(type: MachineType, fitted: Fitted, effect: 'time' | 'energy' | 'buffer' | 'fluid' | 'lanes'): number {
  return fitted.reduce(
    (product, { id, count }) => product * (type.upgrades?.find((each) => each.id === id)?.[effect]?.[count - 1] ?? 1),
    1,
  );
}

function millibuckets(amount: number): FluidAmount {
  return amount % 1000 === 0 ? amount / 1000 : new Fraction(amount, 1000).toFraction();
}

function withFluidFactor(inputs: readonly RecipeEntry[], factor: number): readonly RecipeEntry[] {
  if (factor === 1) return inputs;
  const scaled = (amount: FluidAmount): number =>
    Math.max(1, Math.round(parseFluidAmount(amount).valueOf() * 1000 * factor));
  return inputs.map((entry) => ('fluid' in entry ? { ...entry, amount: millibuckets(scaled(entry.amount)) } : entry));
}

function ratesUpTo(start: number, top: number): number[] {
  const rates = [Math.min(start, top)];
  while (rates[rates.length - 1] < top)
    rates.push(Math.min(top, Math.floor(start * 2 ** (rates.length / CRAFTS_TO_DOUBLE))));
  return rates;
}

/** A recipe in the machine that was chosen, which must be able to run it. In a plain one, only its unit changes. */
export function operationOf(recipe: Recipe, choice: MachineChoice, catalog: Catalog, rpm = USUAL_SPEED): Operation {
  const type = namedMachine(choice, catalog);
  const { energyUnit: ownUnit, ...rest } = recipe;
  if (!type) {
    return {
      recipe: ownUnit ? { ...rest, energy: wholeEnergy(recipe.energy ?? 0, ownUnit) } : recipe,
      lanes: 1,
      buffer: 0,
    };
  }

  const { upgrades: fitted = [] } = choice;
  const inE = (figure: number): number => wholeEnergy(figure, ownUnit ?? type.energyUnit);
  const factor = (effect: Parameters<typeof factorOf>[2]): number => factorOf(type, fitted, effect);
  const stress = type.stress === undefined ? undefined : (recipe.rotation?.stress ?? type.stress);
  const usualTicks = ticksAtSpeed(rpm, type.pace, recipe.rotation) ?? recipe.ticks;
  let ticks = Math.max(1, Math.floor(usualTicks * factor('time') * (1 + MARGIN)));
  let energy = wholeEnergy((recipe.energy ?? type.energy ?? 0) * factor('energy'));
  let inputs = withFluidFactor(recipe.inputs, factor('fluid'));
  let warmUp: WarmUp | undefined;

  const total = ticks * energy;
  if (type.rate !== undefined && total > 0) {
    const start = Math.max(type.rate, energy);
    const rates = ratesUpTo(start, Math.min(total, Math.max(start, topRateOf(type, fitted) ?? start)));
    ticks = Math.ceil(total / rates[rates.length - 1]);
    energy = total / ticks;
    if (rates.length > 1 && !type.steam) warmUp = { total: inE(total), rates: rates.map(inE) };
  }
  if (type.steam && total > 0) inputs = [...inputs, { fluid: type.steam, amount: millibuckets(total) }];

  const lanes = (type.lanes ?? 1) * factor('lanes');
  const perTick = type.steam ? 0 : inE(energy);
  const peak = (warmUp?.rates.at(-1) ?? perTick) * lanes;
  return {
    recipe: { ...rest, ticks, energy: perTick, inputs },
    lanes,
    buffer: Math.max(wholeEnergy((type.buffer ?? 0) * factor('buffer'), type.energyUnit), 2 * peak),
    warmUp,
    stress,
  };
}

/** Why a machine cannot run these recipes as it is set up, and which of the two settings is at fault. */
export function choiceFault(
  recipes: readonly Recipe[],
  choice: MachineChoice,
  catalog: Catalog,
): { setting: keyof MachineChoice; message: string } | undefined {
  const type = namedMachine(choice, catalog);
  const { upgrades: fitted = [] } = choice;
  const name = type ? `The ${nameOfType(type)}` : 'A plain machine';
  const stranger = type && recipes.find((recipe) => !machinesFor(recipe, catalog).includes(type));
  if (stranger) return { setting: 'machineType', message: `${name} cannot run ${quote(recipeName(stranger))}.` };

  for (const [index, { id, count }] of fitted.entries()) {
    const upgrade = type?.upgrades?.find((each) => each.id === id);
    if (!upgrade) return { setting: 'upgrades', message: `${name} takes no upgrade ${quote(id)}.` };
    if (count > upgrade.most || fitted.findIndex((each) => each.id === id) < index) {
      return {
        setting: 'upgrades',
        message: `${name} takes ${quote(nameOfType(upgrade))} once, and at most ${upgrade.most}.`,
      };
    }
  }

  const top = (type && topRateOf(type, fitted)) ?? Infinity;
  const greedy = recipes.find(({ energy = type?.energy ?? 0 }) => energy > top);
  const unit = `${type?.energyUnit ?? 'E'}/t`;
  const message =
    greedy &&
    `${name} gives at most ${top} ${unit}, and ${quote(recipeName(greedy))} needs ${greedy.energy}. Fit more upgrades.`;
  return message ? { setting: 'machineType', message } : undefined;
}
