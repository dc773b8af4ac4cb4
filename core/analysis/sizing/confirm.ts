import type Fraction from 'fraction.js';
import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { PERIODS } from '../../base/period.ts';
import { Simulation } from '../../engine/simulation.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Scenario } from '../../model/scenario.ts';
import { TARGET_SINK } from './factory.ts';
import type { Plan } from './plan.ts';

export interface Confirmation {
  /** Items or buckets per tick that reached the target's sink. */
  readonly measured: number;
  /** How long it was measured for, after as long a run-in. */
  readonly ticks: number;
  /** `unsure`: it fell short, in a run that had to be too brief to tell. */
  readonly verdict: 'met' | 'short' | 'unsure';
}

/** Goods come in batches, so a window of this many of the slowest may miss one: half of the tolerance. */
const CYCLES = 200;
const TOLERANCE = 0.01;
/** In first windows. */
const LONGEST_RETRY = 8;
/** Nodes times ticks in one window, which keeps a run to seconds. */
const MOST_WORK = 5_000_000;

/** Runs the plan's factory in the engine, and measures what it delivers. */
export function confirm(factory: Scenario, { processes, target }: Plan, options?: ScenarioOptions): Confirmation {
  const cycles = processes.flatMap(({ method, crafts, outputs }) => {
    const between = Math.max(method.ticks, 1 / crafts.valueOf());
    return [between, ...outputs.map(({ amount, mean }) => (mean.gt(0) ? amount.div(mean).div(crafts).valueOf() : 0))];
  });
  const wanted = CYCLES * Math.max(...cycles);
  const allowed = MOST_WORK / factory.nodes.length;
  const simulation = new Simulation(factory, options);
  const deliveredAfter = (ticks: number): Fraction => {
    simulation.advance(ticks);
    return parseFluidAmount(simulation.report().nodes[TARGET_SINK].used ?? 0);
  };
  const first = PERIODS.minute.ticks * Math.ceil(Math.min(wanted, allowed) / PERIODS.minute.ticks);
  let before = deliveredAfter(first);
  // A loop's buffers may take long to settle, so a shortfall is measured again over twice the time.
  for (let ticks = first; ; ticks *= 2) {
    const after = deliveredAfter(ticks);
    const measured = after.sub(before).div(ticks).valueOf();
    if (measured >= (1 - TOLERANCE) * target.rate.valueOf()) return { measured, ticks, verdict: 'met' };
    if (2 * ticks > Math.min(allowed, LONGEST_RETRY * first)) {
      return { measured, ticks, verdict: wanted > allowed ? 'unsure' : 'short' };
    }
    before = after;
  }
}
