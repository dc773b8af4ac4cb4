import Fraction from 'fraction.js';
import { type Catalog, catalogOf } from '../../model/catalog/catalog.ts';
import type { Scenario, ScenarioNode } from '../../model/scenario.ts';
import { type Activity, balance } from './balance.ts';
import { type ExistingProduction, existingProduction } from './existing-production.ts';
import { type Good, goodName, goodOf } from './good.ts';
import { catalogMethods, emptyTagsFor, type Method } from './method.ts';
import { chainTo, loopedInputs, type Process, type Producers, type ProductionChain } from './production-chain.ts';
import { rateOf, type Target } from './target.ts';

/** The choice that a good is brought in, not made. */
export const RAW = 'raw';
const DEFAULT_FUEL = 'minecraft:coal';

/** Plain data, so that it can go to a worker. */
export interface SizingRequest extends Target {
  /** For a good, the id of a way to make it, or `RAW`. */
  readonly choices?: ReadonlyMap<Good, string>;
  /** The item that furnaces burn. */
  readonly fuel?: string;
}

/** Items or buckets per tick. */
export interface Flow {
  readonly good: Good;
  readonly rate: Fraction;
}

export interface SizedProcess extends Process {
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
  readonly target: Flow;
  /** The target's first, then upstream. */
  readonly processes: readonly SizedProcess[];
  readonly raw: readonly Flow[];
  /** Raw inputs that make up for a loop which cannot feed itself. */
  readonly toppedUp: readonly Good[];
  readonly surplus: readonly Flow[];
  /** Needed once, never used up. */
  readonly catalysts: readonly { readonly good: Good; readonly amount: Fraction }[];
  /** E/t, on average and with every machine at work. */
  readonly energy: Fraction;
  readonly peakEnergy: number;
  readonly fuel?: Flow;
}

export type Sizing = { readonly ok: true; readonly plan: Plan } | { readonly ok: false; readonly reason: string };

const ZERO = new Fraction(0);
/** Against 1 for each raw item or bucket, so that machine time only breaks ties. */
const TICK_COST = 1e-6;
const TOP_UP_COST = 100;
/** Goods that are tried alone as a loop's top-up, before all are allowed together. */
const MOST_TRIED_ALONE = 12;

/** Any pump gives it, so a mod's recipe for it is not worth following. */
const WATER = goodOf('fluid', 'minecraft:water');

function totals(amounts: readonly (readonly [Good, Fraction])[]): Map<Good, Fraction> {
  const sums = new Map<Good, Fraction>();
  for (const [good, amount] of amounts) sums.set(good, amount.add(sums.get(good) ?? 0));
  return sums;
}

function netOf({ inputs, outputs }: Process, crafts: Fraction | number = 1): (readonly [Good, Fraction])[] {
  return [
    ...inputs.map(({ good, mean }) => [good, mean.mul(crafts).neg()] as const),
    ...outputs.map(({ good, mean }) => [good, mean.mul(crafts)] as const),
  ];
}

/** All the methods to make a good, the scenario's own first. */
export function methodsToMake(good: Good, existing: ExistingProduction, catalog: Catalog): Method[] {
  const own = existing.makers.get(good) ?? [];
  return [...own, ...catalogMethods(good, catalog).filter(({ id }) => !existing.nodes.has(id))];
}

/** Crafts of each process for one of the target. A loop's goods are brought in only if nothing else will do. */
function craftsFor(
  { processes, needed: [target, ...needed] }: ProductionChain,
  isRaw: (good: Good) => boolean,
  { held }: ExistingProduction,
): Fraction[] | undefined {
  const crafts = processes.map((process) => ({ net: totals(netOf(process)), cost: process.method.ticks * TICK_COST }));
  const bring = (good: Good, cost: number): Activity => ({ net: new Map([[good, new Fraction(1)]]), cost });
  const raw = needed.filter(isRaw).map((good) => bring(good, 1));
  const attempt = (topUps: readonly Good[]): Fraction[] | undefined =>
    balance([...crafts, ...raw, ...topUps.map((good) => bring(good, TOP_UP_COST))], target);
  const unaided = attempt([]);
  if (unaided) return unaided;

  const inLoops = new Set(processes.flatMap((process) => loopedInputs(process, processes).map(({ good }) => good)));
  const looped = needed.filter((good) => inLoops.has(good)).sort((a, b) => Number(held.has(b)) - Number(held.has(a)));
  for (const topUps of [...looped.slice(0, MOST_TRIED_ALONE).map((good) => [good]), looped]) {
    const aided = attempt(topUps);
    if (aided) return aided;
  }
  return undefined;
}

function planOf(
  target: Flow,
  processes: SizedProcess[],
  isRaw: (good: Good) => boolean,
  fuel: string,
  catalog: Catalog,
): Plan {
  const net = totals([
    [target.good, target.rate.neg()],
    ...processes.flatMap((process) => netOf(process, process.crafts)),
  ]);
  const flows = (sign: number): Flow[] =>
    [...net].map(([good, rate]) => ({ good, rate: rate.mul(sign) })).filter(({ rate }) => rate.gt(0));
  const average = (need: 'energy' | 'heat'): Fraction =>
    processes.reduce((sum, { method, busy }) => sum.add(busy.mul(method[need])), ZERO);
  const catalysts = processes.flatMap(({ inputs, count }) =>
    inputs.filter(({ mean }) => mean.equals(0)).map(({ good, amount }) => [good, amount.mul(count)] as const),
  );
  const [raw, heat] = [flows(-1), average('heat')];
  return {
    target,
    processes,
    raw,
    toppedUp: raw.map(({ good }) => good).filter((good) => !isRaw(good)),
    surplus: flows(1),
    catalysts: [...totals(catalysts)].map(([good, amount]) => ({ good, amount })),
    energy: average('energy'),
    peakEnergy: processes.reduce((sum, { method, count }) => sum + method.energy * count, 0),
    fuel: heat.gt(0) ? { good: goodOf('item', fuel), rate: heat.div(catalog.burnTime(fuel)) } : undefined,
  };
}

/** What it takes to make the target: by the scenario's own recipes if they can, and otherwise by the catalog's. */
export function sizeTo(
  scenario: Scenario,
  request: SizingRequest,
  existing: ExistingProduction = existingProduction(scenario),
): Sizing {
  const { good: target, choices = new Map<Good, string>(), fuel = DEFAULT_FUEL } = request;
  const catalog = catalogOf(scenario);
  const name = goodName(target, catalog);
  const refuse = (reason: string): Sizing => ({ ok: false, reason });
  const lackingTags = (): string | undefined => {
    const tags = emptyTagsFor(target, catalog).slice(0, 4);
    return tags.length > 0
      ? `A recipe for ${name} needs a tag that has no members: ${tags.join(', ')}. Fill it in, or import the pack that defines it.`
      : undefined;
  };
  const rate = rateOf(request);
  if (!rate.ok) return refuse(`The amount cannot be used: ${rate.reason}.`);
  if (catalog.burnTime(fuel) === 0) return refuse(`${catalog.nameOf(fuel)} does not burn, so it cannot be the fuel.`);
  if (methodsToMake(target, existing, catalog).length === 0) {
    return refuse(lackingTags() ?? `No recipe makes ${name}, in the scenario or in the catalog.`);
  }
  if (choices.get(target) === RAW) return refuse(`${name} is the target, so it cannot be a raw input.`);

  const makersFrom =
    (source: 'own' | 'both' | 'catalog') =>
    (good: Good): Producers => {
      const choice = choices.get(good);
      if (choice === RAW) return { methods: [], keepsAll: true };
      const chosen = choice && methodsToMake(good, existing, catalog).find(({ id }) => id === choice);
      if (chosen) return { methods: [chosen], keepsAll: true };
      const own = (source !== 'catalog' && existing.makers.get(good)) || [];
      const isAtHand = good !== target && (existing.supplied.has(good) || good === WATER);
      const staysHome = source === 'own' || own.length > 0 || isAtHand;
      return staysHome ? { methods: own, keepsAll: true } : { methods: catalogMethods(good, catalog), keepsAll: false };
    };
  const favoured = (good: Good): boolean => existing.makers.has(good) || existing.held.has(good) || choices.has(good);

  let tried: readonly Process[] = [];
  for (const makersOf of [makersFrom(existing.makers.has(target) ? 'own' : 'both'), makersFrom('catalog')]) {
    const chain = chainTo(target, makersOf, favoured);
    const isRaw = (good: Good): boolean =>
      makersOf(good).methods.length === 0 || (existing.supplied.has(good) && !choices.has(good));
    const perUnit = craftsFor(chain, isRaw, existing);
    if (tried.length === 0) tried = chain.processes;
    if (!perUnit) continue;
    const processes = chain.processes
      .map((process, index): SizedProcess => {
        const crafts = perUnit[index].mul(rate.value);
        const busy = crafts.mul(process.method.ticks);
        return {
          ...process,
          crafts,
          busy,
          count: Number(busy.ceil().n),
          existing: existing.nodes.get(process.method.id) ?? [],
        };
      })
      .filter(({ count }) => count > 0);
    if (!processes.every(({ count }) => Number.isSafeInteger(count)))
      return refuse('It needs too many machines to count.');
    return { ok: true, plan: planOf({ good: target, rate: rate.value }, processes, isRaw, fuel, catalog) };
  }
  const names = tried.slice(0, 4).map(({ method }) => method.name);
  return refuse(lackingTags() ?? `Making ${name} uses up at least as much of it as it gives (${names.join(', ')}).`);
}
