import { columnOf } from '../../analysis/charts/columns.ts';
import { type ChartUnit, probeOf } from '../../analysis/charts/probe.ts';
import { csvLine } from '../../base/csv.ts';
import type { DisplayUnits } from '../../base/format.ts';
import { TICKS_PER_SECOND } from '../../base/medium.ts';
import type { Pin } from '../../model/pin.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Recorder } from './recorder.ts';
import type { Extremes } from './series.ts';

export interface TickRange {
  readonly from: number;
  readonly to: number;
}

export interface Trace extends Extremes {
  /** The exact value on the run's present tick. */
  readonly now: number;
}

export interface Chart {
  readonly pin: Pin;
  readonly unit: ChartUnit;
  readonly run: Trace;
  readonly baseline?: Trace;
}

/** Every pinned reading over one range. Column `n` of each covers `step` ticks from `first + n × step`. */
export interface ChartView extends TickRange {
  readonly first: number;
  readonly step: number;
  readonly charts: readonly Chart[];
}

export interface Recorded {
  readonly scenario: Scenario;
  readonly run: Recorder;
  readonly baseline?: Recorder;
  /** The tick on which the baseline was kept. It is run further only as far as the run goes. */
  readonly baselineEnd?: number;
}

/** Without a range, all of the run and its baseline. The baseline's timeline should stand on the run's tick. */
export function chartView(
  { scenario, run, baseline, baselineEnd = 0 }: Recorded,
  columns: number,
  range?: TickRange,
): ChartView {
  const { pins = [] } = scenario;
  const { from, to } = range ?? { from: 0, to: Math.max(run.timeline.end, baselineEnd) };
  let step = Math.max(1, ...pins.flatMap((pin) => [run, baseline].map((each) => each?.seriesOf(pin)?.width ?? 1)));
  while ((to - from) / step > columns) step *= 2;
  const first = from - (from % step);
  const count = Math.floor((to - first) / step) + 1;
  const traceOf = (recorder: Recorder | undefined, pin: Pin): Trace | undefined => {
    const series = recorder?.seriesOf(pin);
    if (!recorder || !series) return undefined;
    const { tick, world } = recorder.timeline.simulation;
    return {
      ...series.extremes(first, step, count),
      now: tick === run.timeline.tick ? probeOf(world, pin).read() : NaN,
    };
  };
  const charts = pins.flatMap((pin): Chart[] => {
    const trace = traceOf(run, pin);
    return trace ? [{ pin, unit: run.unitOf(pin), run: trace, baseline: traceOf(baseline, pin) }] : [];
  });
  return { from, to, first, step, charts };
}

/** All that is recorded: a row for each tick, or in a long run for each bucket, with its least and greatest value. */
export function chartsCsv(recorded: Recorded, display?: DisplayUnits): string {
  const { to, step, charts } = chartView(recorded, Infinity);
  const columns = charts.flatMap(({ pin, unit, run, baseline }) => {
    const { heading, convert } = columnOf(recorded.scenario, pin, unit, display);
    const of = (name: string, { least, most }: Extremes): [string, Float64Array][] =>
      step === 1
        ? [[name, least.map(convert)]]
        : [
            [`${name} min`, least.map(convert)],
            [`${name} max`, most.map(convert)],
          ];
    return [...of(heading, run), ...(baseline ? of(`${heading} baseline`, baseline) : [])];
  });
  const lines = [csvLine(['tick', 'seconds', ...columns.map(([heading]) => heading)])];
  for (let tick = 0; tick <= to; tick += step)
    lines.push(csvLine([tick, tick / TICKS_PER_SECOND, ...columns.map(([, values]) => values[tick / step])]));
  return lines.join('');
}
