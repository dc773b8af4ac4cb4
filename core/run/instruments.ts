import { type EnergyFlow, energyFlow } from '../analysis/energy/energy-flow.ts';
import { type EnergyTally, energyTally } from '../analysis/energy/tally.ts';
import { type LedgerRates, ledgerRates } from '../analysis/ledger-rates.ts';
import type { DisplayUnits } from '../base/format.ts';
import { SimulationError } from '../base/simulation-error.ts';
import { ledgerOf } from '../engine/ledger.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { SavedBaseline } from '../model/baseline.ts';
import type { Report } from '../model/report.ts';
import type { Scenario } from '../model/scenario.ts';
import { readBaseline, saveBaseline } from './baseline.ts';
import { type ChartView, chartsCsv, chartView, type TickRange } from './charts/chart-view.ts';
import { Recorder } from './charts/recorder.ts';
import { Timeline } from './timeline.ts';

/** Bytes of snapshots that a baseline holds on to. */
const BASELINE_ROOM = { keyframes: 24 * 2 ** 20, edits: Infinity };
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
  /** Asks that a frame carry the run so far, in the form that a scenario keeps its baseline in. */
  | { readonly type: 'baseline' }
  /** Asks that a frame carry the charts as CSV, once they are complete. */
  | { readonly type: 'csv'; readonly display: DisplayUnits };

export interface LedgerView {
  readonly tick: number;
  readonly ledger: Report['ledger'];
  readonly rates: LedgerRates;
}

export interface InstrumentReadings {
  /** The tick on which the baseline was kept, if there is one. */
  readonly baselineEnd?: number;
  /** Why the scenario's baseline cannot be run, in a sentence. */
  readonly baselineFault?: string;
  /** The answer to `baseline`. Null if the run has had too many edits to remember its start. */
  readonly kept?: SavedBaseline | null;
  /** Ticks of the past that are still to be charted. */
  readonly backlog: number;
  readonly charts?: ChartView;
  /** The baseline's are of the same tick, and absent until it has got there. */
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
  private baselineEnd: number | undefined;
  private baselineFault: string | undefined;
  private isKeeping = false;
  private opening: EnergyTally | undefined;
  private view: InstrumentView | undefined;
  private csvUnits: DisplayUnits | undefined;
  /** Ticks by which the baseline last fell short of the run's tick. */
  private baselineLag = 0;

  constructor(private readonly options?: ScenarioOptions) {}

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
    const isNewBaseline = scenario?.baseline !== this.scenario?.baseline;
    if (isNewBaseline) this.openBaseline(scenario?.baseline);
    if (isNew || isNewBaseline || scenario?.pins !== this.scenario?.pins)
      for (const recorder of [this.run, this.baseline]) recorder?.setPins(scenario?.pins ?? []);
    this.scenario = scenario;
  }

  handle(command: InstrumentCommand): void {
    if (command.type === 'view') this.view = command.view;
    else if (command.type === 'csv') this.csvUnits = command.display;
    else this.isKeeping = true;
  }

  catchUp(hasTime: () => boolean): void {
    if (this.baselineLag > 0) this.alignBaseline(hasTime);
    (this.run?.backlog ? this.run : this.baseline)?.catchUp(hasTime);
  }

  read(): InstrumentReadings {
    const until = performance.now() + BASELINE_WAIT;
    this.alignBaseline(() => performance.now() < until);
    const { scenario, run, baseline, view, backlog, csvUnits } = this;
    const kept = this.isKeeping && run ? (saveBaseline(run.timeline) ?? null) : undefined;
    this.isKeeping = false;
    const status = { backlog, baselineEnd: this.baselineEnd, baselineFault: this.baselineFault, kept };
    if (!scenario || !run) return status;
    const recorded = { scenario, run, baseline, baselineEnd: this.baselineEnd };
    const csv = csvUnits && backlog === 0 ? chartsCsv(recorded, csvUnits) : undefined;
    if (csv) this.csvUnits = undefined;
    if (!view) return { ...status, csv };
    if (view.of === 'energy') return { ...status, csv, energy: this.energy(run.timeline, view.period) };
    if (view.of === 'charts') return { ...status, csv, charts: chartView(recorded, view.columns, view.range) };
    return {
      ...status,
      csv,
      ledgers: {
        run: ledgerViewOf(run.timeline),
        baseline: baseline?.timeline.tick === run.timeline.tick ? ledgerViewOf(baseline.timeline) : undefined,
      },
    };
  }

  private openBaseline(saved: unknown): void {
    this.dropBaseline();
    if (saved === undefined) return;
    const read = readBaseline(saved, this.options);
    if (!read.ok) {
      this.baselineFault = read.reason;
      return;
    }
    this.tryBaseline(() => {
      const timeline = new Timeline(read.scenario, { ...this.options, room: BASELINE_ROOM });
      timeline.script(read.interventions);
      this.baseline = new Recorder(timeline);
      this.baselineEnd = read.ticks;
    });
  }

  private dropBaseline(fault?: string): void {
    [this.baseline, this.baselineEnd, this.baselineFault, this.baselineLag] = [undefined, undefined, fault, 0];
  }

  /** A baseline that has to stop must not take the run down with it. */
  private tryBaseline(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof SimulationError)) throw error;
      this.dropBaseline(error.message);
    }
  }

  /** Runs the baseline as far as the charts reach, past its own end if need be, and then stands it on the run's tick. */
  private alignBaseline(hasTime: () => boolean): void {
    const { baseline, run, view, baselineEnd = 0 } = this;
    const isCharted = view?.of === 'charts' || this.csvUnits !== undefined;
    this.baselineLag = 0;
    if (!baseline || !run || (!isCharted && view?.of !== 'ledger')) return;
    const { timeline } = baseline;
    const reach = isCharted ? Math.max(baselineEnd, run.timeline.end) : 0;
    const goTo = (target: number): number => {
      timeline.rewindFor(target);
      while (timeline.tick < target && hasTime()) timeline.advance(Math.min(BASELINE_STRIDE, target - timeline.tick));
      return target - timeline.tick;
    };
    this.tryBaseline(() => {
      this.baselineLag = (timeline.end < reach && goTo(reach)) || goTo(run.timeline.tick);
    });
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
