import { displayUnit, formatNumber } from '../../base/format.ts';
import type { Period } from '../../base/period.ts';
import { PERIODS } from '../../base/period.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Confirmation } from './confirm.ts';
import { type Good, goodName, mediumOf } from './good.ts';
import type { Flow, Plan, SizedProcess } from './plan.ts';
import type { ResolvedEntry } from './production-chain.ts';

function amountWords(good: Good, amount: number): string {
  return formatNumber(amount) + (mediumOf(good) === 'fluid' ? ' B' : '');
}

/** Such as `60/min` or `0.5 B/s`. */
function rateWords(good: Good, perTick: number, per: Period): string {
  return amountWords(good, perTick * PERIODS[per].ticks) + PERIODS[per].symbol;
}

/** Such as `Iron Ore → Raw Iron`. */
export function describeProcess({ inputs, outputs }: SizedProcess, catalog: Catalog): string {
  const side = (helpings: readonly ResolvedEntry[]): string =>
    [...new Set(helpings.map(({ good }) => goodName(good, catalog)))].join(' + ') || 'nothing';
  return `${side(inputs)} → ${side(outputs)}`;
}

export interface PlanLine {
  readonly role: 'Raw input' | 'Loop top-up' | 'Fuel' | 'Energy' | 'Catalyst' | 'Surplus';
  readonly good?: Good;
  readonly name: string;
  readonly figure: string;
}

/** All that goes into the factory, and what comes out besides the target. Goods read per `per`, and energy per `energyPer`. */
export function planLines(plan: Plan, per: Period, catalog: Catalog, energyPer: Period = 'tick'): PlanLine[] {
  const line = (role: PlanLine['role'], { good, rate }: Flow): PlanLine => {
    return { role, good, name: goodName(good, catalog), figure: rateWords(good, rate.valueOf(), per) };
  };
  const { energy, peakEnergy, fuel } = plan;
  const { scale, symbol } = displayUnit('energy/t', { per: energyPer });
  const [most, mean] = [peakEnergy, energy.valueOf()].map((rate) => `${formatNumber(rate * scale)} ${symbol}`);
  const power: PlanLine = { role: 'Energy', name: energy.equals(peakEnergy) ? 'Steady' : `Peak ${most}`, figure: mean };
  return [
    ...plan.raw.map((flow) => line(plan.toppedUp.includes(flow.good) ? 'Loop top-up' : 'Raw input', flow)),
    ...(fuel ? [line('Fuel', fuel)] : []),
    ...(peakEnergy > 0 ? [power] : []),
    ...plan.catalysts.map(({ good, amount }): PlanLine => {
      return { role: 'Catalyst', name: goodName(good, catalog), figure: `${amountWords(good, amount.valueOf())} once` };
    }),
    ...plan.surplus.map((flow) => line('Surplus', flow)),
  ];
}

export function describeConfirmation(
  { target }: Plan,
  { measured, ticks, verdict }: Confirmation,
  per: Period,
): string {
  const [got, wanted] = [measured, target.rate.valueOf()].map((rate) => rateWords(target.good, rate, per));
  const lead = { met: 'Confirmed', short: 'Falls short', unsure: 'Too slow or large to confirm' }[verdict];
  const advice = verdict === 'unsure' ? ' Try making the goods of its slowest processes raw inputs.' : '';
  return `${lead}: measured ${got} against a target of ${wanted}, over ${formatNumber(ticks / PERIODS.minute.ticks)} min of game time.${advice}`;
}
