import { formatClock, formatNumber } from '../../base/format.ts';
import { PERIODS, type Period } from '../../base/period.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Confirmation } from './confirm.ts';
import { tagBehind } from './empty-tags.ts';
import { type Good, goodName, mediumOf } from './good.ts';
import type { Plan } from './plan.ts';

export function amountWords(good: Good, amount: number): string {
  return formatNumber(amount) + (mediumOf(good) === 'fluid' ? ' B' : '');
}

/** Such as `60/min` or `0.5 B/s`. */
export function rateWords(good: Good, perTick: number, per: Period): string {
  return amountWords(good, perTick * PERIODS[per].ticks) + PERIODS[per].symbol;
}

/** Such as `Iron Ore → Raw Iron`. */
export function changeWords(inputs: readonly Good[], outputs: readonly Good[], catalog: Catalog): string {
  const side = (goods: readonly Good[]): string =>
    [...new Set(goods.map((good) => goodName(good, catalog)))].join(' + ') || 'nothing';
  return `${side(inputs)} → ${side(outputs)}`;
}

/** Why a good has no real source, and what would give it one. */
export function missingWords(good: Good, { sources, survey }: Plan): string {
  const name = goodName(good, sources.catalog);
  const advice = sources.knowsGame ? '' : ' The game’s own recipes are not loaded: import its jar.';
  if (tagBehind(good)) return `The tag ${name} has no members. Fill it in, or import the pack that defines it.`;
  if (sources.allMethods(good).length === 0)
    return `No recipe makes ${name}${sources.request.withoutTiers ? ' in the tiers that are allowed' : ''}.${good.includes(' minecraft:') ? advice : ''}`;
  if (sources.of(good, 'catalog').methods.length === 0) return `No recipe that is allowed makes ${name}.`;
  const why = survey.hasMaker(good) ? 'from raw materials' : 'without using up as much of it';
  return `No recipe makes ${name} ${why}.${good.includes(' minecraft:') ? advice : ''}`;
}

function measuredWords({ targets, sources }: Plan, { measured, ticks }: Confirmation, per: Period): string {
  const each = targets.map(({ good, rate }, index) => {
    const name = targets.length > 1 ? ` of ${goodName(good, sources.catalog)}` : '';
    return `${rateWords(good, measured[index], per)}${name} against a target of ${rateWords(good, rate.valueOf(), per)}`;
  });
  return `measured ${each.join(', and ')}, over ${formatNumber(ticks / PERIODS.minute.ticks)} min of game time.`;
}

export interface Verdict {
  /** It made the targets, from real sources, with no problem. */
  readonly isGreen: boolean;
  readonly text: string;
}

export function verdictOn(plan: Plan, confirmation: Confirmation, per: Period): Verdict {
  const { verdict, firstProduct, fullRate, problems } = confirmation;
  const missing = plan.missing.map((good) => goodName(good, plan.sources.catalog));
  const met =
    missing.length > 0 ? `Incomplete: no source for ${missing.join(', ')}. With that brought in,` : 'Confirmed:';
  const lead = { met, short: 'Falls short:', unsure: 'Too slow or large to confirm:' }[verdict];
  const sentences = [
    `${lead} ${measuredWords(plan, confirmation, per)}`,
    firstProduct &&
      fullRate &&
      `First product by ${formatClock(firstProduct)}, full rate from ${formatClock(fullRate)}.`,
    verdict === 'unsure' && 'Try bringing in the goods of its slowest steps.',
    problems.length > 0 &&
      `Problems will list ${problems.length === 1 ? 'this' : `${problems.length} things, first`}: ${problems[0]}`,
  ];
  return {
    isGreen: verdict === 'met' && missing.length + problems.length === 0,
    text: sentences.filter(Boolean).join(' '),
  };
}

/** On the user's own factory, with the plan's counts. */
export function verdictOnCanvas(plan: Plan, confirmation: Confirmation, per: Period): Verdict {
  const isGreen = confirmation.verdict === 'met';
  const lead = `With these counts, your own machines ${isGreen ? 'meet the target' : 'fall short'}:`;
  return {
    isGreen,
    text: [lead, measuredWords(plan, confirmation, per), ...(isGreen ? [] : confirmation.problems.slice(0, 1))].join(
      ' ',
    ),
  };
}
