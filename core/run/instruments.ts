import { type EnergyFlow, energyFlow } from '../analysis/energy/energy-flow.ts';
import { type EnergyTally, energyTally } from '../analysis/energy/tally.ts';
import { type LedgerRates, ledgerRates } from '../analysis/ledger-rates.ts';
import type { DisplayUnits } from '../base/format.ts';
import { ledgerOf } from '../engine/ledger.ts';
import type { Report } from '../model/report.ts';
import type { Scenario } from '../model/scenario.ts';
import { type ChartView, chartsCsv, chartView, type TickRange } from './charts/chart-view.ts';
import { Recorder } from './charts/recorder.ts';
import type { Timeline } from './timeline.ts';

/** Bytes of snapshots that a baseline holds on to. */
const BASELINE_ROOM = 24 * 2 ** 20;
/** Milliseconds that a frame waits for the baseline to reach the run's tick, and ticks between looks at the clock. */
const BASELINE_WAIT = 30;
const BASELINE_STRIDE = 40;

/** The one view that is on screen. */
export type InstrumentView =
  | { readonly of: 'charts'; readonly columns: number; readonly range?: TickRange }
  | { readonly of: 'ledger' }
  | { readonly of: 'energy'; readonly period: 'run' | 'recent' };

export type InstrumentCommand =
  | { readonly type: 'view'; readonly view?: InstrumentView }
  /** Keeps the run so far as the baseline, or drops the baseline. */
  | { readonly type: 'baseline'; readonly keep: boolean }
  /** Asks that a frame carry the charts as CSV, once they are complete. */
  | { readonly type: 'csv'; readonly display: DisplayUnits };

export interface LedgerView {
  readonly tick: number;
  readonly ledger: Report['ledger'];
  readonly rates: LedgerRates;
}

export interface InstrumentReadings {
  /** The last tick of the baseline, if there is one. */
  readonly baselineEnd?: number;
  /** Ticks of the past that are still to be charted. */
  readonly backlog: number;
  readonly charts?: ChartView;
  /** The baseline's are of the same tick, or of its last. */
  readonly ledgers?: { readonly run: LedgerView; readonly baseline?: LedgerView };
  readonly energy?: EnergyFlow;
  readonly csv?: string;
}

function ledgerViewOf({ tick, simulation: { world } }: Timeline): LedgerView {
  return { tick, ledger: ledgerOf(world), rates: ledgerRates(world) };
}

/** The charts, ledger rates, energy flow and baseline of whichever run is current. */
export class Instruments {
  private scenario: Scenario | undefined;
  private run: Recorder | undefined;
  private baseline: Recorder | undefined;
  private opening: EnergyTally | undefined;
  private view: InstrumentView | undefined;
  private csvUnits: DisplayUnits | undefined;
  /** Ticks by which the baseline last fell short of the run's tick. */
  private baselineLag = 0;

  get backlog(): number {
    return (this.run?.backlog ?? 0) + (this.baseline?.backlog ?? 0) + this.baselineLag;
  }

  /** To be called whenever the timeline or the document may have been replaced. */
  follow(timeline: Timeline | undefined, scenario: Scenario | undefined): void {
    const isNew = timeline !== this.run?.timeline;
    if (isNew) {
      this.run = timeline && new Recorder(timeline);
      this.opening = undefined;
    }
    if (isNew || scenario?.pins !== this.scenario?.pins)
      for (const recorder of [this.run, this.baseline]) recorder?.setPins(scenario?.pins ?? []);
    this.scenario = scenario;
  }

  handle(command: InstrumentCommand): void {
    if (command.type === 'view') this.view = command.view;
    else if (command.type === 'csv') this.csvUnits = command.display;
    else {
      this.baseline = command.keep && this.run ? new Recorder(this.run.timeline.fork(BASELINE_ROOM)) : undefined;
      this.baseline?.setPins(this.scenario?.pins ?? []);
    }
  }

  catchUp(hasTime: () => boolean): void {
    if (this.baselineLag > 0) this.alignBaseline(hasTime);
    (this.run?.backlog ? this.run : this.baseline)?.catchUp(hasTime);
  }

  read(): InstrumentReadings {
    const until = performance.now() + BASELINE_WAIT;
    this.alignBaseline(() => performance.now() < until);
    const { scenario, run, baseline, view, backlog, csvUnits } = this;
    const status = { backlog, baselineEnd: baseline?.timeline.end };
    if (!scenario || !run) return status;
    const recorded = { scenario, run, baseline };
    const csv = csvUnits && backlog === 0 ? chartsCsv(recorded, csvUnits) : undefined;
    if (csv) this.csvUnits = undefined;
    if (!view) return { ...status, csv };
    if (view.of === 'energy') return { ...status, csv, energy: this.energy(run.timeline, view.period) };
    if (view.of === 'charts') return { ...status, csv, charts: chartView(recorded, view.columns, view.range) };
    return {
      ...status,
      csv,
      ledgers: { run: ledgerViewOf(run.timeline), baseline: baseline && ledgerViewOf(baseline.timeline) },
    };
  }

  private alignBaseline(hasTime: () => boolean): void {
    const timeline = this.baseline?.timeline;
    this.baselineLag = 0;
    if (!timeline || !this.run || !this.view || this.view.of === 'energy') return;
    const target = Math.max(timeline.start, Math.min(this.run.timeline.tick, timeline.end));
    timeline.rewindFor(target);
    while (timeline.tick < target && hasTime()) timeline.advance(Math.min(BASELINE_STRIDE, target - timeline.tick));
    this.baselineLag = target - timeline.tick;
  }

  private energy(timeline: Timeline, period: 'run' | 'recent'): EnergyFlow | undefined {
    const { world } = timeline.simulation;
    const since = (values: Float64Array | undefined): EnergyFlow | undefined =>
      energyFlow(world, energyTally(world, values));
    if (period === 'recent') return since(timeline.windowStart);
    this.opening ??= energyTally(timeline.fork().simulation.world);
    return energyFlow(world, this.opening) ?? since(timeline.compilationStart);
  }
}
