import Fraction from 'fraction.js';
import { solve } from 'yalps';
import type { Good } from './good.ts';

/** Something that can be done any number of times: a craft, or bringing in one of a good. */
export interface Activity {
  /** What doing it once adds to each good; negative for what it takes. */
  readonly net: ReadonlyMap<Good, Fraction>;
  readonly cost: number;
}

const ZERO = new Fraction(0);
const PRECISION = 1e-11;

/** Gauss-Jordan elimination in fractions. It takes independent columns in the order given, and leaves the rest at 0. */
function solveExactly(columns: readonly Activity[], goods: readonly Good[], target: Good): Map<Activity, Fraction> {
  const rows = goods.map((good) => [
    ...columns.map(({ net }) => net.get(good) ?? ZERO),
    new Fraction(good === target ? 1 : 0),
  ]);
  const pivots = new Map<number, Activity>();
  columns.forEach((activity, column) => {
    const at = rows.findIndex((row, index) => !pivots.has(index) && row[column].n !== 0n);
    if (at < 0) return;
    pivots.set(at, activity);
    const pivot = rows[at].map((value) => value.div(rows[at][column]));
    rows.forEach((row, index) => {
      if (index === at) rows[index] = pivot;
      else if (row[column].n !== 0n) rows[index] = row.map((value, each) => value.sub(pivot[each].mul(row[column])));
    });
  });
  return new Map([...pivots].map(([row, activity]) => [activity, rows[row][columns.length]]));
}

/**
 * How often to do each activity for one of the target, at least cost and with no good running short.
 * The linear program, in floating point, only picks the activities and the goods that are left over. The amounts are
 * then worked out afresh in fractions, and returned only if none is negative.
 */
export function balance(activities: readonly Activity[], target: Good): Fraction[] | undefined {
  const goods = [...new Set([target, ...activities.flatMap(({ net }) => [...net.keys()])])];
  const coefficients = ({ net, cost }: Activity): Map<string, number> =>
    new Map([['cost', cost], ...[...net].map(([good, amount]): [string, number] => [good, amount.valueOf()])]);
  const { status, variables } = solve<Activity, string>(
    {
      direction: 'minimize',
      objective: 'cost',
      constraints: new Map(goods.map((good) => [good, { min: good === target ? 1 : 0 }])),
      variables: new Map(activities.map((activity) => [activity, coefficients(activity)])),
    },
    { precision: PRECISION, checkCycles: true },
  );
  if (status !== 'optimal') return undefined;

  const spills = goods
    .map((good) => {
      const terms = variables.map(([{ net }, times]) => times * (net.get(good)?.valueOf() ?? 0));
      if (good === target) terms.push(-1);
      const turnover = terms.reduce((sum, term) => sum + Math.abs(term), Number.MIN_VALUE);
      const share = terms.reduce((sum, term) => sum + term, 0) / turnover;
      return { net: new Map([[good, new Fraction(-1)]]), cost: 0, share };
    })
    .sort((a, b) => b.share - a.share);
  const chosen = variables.sort((a, b) => b[1] - a[1]).map(([activity]) => activity);
  const idle = activities.filter((activity) => !chosen.includes(activity));
  // The second order recovers an activity so rare that floating point took it for 0.
  const orders = [spills, [...spills.filter(({ share }) => share > 1e-6), ...idle, ...spills]];
  for (const rest of orders) {
    const exact = solveExactly([...chosen, ...rest], goods, target);
    if ([...exact.values()].every((times) => times.gte(0))) return activities.map((each) => exact.get(each) ?? ZERO);
  }
  return undefined;
}
