import { formatNumber } from '../../base/format.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Confirmation } from './confirm.ts';
import { type Good, goodName, mediumOf } from './good.ts';
import type { Flow, Plan, Step } from './plan.ts';
import type { Helping } from './route.ts';
import { PERIOD_TICKS, type Period } from './target.ts';

const PER: Readonly<Record<Period, string>> = { tick: '/t', second: '/s', minute: '/min', hour: '/h' };

function amountWords(good: Good, amount: number): string {
  return formatNumber(amount) + (mediumOf(good) === 'fluid' ? ' B' : '');
}

/** Such as `60/min` or `0.5 B/s`. */
function rateWords(good: Good, perTick: number, per: Period): string {
  return amountWords(good, perTick * PERIOD_TICKS[per]) + PER[per];
}

/** Such as `Iron Ore → Raw Iron`. */
export function stepWords({ inputs, outputs }: Step, catalog: Catalog): string {
  const side = (helpings: readonly Helping[]): string =>
    [...new Set(helpings.map(({ good }) => goodName(good, catalog)))].join(' + ') || 'nothing';
  return `${side(inputs)} → ${side(outputs)}`;
}

export interface Line {
  readonly role: 'Raw input' | 'Loop top-up' | 'Fuel' | 'Energy' | 'Catalyst' | 'Surplus';
  readonly good?: Good;
  readonly name: string;
  readonly figure: string;
}

/** All that goes into the factory, and what comes out besides the target. */
export function planLines(plan: Plan, per: Period, catalog: Catalog): Line[] {
  const line = (role: Line['role'], { good, rate }: Flow): Line => {
    return { role, good, name: goodName(good, catalog), figure: rateWords(good, rate.valueOf(), per) };
  };
  const { energy, peakEnergy, fuel } = plan;
  const peak = energy.equals(peakEnergy) ? 'Steady' : `Peak ${formatNumber(peakEnergy)} E/t`;
  const power: Line = { role: 'Energy', name: peak, figure: `${formatNumber(energy.valueOf())} E/t` };
  return [
    ...plan.raw.map((flow) => line(plan.toppedUp.includes(flow.good) ? 'Loop top-up' : 'Raw input', flow)),
    ...(fuel ? [line('Fuel', fuel)] : []),
    ...(peakEnergy > 0 ? [power] : []),
    ...plan.catalysts.map(({ good, amount }): Line => {
      return { role: 'Catalyst', name: goodName(good, catalog), figure: `${amountWords(good, amount.valueOf())} once` };
    }),
    ...plan.surplus.map((flow) => line('Surplus', flow)),
  ];
}

export function confirmationWords({ target }: Plan, { measured, ticks, verdict }: Confirmation, per: Period): string {
  const [got, wanted] = [measured, target.rate.valueOf()].map((rate) => rateWords(target.good, rate, per));
  const lead = { met: 'Confirmed', short: 'Falls short', unsure: 'Too slow or large to confirm' }[verdict];
  const advice = verdict === 'unsure' ? ' Try making the goods of its slowest steps raw inputs.' : '';
  return `${lead}: measured ${got} against a target of ${wanted}, over ${formatNumber(ticks / PERIOD_TICKS.minute)} min of game time.${advice}`;
}
