import { parseFluidAmount } from '../../amounts/fluid-amount.ts';
import { Simulation } from '../../engine/simulation.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { TARGET_SINK } from './factory.ts';
import type { Plan } from './plan.ts';
import { PERIOD_TICKS } from './target.ts';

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
/** Nodes times ticks in one window, which keeps a run to seconds. */
const MOST_WORK = 5_000_000;

/** Runs the plan's factory in the engine, and measures what it delivers. */
export function confirm(factory: Scenario, { steps, target }: Plan): Confirmation {
  const cycles = steps.flatMap(({ way, crafts, outputs }) => {
    const between = Math.max(way.ticks, 1 / crafts.valueOf());
    return [between, ...outputs.map(({ amount, mean }) => (mean.gt(0) ? amount.div(mean).div(crafts).valueOf() : 0))];
  });
  const wanted = CYCLES * Math.max(...cycles);
  const allowed = MOST_WORK / factory.nodes.length;
  const ticks = PERIOD_TICKS.minute * Math.ceil(Math.min(wanted, allowed) / PERIOD_TICKS.minute);
  const simulation = new Simulation(factory);
  const [before, after] = [ticks, ticks].map((more) => {
    simulation.advance(more);
    return parseFluidAmount(simulation.report().nodes[TARGET_SINK].used ?? 0);
  });
  const measured = after.sub(before).div(ticks).valueOf();
  const isMet = measured >= (1 - TOLERANCE) * target.rate.valueOf();
  return { measured, ticks, verdict: isMet ? 'met' : wanted > allowed ? 'unsure' : 'short' };
}
