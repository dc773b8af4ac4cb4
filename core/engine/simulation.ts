import type { Registry } from '../kinds/api/registry.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { registryOf } from '../kinds/built-in/index.ts';
import type { Report } from '../model/report.ts';
import type { Scenario, ScenarioEvent, SettingChange } from '../model/scenario.ts';
import { TICK } from '../storage/cells.ts';
import { carryOver } from './carry-over.ts';
import { compile } from './compile.ts';
import { type CompileInput, NO_OVERRIDES } from './compile-input.ts';
import { unitsPerBucket } from './fluid-unit.ts';
import { reportOf } from './inspect.ts';
import { openLedger } from './ledger.ts';
import { setEnabled } from './live-link.ts';
import { SAMPLE_TICKS } from './means/mean.ts';
import { Means, meansOf } from './means/means.ts';
import { type Revision, reviseByChanges, reviseByEdit } from './revision.ts';
import { BLOCK_NODES } from './schedule.ts';
import type { World } from './world.ts';

export { SimulationError } from '../base/simulation-error.ts';

/** Ticks that one part of a factory may run ahead of the next. */
const LONGEST_STRETCH = 100;

/** A run at the end of one tick. Only `values` and `means` are its own; the rest is shared. */
export interface Snapshot {
  readonly tick: number;
  readonly scenario: Scenario;
  readonly input: CompileInput;
  readonly values: Float64Array;
  /** The state of its means, if the run keeps any. */
  readonly means?: Float64Array;
}

export interface SimulationOptions extends ScenarioOptions {
  /** @internal */
  readonly plain?: boolean;
  /** @internal */
  readonly blockNodes?: number;
}

/** One run of a valid scenario. Whatever would make an amount inexact throws a `SimulationError`. */
export class Simulation {
  private current: World;
  private document: Scenario;
  private events: ReadonlyMap<number, readonly ScenarioEvent[]>;
  /** @internal */
  readonly registry: Registry;

  constructor(scenario: Scenario, options: SimulationOptions = {}) {
    const registry = registryOf(options);
    const { plain = false, blockNodes = plain ? Infinity : BLOCK_NODES } = options;
    this.registry = registry;
    this.document = scenario;
    this.events = eventsByTick(scenario);
    const units = unitsPerBucket(scenario, registry);
    this.current = compile(
      { scenario, overrides: NO_OVERRIDES, unitsPerBucket: units, known: [], plain, blockNodes },
      registry,
    );
    for (const powerPhase of this.current.powerPhases) powerPhase.countReach();
    openLedger(this.current);
  }

  /** The last tick that has run; 0 before the first. */
  get tick(): number {
    return this.current.cells.get(TICK);
  }

  get scenario(): Scenario {
    return this.document;
  }

  /** The compiled scenario. An edit, an event or a restore may replace it. @internal */
  get world(): World {
    return this.current;
  }

  advance(ticks: number): void {
    for (const end = this.tick + ticks; this.tick < end; ) {
      const due = this.events.get(this.tick + 1);
      if (due) this.revise(reviseByChanges(this.current, due), this.document, this.current.input.unitsPerBucket);
      const { input, means } = this.current;
      const longest = means ? SAMPLE_TICKS - (this.tick % SAMPLE_TICKS) : LONGEST_STRETCH;
      const most = input.plain ? 1 : Math.min(longest, end - this.tick);
      let stretch = 1;
      while (stretch < most && !this.events.has(this.tick + stretch + 1)) stretch++;
      this.current.advance(stretch);
      if (this.tick % SAMPLE_TICKS === 0) means?.sample();
    }
  }

  report(): Report {
    return reportOf(this.current);
  }

  /** Changes settings for this run alone, as an event does. The values must be as the reader gives them. @internal */
  operate(change: SettingChange): void {
    const revision = reviseByChanges(this.current, [change]);
    const units = this.current.input.unitsPerBucket;
    this.revise(
      revision,
      this.document,
      revision.recompiles ? unitsPerBucket(this.document, this.registry, [change], units) : units,
    );
  }

  /** Goes on with an edited scenario, keeping the state of all that the edit leaves alone. */
  edit(scenario: Scenario): void {
    const units = unitsPerBucket(scenario, this.registry, [], this.current.input.unitsPerBucket);
    this.revise(reviseByEdit(this.current, this.document, scenario), scenario, units);
    this.setDocument(scenario);
  }

  /** @internal */
  snapshot(): Snapshot {
    const { input, cells, means } = this.current;
    return {
      tick: this.tick,
      scenario: this.document,
      input,
      values: cells.values.slice(),
      means: means?.values.slice(),
    };
  }

  /** @internal */
  restore({ scenario, input, values, means }: Snapshot): void {
    if (input !== this.current.input) this.current = compile(input, this.registry);
    this.current.cells.load(values);
    if (means) meansOf(this.current).values.set(means);
    else this.current.means = undefined;
    for (const powerPhase of this.current.powerPhases) powerPhase.invalidate();
    this.setDocument(scenario);
  }

  /** A separate run that goes on from a snapshot. @internal */
  static from(snapshot: Snapshot, options?: SimulationOptions): Simulation {
    const simulation = new Simulation({ ...snapshot.scenario, nodes: [], links: [], events: [] }, options);
    simulation.restore(snapshot);
    return simulation;
  }

  private setDocument(scenario: Scenario): void {
    if (scenario.events !== this.document.events) this.events = eventsByTick(scenario);
    this.document = scenario;
  }

  private revise({ recompiles, overrides, touched, toggles }: Revision, scenario: Scenario, units: number): void {
    const old = this.current;
    if (recompiles || units !== old.input.unitsPerBucket) {
      const next = compile(
        { ...old.input, scenario, overrides, unitsPerBucket: units, known: old.resources.all },
        this.registry,
      );
      carryOver(old, next, touched);
      if (old.means) next.means = new Means(next, old.means);
      this.current = next;
    }
    const { nodesById, linksById, cells, powerPhases } = this.current;
    for (const toggle of toggles) {
      const node = toggle.node === undefined ? undefined : nodesById.get(toggle.node);
      const link = toggle.link === undefined ? undefined : linksById.get(toggle.link);
      node?.turn(Boolean(toggle.value ?? node.kind.fields.on?.default));
      if (link) setEnabled(cells, link, toggle.value !== false);
      if (link?.carries === 'power') link.from.powerPhase?.invalidate();
    }
    if (recompiles || toggles.length > 0) this.current.means?.expectChange();
    for (const powerPhase of powerPhases) powerPhase.countReach();
  }
}

function eventsByTick({ events }: Scenario): Map<number, ScenarioEvent[]> {
  const byTick = new Map<number, ScenarioEvent[]>();
  for (const event of events) if (!byTick.get(event.tick)?.push(event)) byTick.set(event.tick, [event]);
  return byTick;
}
