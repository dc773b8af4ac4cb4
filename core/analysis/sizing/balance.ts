import Fraction from 'fraction.js';
import type { Good } from './good.ts';
import { type Column, SolverGaveUp } from './solver.ts';

export interface Activity extends Column {
  readonly net: ReadonlyMap<Good, Fraction>;
}

const ZERO = new Fraction(0);

/** Gauss-Jordan elimination in fractions. It takes independent columns in the order given, and leaves the rest at 0. */
function solveExactly(
  columns: readonly Activity[],
  goods: readonly Good[],
  demand: Activity['net'],
): Map<Activity, Fraction> {
  const rows = goods.map((good) => [...columns.map(({ net }) => net.get(good) ?? ZERO), demand.get(good) ?? ZERO]);
  const pivots = new Map<number, Activity>();
  columns.forEach((activity, column) => {
    const at = rows.findIndex((row, index) => !pivots.has(index) && row[column].n !== 0n);
    if (at < 0) return;
    pivots.set(at, activity);
    const filled = rows[at].flatMap((value, each) => (value.n === 0n ? [] : [each]));
    const divisor = rows[at][column];
    for (const each of filled) rows[at][each] = rows[at][each].div(divisor);
    rows.forEach((row, index) => {
      const factor = row[column];
      if (index === at || factor.n === 0n) return;
      for (const each of filled) row[each] = row[each].sub(rows[at][each].mul(factor));
    });
  });
  return new Map([...pivots].map(([row, activity]) => [activity, rows[row][columns.length]]));
}

/**
 * How often to do each activity, exactly. The solver's `rough` answer, in floating point, only picks the activities and
 * the goods that are left over. The amounts are worked out afresh in fractions.
 */
export function balance(
  activities: readonly Activity[],
  demand: Activity['net'],
  rough: readonly number[],
): Fraction[] {
  const goods = [...new Set([...demand.keys(), ...activities.flatMap(({ net }) => [...net.keys()])])];
  const variables = activities.flatMap((each, index): [Activity, number][] =>
    rough[index] ? [[each, rough[index]]] : [],
  );
  const spills = goods
    .map((good) => {
      const terms = variables.map(([{ net }, times]) => times * (net.get(good)?.valueOf() ?? 0));
      terms.push(-(demand.get(good)?.valueOf() ?? 0));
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
    const exact = solveExactly([...chosen, ...rest], goods, demand);
    if ([...exact.values()].every((times) => times.gte(0))) return activities.map((each) => exact.get(each) ?? ZERO);
  }
  throw new SolverGaveUp('its answer did not hold in exact fractions');
}
