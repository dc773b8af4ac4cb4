import { type DisplayUnits, displayUnit, formatNumber } from '../../base/format.ts';
import type { Period } from '../../base/period.ts';
import { USUAL_SPEED } from '../../model/catalog/rotation-pace.ts';
import { type Good, goodName } from './good.ts';
import type { Flow, Plan } from './plan.ts';
import { totals } from './process.ts';
import { startingStock } from './starting-stock.ts';
import { amountWords, changeWords, missingWords, rateWords } from './words.ts';

/** A way to make a good. */
export interface Alternative {
  readonly id: string;
  readonly machine: string;
  readonly does: string;
  /** Of one, in iron ores, with by-products thrown away. Null if it cannot be made this way from raw materials. */
  readonly cost: number | null;
}

interface AnswerStep {
  /** The id by which it is chosen or banned. */
  readonly recipe: string;
  readonly machine: string;
  readonly tier?: string;
  readonly does: string;
  readonly good: Good;
  readonly name: string;
  readonly count: number;
  /** The machines that are needed, as an exact fraction. */
  readonly exactly: string;
  /** 0 to 1. */
  readonly busy: number;
  /** How many the scenario has now, if it has any. */
  readonly now?: number;
  readonly alternatives: readonly Alternative[];
}

export interface AnswerLine {
  readonly role:
    | 'Missing'
    | 'Raw input'
    | 'Loop top-up'
    | 'Fuel'
    | 'Energy'
    | 'Rotation'
    | 'Catalyst'
    | 'Starting stock'
    | 'Surplus';
  readonly good?: Good;
  readonly name: string;
  readonly figure: string;
  /** Items, buckets or E as an exact fraction: for each tick, or else once. */
  readonly perTick?: string;
  readonly once?: string;
  /** Of bringing one in. */
  readonly cost?: number;
  readonly alternatives?: readonly Alternative[];
}

/** A plan as plain data, for a table, a worker's message or JSON. */
export interface Answer {
  readonly targets: readonly Pick<AnswerLine, 'good' | 'name' | 'figure' | 'perTick'>[];
  readonly steps: readonly AnswerStep[];
  /** All that goes into the factory, and what comes out besides the targets. */
  readonly lines: readonly AnswerLine[];
  readonly missing: readonly { readonly good: Good; readonly reason: string }[];
  /** Empty tags, each with the good that it was taken to mean. */
  readonly assumed: readonly { readonly tag: string; readonly good: Good; readonly name: string }[];
}

const MOST_ALTERNATIVES = 30;

function alternativesFor(good: Good, { sources, survey }: Plan, current?: string): Alternative[] {
  const cheapest = (options: readonly Good[]): Good[] =>
    [...options].sort((a, b) => survey.priceOf(a) - survey.priceOf(b) || 0).slice(0, 1);
  return sources
    .allMethods(good)
    .map((method) => ({ method, cost: survey.realCost(method, good) }))
    .sort((a, b) => a.cost - b.cost || 0)
    .filter(({ method }, index) => index < MOST_ALTERNATIVES || method.id === current)
    .map(({ method: { id, name, inputs, outputs }, cost }) => ({
      id,
      machine: name,
      does: changeWords(
        inputs.flatMap(({ options }) => cheapest(options)),
        outputs.flatMap(({ options }) => options),
        sources.catalog,
      ),
      cost: Number.isFinite(cost) ? Number(cost.toPrecision(3)) : null,
    }));
}

function linesOf(plan: Plan, per: Period, units: DisplayUnits): AnswerLine[] {
  const { catalog } = plan.sources;
  const flowLine = (role: AnswerLine['role'], { good, rate }: Flow): AnswerLine => {
    return {
      role,
      good,
      name: goodName(good, catalog),
      figure: rateWords(good, rate.valueOf(), per),
      perTick: rate.toFraction(),
    };
  };
  const brought = plan.raw.map((flow): AnswerLine => {
    const { good } = flow;
    const role = plan.missing.includes(good) ? 'Missing' : plan.toppedUp.includes(good) ? 'Loop top-up' : 'Raw input';
    return { ...flowLine(role, flow), cost: plan.sources.rawCost(good), alternatives: alternativesFor(good, plan) };
  });
  const stock = plan.processes.flatMap((process) =>
    startingStock(process, plan).map((each) => ({ ...each, amount: each.amount.mul(process.count) })),
  );
  const onceLines = (role: 'Catalyst' | 'Starting stock'): AnswerLine[] => {
    const amounts = stock.filter(({ isCatalyst }) => isCatalyst === (role === 'Catalyst'));
    return [...totals(amounts.map(({ good, amount }) => [good, amount]))].map(([good, amount]) => {
      return {
        role,
        good,
        name: goodName(good, catalog),
        figure: `${amountWords(good, amount.valueOf())} once`,
        once: amount.toFraction(),
        ...(plan.missing.includes(good) && { alternatives: [] }),
      };
    });
  };
  const stress = plan.processes.reduce((sum, { method, count }) => sum + (method.stress ?? 0) * count, 0);
  const rotation: AnswerLine = {
    role: 'Rotation',
    name: `Stress at ${USUAL_SPEED} rpm`,
    figure: `${formatNumber(stress)} SU`,
  };
  const { energy, peakEnergy, fuel, spent } = plan;
  const { scale, symbol } = displayUnit('energy/t', units);
  const [most, mean] = [peakEnergy, energy.valueOf()].map((rate) => `${formatNumber(rate * scale)} ${symbol}`);
  const power: AnswerLine = {
    role: 'Energy',
    name: most === mean ? 'Steady' : `Peak ${most}`,
    figure: mean,
    perTick: energy.toFraction(),
  };
  return [
    ...brought.filter(({ role }) => role === 'Missing'),
    ...brought.filter(({ role }) => role !== 'Missing'),
    ...(fuel ? [flowLine('Fuel', fuel)] : []),
    ...(peakEnergy > 0 ? [power] : []),
    ...(stress > 0 ? [rotation] : []),
    ...onceLines('Catalyst'),
    ...onceLines('Starting stock'),
    ...[...plan.surplus, ...(spent ? [spent] : [])].map((flow) => flowLine('Surplus', flow)),
  ];
}

/** Goods read per `per`, and energy in `units`. */
export function answerOf(plan: Plan, per: Period, units: DisplayUnits = {}): Answer {
  const { catalog } = plan.sources;
  return {
    targets: plan.targets.map(({ good, rate }) => {
      return {
        good,
        name: goodName(good, catalog),
        figure: rateWords(good, rate.valueOf(), per),
        perTick: rate.toFraction(),
      };
    }),
    steps: plan.processes.map(({ method, inputs, outputs, purpose, count, busy, existing }) => ({
      recipe: method.id,
      machine: method.name,
      tier: method.tier,
      does: changeWords(
        inputs.map(({ good }) => good),
        outputs.map(({ good }) => good),
        catalog,
      ),
      good: purpose,
      name: goodName(purpose, catalog),
      count,
      exactly: busy.toFraction(true),
      busy: busy.div(count).valueOf(),
      now: existing.reduce((sum, { settings }) => sum + Number(settings?.count ?? 1), 0) || undefined,
      alternatives: alternativesFor(purpose, plan, method.id),
    })),
    lines: linesOf(plan, per, units),
    missing: plan.missing.map((good) => ({ good, reason: missingWords(good, plan) })),
    assumed: [...plan.assumed].map(([tag, good]) => ({ tag, good, name: goodName(good, catalog) })),
  };
}
