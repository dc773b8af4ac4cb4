import Fraction from 'fraction.js';
import { wordsFromId } from '../../base/id.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { patternsOf } from '../../model/catalog/entries.ts';
import { type GoodRate, type PlanRequest, RAW } from '../../model/plan-request.ts';
import type { Scenario, ScenarioNode } from '../../model/scenario.ts';
import { choose } from './choose.ts';
import { LOOP_COST } from './costs.ts';
import { fillEmptyTags } from './empty-tags.ts';
import { existingProduction } from './existing-production.ts';
import { type Good, goodName, goodOf, mediumOf } from './good.ts';
import { loopedInputs, netOf, type Process, totals } from './process.ts';
import { type Solver, SolverGaveUp } from './solver.ts';
import { Sources } from './sources.ts';
import { Survey } from './survey.ts';
import { rateOf } from './target.ts';

const DEFAULT_FUEL = 'minecraft:coal';

/** Items or buckets per tick. */
export interface Flow {
  readonly good: Good;
  readonly rate: Fraction;
}

export interface SizedProcess extends Process {
  /** The output for which it is there. */
  readonly purpose: Good;
  /** Per tick. */
  readonly crafts: Fraction;
  /** Machines or furnaces at work, on average. */
  readonly busy: Fraction;
  /** `busy`, rounded up. */
  readonly count: number;
  /** The scenario's nodes that already run this method. */
  readonly existing: readonly ScenarioNode[];
}

export interface Plan {
  /** What the plan was made from, with its empty tags filled. */
  readonly scenario: Scenario;
  readonly sources: Sources;
  readonly survey: Survey;
  readonly targets: readonly Flow[];
  /** The targets' first, then upstream. */
  readonly processes: readonly SizedProcess[];
  /** All that is brought in. */
  readonly raw: readonly Flow[];
  /** Those of them, and of the catalysts, that have no real source. */
  readonly missing: readonly Good[];
  /** Those that make up for a loop of the player's own which cannot feed itself. */
  readonly toppedUp: readonly Good[];
  readonly surplus: readonly Flow[];
  /** The empty tags that it needs, each with the good that it was taken to mean. */
  readonly assumed: ReadonlyMap<string, Good>;
  /** E/t, on average and with every machine at work. */
  readonly energy: Fraction;
  readonly peakEnergy: number;
  readonly fuel?: Flow;
  /** What the fuel leaves behind. */
  readonly spent?: Flow;
}

export type Sizing = { readonly ok: true; readonly plan: Plan } | { readonly ok: false; readonly reason: string };

class Refusal extends Error {}

const ZERO = new Fraction(0);

function ratesOf(rates: readonly GoodRate[] = []): Map<Good, Fraction> {
  return totals(
    rates.map((each) => {
      const rate = rateOf(each);
      if (!rate.ok) throw new Refusal(`The amount cannot be used: ${rate.reason}.`);
      return [each.good, rate.value] as const;
    }),
  );
}

/** In the order in which a walk upstream from the targets meets them. */
function sized(crafts: ReadonlyMap<Process, Fraction>, scale: Fraction, sources: Sources): SizedProcess[] {
  const left = new Map([...crafts].filter(([, times]) => times.gt(0)));
  const needed = new Set(sources.request.targets.map(({ good }) => good));
  const met: [Process, Good, Fraction][] = [];
  for (const good of needed) {
    for (const [process, times] of left) {
      if (!process.outputs.some((output) => output.good === good)) continue;
      left.delete(process);
      met.push([process, good, times.mul(scale)]);
      for (const input of process.inputs) needed.add(input.good);
    }
  }
  return met.map(([process, first, times]) => {
    const { method, outputs } = process;
    const isFor = (good: Good): boolean =>
      needed.has(good) && Boolean(sources.allMethods(good).length) && sources.raw.costOf(good) === undefined;
    const busy = times.mul(method.ticks);
    const count = Number(busy.ceil().n);
    if (!Number.isSafeInteger(count)) throw new Refusal('It needs too many machines to count.');
    const purpose = sources.isTarget(first) ? first : (outputs.find(({ good }) => isFor(good))?.good ?? first);
    return { ...process, purpose, crafts: times, busy, count, existing: sources.existing.nodes.get(method.id) ?? [] };
  });
}

function assumptionsOf(processes: readonly Process[], assumed: ReadonlySet<string>): Map<string, Good> {
  return new Map(
    processes.flatMap(({ method, inputs }) =>
      method.recipe.inputs.flatMap((entry, index) => {
        const { good } = inputs[index];
        const patterns = patternsOf(entry, mediumOf(good));
        return patterns.every((tag) => assumed.has(tag)) ? [[patterns[0], good] as const] : [];
      }),
    ),
  );
}

function planOf(
  given: Pick<Plan, 'scenario' | 'sources' | 'survey' | 'targets' | 'processes' | 'assumed'>,
  fuel: string,
): Plan {
  const { targets, processes, survey, sources } = given;
  const net = totals([
    ...targets.map(({ good, rate }) => [good, rate.neg()] as const),
    ...processes.flatMap((process) => netOf(process, process.crafts)),
  ]);
  const flows = (sign: number): Flow[] =>
    [...net].map(([good, rate]) => ({ good, rate: rate.mul(sign) })).filter(({ rate }) => rate.gt(0));
  const average = (need: 'energy' | 'heat'): Fraction =>
    processes.reduce((sum, { method, busy }) => sum.add(busy.mul(method[need])), ZERO);
  const catalysts = processes
    .flatMap(({ inputs }) => inputs.filter(({ mean }) => mean.equals(0)))
    .map(({ good }) => good);
  const raw = flows(-1);
  const lacks = (good: Good): boolean => !survey.isReal(good) && sources.rawCost(good) === undefined;
  const lacking = raw.map(({ good }) => good).filter(lacks);
  const looped = new Set(processes.flatMap((each) => loopedInputs(each, processes).map(({ good }) => good)));
  const isOwn = (good: Good): boolean => sources.isOwnMaterial(good) || sources.existing.makers.has(good);
  const toppedUp = lacking.filter((good) => looped.has(good) && isOwn(good));
  const burnt = average('heat').div(sources.catalog.burnTime(fuel));
  const remainder = sources.catalog.remainder(fuel);
  return {
    ...given,
    raw,
    missing: [...new Set([...lacking, ...catalysts.filter(lacks)])].filter(
      (good) => !toppedUp.includes(good) && !(sources.isOwnMaterial(good) && survey.priceOf(good) < LOOP_COST),
    ),
    toppedUp,
    surplus: flows(1),
    energy: average('energy'),
    peakEnergy: processes.reduce((sum, { method, count }) => sum + (method.topEnergy ?? method.energy) * count, 0),
    fuel: burnt.gt(0) ? { good: goodOf('item', fuel), rate: burnt } : undefined,
    spent: burnt.gt(0) && remainder ? { good: goodOf('item', remainder), rate: burnt } : undefined,
  };
}

function checkTargets(sources: Sources): void {
  const { request, catalog } = sources;
  if (request.targets.length === 0) throw new Refusal('There is no target.');
  for (const { good } of request.targets) {
    const name = goodName(good, catalog);
    if (sources.allMethods(good).length === 0) {
      throw new Refusal(
        `No recipe makes ${name}, in ${request.withoutTiers ? 'the tiers that are allowed' : 'the scenario or in the catalog'}.`,
      );
    }
    if (sources.isLimited(good) || request.choices?.some((choice) => choice.good === good && choice.source === RAW)) {
      throw new Refusal(`${name} is a target, so it cannot be a raw input.`);
    }
    if (sources.of(good, 'both').methods.length === 0) {
      throw new Refusal(`Every recipe for ${name} is banned, left out, or a matter of luck. Allow one, or choose it.`);
    }
  }
}

function makePlan(given: Scenario, request: PlanRequest, solve: Solver, options?: ScenarioOptions): Plan {
  const { scenario, assumed } = fillEmptyTags(given);
  const built = new Set(request.nodes);
  const others = { ...scenario, nodes: scenario.nodes.filter(({ id }) => !built.has(id)) };
  const existing = existingProduction(others, options);
  const sources = new Sources(scenario, request, existing);
  const { catalog } = sources;
  const { fuel = DEFAULT_FUEL } = request;
  const [demand, limits] = [ratesOf(request.targets), ratesOf(request.inputs)];
  if (catalog.burnTime(fuel) === 0)
    throw new Refusal(`${catalog.nameOf(fuel)} does not burn, so it cannot be the fuel.`);
  checkTargets(sources);

  const goods = [...demand.keys()];
  const favours = (good: Good): boolean => existing.makers.has(good) || existing.held.has(good);
  const first = goods.every((good) => existing.makers.has(good)) ? 'own' : 'both';
  for (const scope of existing.makers.size > 0 ? ([first, 'catalog'] as const) : (['catalog'] as const)) {
    const survey = new Survey(sources, scope);
    const choice = choose({ survey, demand, limits, favours }, solve);
    if (!choice) continue;
    if (choice.share.equals(0)) throw new Refusal('The targets are not made from any of these inputs.');
    const scale = choice.share.inverse();
    const processes = sized(choice.crafts, scale, sources);
    const targets = [...demand].map(([good, rate]) => ({ good, rate: rate.mul(scale) }));
    return planOf({ scenario, sources, survey, targets, processes, assumed: assumptionsOf(processes, assumed) }, fuel);
  }
  const names = goods.map((good) => goodName(good, catalog)).join(' and ');
  const tried = goods.flatMap((good) => sources.of(good, 'both').methods).slice(0, 4);
  const recipes = tried.map(({ recipe }) => recipe.name ?? wordsFromId(recipe.id)).join(', ');
  throw new Refusal(`Making ${names} uses up at least as much of it as it gives (${recipes}).`);
}

/** What it takes to make the targets: by the scenario's own recipes if they can, and otherwise by the catalog's. */
export function sizeTo(scenario: Scenario, request: PlanRequest, solve: Solver, options?: ScenarioOptions): Sizing {
  try {
    return { ok: true, plan: makePlan(scenario, request, solve, options) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.message };
    if (!(error instanceof SolverGaveUp)) throw error;
    const advice = 'A plan may still exist. Try leaving some mods out, or bringing some goods in.';
    return { ok: false, reason: `The solver gave up: ${error.message}. ${advice}` };
  }
}
