import type { FluidAmount } from '../base/fluid-amount.ts';
import { parseFluidAmount } from '../base/fluid-amount.ts';
import { formatNumber } from '../base/format.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { registryOf } from '../kinds/built-in/index.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import type { Goal } from '../model/lesson.ts';
import type { Scenario } from '../model/scenario.ts';
import { formatTime } from './goal-time.ts';

export function goalNodeName({ node: id }: Goal, scenario: Scenario, options?: ScenarioOptions): string {
  const node = scenario.nodes.find((each) => each.id === id);
  return node?.label || registryOf(options).kind(node?.kind ?? '')?.name || `"${id}"`;
}

/** "20 Iron Ingot", "500 E", "1/3 B of Water". */
export function amountOf({ resource = '' }: Goal, amount: FluidAmount, scenario: Scenario): string {
  const exact = parseFluidAmount(amount);
  const figure = exact.d === 1n ? formatNumber(exact.valueOf()) : exact.toFraction(true);
  if (resource === 'energy' || resource === 'heat') return `${figure} ${resource === 'energy' ? 'E' : 'heat'}`;
  const catalog = catalogOf(scenario);
  return `${figure} ${catalog.fluid(resource) ? 'B of ' : ''}${catalog.nameOf(resource)}`;
}

/** "at least 20 Iron Ingot", "exactly 1/3 B of Water". */
export function boundsOf(goal: Goal, scenario: Scenario): string {
  const [least, most] = [goal.atLeast, goal.atMost].map((bound) =>
    bound === undefined ? undefined : amountOf(goal, bound, scenario),
  );
  if (least === most) return `exactly ${least}`;
  return [least && `at least ${least}`, most && `at most ${most}`].filter(Boolean).join(' and ');
}

/** The teacher's words, or else a sentence made from the figures. */
export function describeGoal(goal: Goal, scenario: Scenario, options?: ScenarioOptions): string {
  if (goal.text) return goal.text;
  const [by, name] = [formatTime(goal.by), goalNodeName(goal, scenario, options)];
  const span = (goal.from ?? 1) > 1 ? `from ${formatTime(goal.from ?? 1)} to ${by}` : `until ${by}`;
  if (goal.type === 'works') return `Keep ${name} working ${span}.`;
  if (goal.type === 'no-overload') return `Overload nothing ${span}.`;
  if (goal.type === 'holds') return `Get ${boundsOf(goal, scenario)} to ${name} by ${by}.`;
  return `${{ made: 'Make', used: 'Use', lost: 'Lose' }[goal.type]} ${boundsOf(goal, scenario)} by ${by}.`;
}
