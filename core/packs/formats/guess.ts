import type { EnergyUnit } from '../../base/energy-unit.ts';
import { TICKS_PER_SECOND } from '../../base/medium.ts';
import type { Entries } from '../../base/plain-data.ts';
import { isRecord } from '../../base/plain-data.ts';
import { DROPLETS_PER_BUCKET } from '../../base/units.ts';
import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { listed, whole } from '../json.ts';
import { Skip } from '../pack.ts';
import { kept, withMeanYield } from './amounts.ts';
import { gridInputs } from './crafting.ts';
import type { FormatContext, RecipeBody } from './format.ts';
import { isHarmless, type RecipeFile } from './recipe-file.ts';
import { foldKey } from './spelling.ts';
import type { Substance } from './stacks.ts';

/** What a key of an unknown recipe type may mean. */
export const ROLES = {
  input: 'Used up',
  tool: 'Needed, not used up',
  output: 'Made',
  ticks: 'Time, in ticks',
  seconds: 'Time, in seconds',
  total: 'Energy for a whole craft',
  energy: 'Energy per tick',
  ignored: 'Nothing that matters',
} as const;

export type Role = keyof typeof ROLES;

/** What the user says about every recipe of one type that had to be guessed. */
export interface Correction {
  readonly type: string;
  /** By key, as the files spell it. */
  readonly roles?: Readonly<Record<string, Role>>;
  /** For a file that gives none: the time, and the energy per tick. */
  readonly ticks?: number;
  readonly energy?: number;
  readonly energyUnit?: EnergyUnit;
  /** Default: droplets in a Fabric pack, else millibuckets. */
  readonly fluidUnit?: 'mB' | 'droplets';
  /** It was compared with the game, so its recipes are no longer marked as guessed. */
  readonly isChecked?: boolean;
}

/** Most machines take about as long as a furnace. */
const GUESSED_TICKS = 200;

const NUMBER_ROLES: readonly [RegExp, Role][] = [
  [/(energy|power|eu|fe|rf|flux)\w*(pertick|tick|rate|usage)$|^(eu|eut|fet|rft|power)$/, 'energy'],
  [/^(?!max|min)\w*(energy|power|flux)(?!mod|mult)\w*$|^(fe|rf)(cost|amount)?$/, 'total'],
  [/seconds$/, 'seconds'],
  [/^(?!burn)\w*(time|ticks|duration)$/, 'ticks'],
];

const STACK_ROLES: readonly [RegExp, Role][] = [
  [/output|result|product|^secondar|^slag|drops?$|^out$/, 'output'],
  [/tool|mou?ld|catalyst|^cast$|^die$|^lens$|^soil$/, 'tool'],
  [/input|ingredient|reagent|additive|^(base|addition|template|top|middle|bottom|left|right|seed|in)$/, 'input'],
  [/^(items?|fluids?|pattern)$/, 'input'],
];

/** What a key most likely means, by its name and what it holds. */
export function likelyRole(key: string, value: unknown): Role {
  const folded = foldKey(key);
  const isStack = typeof value === 'object' || (typeof value === 'string' && value.includes(':'));
  const rules = typeof value === 'number' ? NUMBER_ROLES : isStack ? STACK_ROLES : [];
  return rules.find(([pattern]) => pattern.test(folded))?.[1] ?? 'ignored';
}

/** A tag or an id with an `amount` may be either. The key's name, the tags and the size of the amount tell. */
function substanceOf(key: string, raw: unknown, { members }: FormatContext): Substance {
  if (/fluid|liquid/i.test(key)) return 'fluid';
  if (/chemical|gas/i.test(key)) return 'chemical';
  if (!isRecord(raw) || typeof raw.amount !== 'number' || raw.amount > 64) return /item/i.test(key) ? 'item' : 'mixed';
  const namesFluid = Object.keys(raw).some((each) => /fluid|variant|gas|chemical/i.test(each));
  return namesFluid || /fluid/.test(String(raw.type)) || members(`#${raw.tag}`, 'fluid').length > 0 ? 'mixed' : 'item';
}

/** Some mods group their stacks, as in `{ "items": [...], "fluids": [...] }`. */
function stacksAt(key: string, raw: unknown): [key: string, raw: unknown][] {
  const parts = isRecord(raw) ? Object.entries(raw) : [];
  const isGroup =
    parts.length > 0 &&
    parts.every(([name, part]) => typeof part === 'object' && part !== null && name !== 'percentages');
  if (isGroup && (parts.length > 1 || /s$/.test(parts[0][0]))) {
    return parts.flatMap(([name, part]) => listed(part).map((each): [string, unknown] => [name, each]));
  }
  // A list under a key such as "ingredient" is a choice, where its entries are as bare as the game's own.
  const isChoice = /ingredient$/i.test(key) && Array.isArray(raw);
  return (isChoice ? [raw] : listed(raw)).map((each) => [key, each]);
}

/** The chance of a result, where a key beside it or a list of rolls holds that. */
function chancesOf(json: Entries, key: string, raw: unknown): readonly unknown[] {
  if (isRecord(raw) && Array.isArray(raw.percentages)) return raw.percentages;
  const stem = foldKey(key).replace(/(output|result)$/, '');
  const names = [`${foldKey(key)}chance`, `${stem}chance`];
  const beside = Object.keys(json).find((each) => names.includes(foldKey(each)));
  return [beside && json[beside]];
}

function results(file: RecipeFile, key: string, raw: unknown, of: Substance): RecipeEntry[] {
  const { entries, chance: own } = file.weighed(raw, of);
  return chancesOf(file.json, key, raw).flatMap((beside) => {
    const given = own ?? (typeof beside === 'number' ? beside : 1);
    // A figure of some size is a percentage, and one a little over 1 is a mean yield.
    return withMeanYield(entries, given > 4 ? given / 100 : given);
  });
}

/** Reads a recipe of a type that is not known, by its usual keys and what the user has said of them. */
export function guess(file: RecipeFile, correction: Correction = { type: file.type }): RecipeBody {
  const { json, context } = file;
  const isFabric = context.mods.has('fabric') && !context.mods.has('forge') && !context.mods.has('neoforge');
  const fluidUnit = correction.fluidUnit ?? (isFabric ? 'droplets' : 'mB');
  file.perBucket = fluidUnit === 'droplets' ? DROPLETS_PER_BUCKET : 1000;

  const inputs: RecipeEntry[] = [];
  const outputs: RecipeEntry[] = [];
  const figures: Partial<Record<Role, number>> = {};
  for (const [key, value] of Object.entries(json)) {
    const role =
      correction.roles && Object.hasOwn(correction.roles, key) ? correction.roles[key] : likelyRole(key, value);
    if (role === 'ignored' || value === null) continue;
    if (role === 'input' && key === 'pattern') inputs.push(...gridInputs(file));
    else if (role === 'input' || role === 'tool' || role === 'output') {
      for (const [name, raw] of stacksAt(key, value).filter(([, each]) => file.loaded([each]).length > 0)) {
        const of = substanceOf(name, raw, context);
        if (role === 'output') outputs.push(...results(file, name, raw, of));
        else inputs.push(role === 'tool' ? kept(file.input(raw, of)) : file.input(raw, of));
      }
    } else if (typeof value === 'number' && value > 0) figures[role] ??= value;
  }
  if (inputs.length === 0 || outputs.length === 0) {
    throw new Skip(
      `The recipe type ${file.type} is not known, and its keys show no ${outputs.length > 0 ? 'ingredient' : 'result'}.`,
    );
  }

  const { seconds, total = 0, energy = total > 0 ? undefined : correction.energy } = figures;
  const paid = total > 0 && correction.energy ? total / correction.energy : undefined;
  const time = figures.ticks ?? (seconds && seconds * TICKS_PER_SECOND) ?? correction.ticks ?? paid ?? GUESSED_TICKS;
  const ticks = whole(Math.ceil(time), 'time');
  file.ignoreRest();
  return {
    ticks,
    energy: whole(Math.ceil(energy ?? total / ticks), 'energy', 0),
    energyUnit: correction.energyUnit,
    guessed: !correction.isChecked,
    inputs,
    outputs,
  };
}

/** Whether it names anything that could be an item or a fluid. A type that never does is no machine's. */
export function looksLikeRecipe(json: Entries): boolean {
  return Object.entries(json).some(
    ([key, value]) => !isHarmless(key) && /"#?[a-z0-9_.-]+:[a-z0-9_./-]+"/.test(JSON.stringify(value)),
  );
}
