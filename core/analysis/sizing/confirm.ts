import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { PERIODS } from '../../base/period.ts';
import { Simulation } from '../../engine/simulation.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Report } from '../../model/report.ts';
import type { Scenario } from '../../model/scenario.ts';
import { WINDOW_TICKS } from '../causes/observation.ts';
import { diagnoseAfter } from '../diagnosis.ts';
import { targetSink } from './factory.ts';
import { idOf } from './good.ts';
import type { Plan } from './plan.ts';

export interface Confirmation {
  /** Items or buckets per tick, for each target. */
  readonly measured: readonly number[];
  /** How long it was measured for, after as long a run-in. */
  readonly ticks: number;
  /** `unsure`: it fell short, in a run that had to be too brief to tell. */
  readonly verdict: 'met' | 'short' | 'unsure';
  /** The ticks by which some of every target had come, and from which all kept up their rates. */
  readonly firstProduct?: number;
  readonly fullRate?: number;
  /** What the Problems tab says of it at the end of the run. */
  readonly problems: readonly string[];
}

/** How much of each target has been made so far. */
type Tally = (report: Report) => number[];

interface Sample {
  readonly tick: number;
  readonly made: readonly number[];
}

/** Goods come in batches, so a window of this many of a target's may miss one: half of the tolerance. */
const TARGET_CYCLES = 200;
/** Of the rarest step, so that a window does not live on one batch of it. */
const RARE_CYCLES = 10;
const TOLERANCE = 0.01;
/** In first windows. */
const LONGEST_RETRY = 32;
/** Nodes times ticks in one window, which keeps a run to seconds. */
const MOST_WORK = 10_000_000;
/** Samples are a second apart, or this share of the time so far if that is more. */
const SAMPLE_SPACING = 0.02;

/** The most of each target that arrives at one time. */
function batchesOf({ targets, processes }: Plan): number[] {
  return targets.map(({ good }) =>
    processes
      .flatMap(({ outputs, count }) => outputs.map((each) => (each.good === good ? each.amount.valueOf() * count : 0)))
      .reduce((sum, amount) => sum + amount),
  );
}

function windowFor(plan: Plan): number {
  const batches = batchesOf(plan);
  const rare = plan.processes.map(({ method, crafts }) => Math.max(method.ticks, 1 / crafts.valueOf()));
  const cycles = plan.targets.map(({ rate }, index) => batches[index] / rate.valueOf());
  return Math.max(TARGET_CYCLES * Math.max(...cycles), RARE_CYCLES * Math.max(...rare));
}

/** From the first product on, the earliest tick after which no target ever falls more than a batch behind its rate. */
function timesOf(samples: readonly Sample[], plan: Plan): Pick<Confirmation, 'firstProduct' | 'fullRate'> {
  const batches = batchesOf(plan);
  const begun = samples.filter(({ made }) => made.every((amount) => amount > 0));
  const keepsUp = (from: Sample, to: Sample): boolean =>
    plan.targets.every(({ rate }, index) => {
      const due = (1 - TOLERANCE) * rate.valueOf() * (to.tick - from.tick);
      return to.made[index] - from.made[index] >= due - batches[index];
    });
  const steady = begun.find((from, index) => begun.slice(index).every((to) => keepsUp(from, to)));
  return { firstProduct: begun[0]?.tick, fullRate: steady?.tick };
}

function measure(scenario: Scenario, plan: Plan, tally: Tally, options?: ScenarioOptions): Confirmation {
  const wanted = windowFor(plan);
  const allowed = MOST_WORK / scenario.nodes.length;
  const simulation = new Simulation(scenario, options);
  const samples: Sample[] = [];
  const madeBy = (end: number): readonly number[] => {
    const { ticks: second } = PERIODS.second;
    while (simulation.tick < end) {
      const spacing = second * Math.max(1, Math.floor((simulation.tick * SAMPLE_SPACING) / second));
      simulation.advance(Math.min(spacing, end - simulation.tick));
      samples.push({ tick: simulation.tick, made: tally(simulation.report()) });
    }
    return samples[samples.length - 1].made;
  };
  const first = PERIODS.minute.ticks * Math.ceil(Math.min(wanted, allowed) / PERIODS.minute.ticks);
  // Buffers may take long to fill, so a shortfall is measured again over twice the time.
  for (let ticks = first; ; ticks *= 2) {
    const [before, after] = [madeBy(ticks), madeBy(2 * ticks)];
    const measured = after.map((amount, index) => (amount - before[index]) / ticks);
    const isMet = plan.targets.every(({ rate }, index) => measured[index] >= (1 - TOLERANCE) * rate.valueOf());
    const hasStopped = measured.some((rate, index) => rate === 0 && before[index] > 0);
    if (!isMet && !hasStopped && 2 * ticks <= Math.min(allowed, LONGEST_RETRY * first)) continue;
    const { firstProduct, fullRate } = timesOf(samples, plan);
    const problems = diagnoseAfter(simulation, WINDOW_TICKS).problems.map(({ cause }) => cause.text);
    const verdict = isMet ? 'met' : wanted > allowed ? 'unsure' : 'short';
    return { measured, ticks, verdict, firstProduct, fullRate: isMet ? fullRate : undefined, problems };
  }
}

const numberOf = (amount: number | string | undefined): number => parseFluidAmount(amount ?? 0).valueOf();

/** Runs the plan's factory in the engine, and measures what reaches its targets' sinks. */
export function confirm(factory: Scenario, plan: Plan, options?: ScenarioOptions): Confirmation {
  const tally: Tally = ({ nodes }) => plan.targets.map((_, index) => numberOf(nodes[targetSink(index)].used));
  return measure(factory, plan, tally, options);
}

/** Runs the user's own factory, and measures what its machines make of the targets beyond what they take back. */
export function confirmCanvas(canvas: Scenario, plan: Plan, options?: ScenarioOptions): Confirmation {
  const tally: Tally = ({ nodes, ledger }) =>
    plan.targets.map(({ good }) => {
      const taken = plan.processes.flatMap(({ inputs, existing }) => {
        const crafts = existing.reduce((sum, { id }) => sum + Number(nodes[id].crafts ?? 0), 0);
        return inputs.map((input) => (input.good === good ? input.mean.valueOf() * crafts : 0));
      });
      return taken.reduce((left, amount) => left - amount, numberOf(ledger[idOf(good)]?.made));
    });
  return measure(canvas, plan, tally, options);
}
