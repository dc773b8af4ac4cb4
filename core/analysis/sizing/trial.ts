import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Confirmation, confirm } from './confirm.ts';
import { buildFactory } from './factory.ts';
import type { Plan } from './plan.ts';
import type { Wiring } from './wiring.ts';

export interface Trial {
  readonly factory: Scenario;
  readonly confirmation: Confirmation;
}

/** Builds the plan and runs it. Links are held to the planned rates only if the factory falls short without that. */
export function tryPlan(plan: Plan, options?: ScenarioOptions): Trial {
  const attempt = (wiring: Wiring): Trial => {
    const factory = buildFactory(plan, wiring, options);
    return { factory, confirmation: confirm(factory, plan, options) };
  };
  const free = attempt('free');
  if (free.confirmation.verdict === 'met') return free;
  const metered = attempt('metered');
  return metered.confirmation.verdict === 'met' ? metered : free;
}
