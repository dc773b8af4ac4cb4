import { existingProduction } from '../core/analysis/sizing/existing-production.ts';
import { type Good, goodName, idOf } from '../core/analysis/sizing/good.ts';
import { modsAndTiers } from '../core/analysis/sizing/mods-and-tiers.ts';
import { Sources } from '../core/analysis/sizing/sources.ts';
import { readGood, readTarget } from '../core/analysis/sizing/target.ts';
import { suggestOrList } from '../core/base/spelling.ts';
import type { Typed } from '../core/base/typed-number.ts';
import { catalogOf } from '../core/model/catalog/catalog.ts';
import { type GoodChoice, MOST_COST, type PlanRequest, RAW } from '../core/model/plan-request.ts';
import type { Scenario } from '../core/model/scenario.ts';

type Repeated = 'also' | 'from' | 'raw' | 'use' | 'cost' | 'ban' | 'withoutMod' | 'withoutTier';
export type SteeringOptions = { readonly [Name in Repeated]?: readonly string[] } & { readonly fuel?: string };

function sure<Value>(typed: Typed<Value>): Value {
  if (!typed.ok) throw new Error(typed.reason);
  return typed.value;
}

function among(
  words: readonly string[] | undefined,
  what: string,
  known: () => string[],
): readonly string[] | undefined {
  if (!words) return undefined;
  const all = [...new Set(known())];
  const stranger = words.find((word) => !all.includes(word));
  if (stranger !== undefined) throw new Error(`There is no ${what} "${stranger}".${suggestOrList(stranger, all)}`);
  return words;
}

/** What the target and the options of `size` ask for. Throws if they name something that is not there. */
export function requestOf(text: string, options: SteeringOptions, scenario: Scenario): PlanRequest {
  const catalog = catalogOf(scenario);
  const targets = [text, ...(options.also ?? [])].map((each) => sure(readTarget(each, catalog)));
  const choices = new Map<Good, GoodChoice>();
  const decide = (good: Good, choice: Partial<GoodChoice>): unknown =>
    choices.set(good, { good, ...choices.get(good), ...choice });
  const pairs = (list: readonly string[] = []): [Good, string][] =>
    list.map((pair) => pair.split('=')).map(([name, value = '']) => [sure(readGood(name, catalog)), value]);

  for (const name of options.raw ?? []) decide(sure(readGood(name, catalog)), { source: RAW });
  for (const [good, source] of pairs(options.use)) {
    const known = new Sources(scenario, { targets }, existingProduction(scenario)).allMethods(good).map(({ id }) => id);
    if (!known.includes(source)) {
      throw new Error(`No recipe "${source}" makes ${goodName(good, catalog)}.${suggestOrList(source, known)}`);
    }
    decide(good, { source });
  }
  for (const [good, typed] of pairs(options.cost)) {
    const cost = typed.trim() === '' ? Number.NaN : Number(typed);
    if (!(cost >= 0 && cost <= MOST_COST)) {
      throw new Error(
        `The cost of ${goodName(good, catalog)} must be a number from 0 to ${MOST_COST}, not "${typed}".`,
      );
    }
    decide(good, { cost });
  }
  const recipeIds = (): string[] => catalog.recipes.map(({ id }) => id);
  among(
    options.ban?.map((id) => id.replace(/@.*|\+\d+$/, '')),
    'recipe',
    recipeIds,
  );
  return {
    targets,
    inputs: options.from?.map((each) => sure(readTarget(each, catalog))),
    choices: choices.size > 0 ? [...choices.values()] : undefined,
    banned: options.ban,
    withoutMods: among(options.withoutMod, 'mod', () => modsAndTiers(catalog).mods),
    withoutTiers: among(options.withoutTier, 'tier', () => modsAndTiers(catalog).tiers),
    fuel: options.fuel === undefined ? undefined : idOf(sure(readGood(options.fuel, catalog, ['item']))),
  };
}
