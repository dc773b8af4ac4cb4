import { parseFluidAmount } from '../base/fluid-amount.ts';
import { type FlowMedium, TICKS_PER_SECOND } from '../base/medium.ts';
import { ledgerOf } from '../engine/ledger.ts';
import { meansOf } from '../engine/means/means.ts';
import { Simulation, SimulationError, type Snapshot } from '../engine/simulation.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { LedgerRow } from '../model/report.ts';
import type { LedgerRates } from './ledger-rates.ts';
import { ledgerRates } from './ledger-rates.ts';
import { MARKER_STRIDE, type Marker, MarkerWatch } from './markers.ts';

/** Per tick, fluid in buckets. */
export interface ForecastRate {
  readonly resource: string;
  readonly medium: FlowMedium;
  readonly made: number;
  readonly used: number;
  readonly lost: number;
}

export interface Forecast {
  /** The tick that it was made on, and the one that it ran to. */
  readonly from: number;
  readonly until: number;
  /** Over the minute after next, when buffers have settled but stocks still last. What stands still is left out. */
  readonly soon: readonly ForecastRate[];
  /** Over the second half of the run ahead. */
  readonly longRun: readonly ForecastRate[];
  /** The first time that each thing will happen, soonest first. */
  readonly coming: readonly Marker[];
  /** Why the run ahead had to stop, if it did. It then has no rates. */
  readonly fault?: string;
}

const MINUTE = 60 * TICKS_PER_SECOND;
/** Two game days, so that the measured half is one whole day. */
const LONGEST = 48_000;
const SHORTEST = 20 * TICKS_PER_SECOND;
/** A large factory is run less far, so that a forecast takes a few seconds at most. */
const NODE_TICKS = 10_000_000;

/** How often the means are read between two checkpoints, and the share by which one that holds still may vary. */
const LOOKS = 8;
const STILL = 0.005;

interface Checkpoint {
  readonly tick: number;
  readonly ledger: ReadonlyMap<string, LedgerRow>;
  /** The means, as they stood at some ticks since the checkpoint before. */
  readonly means: readonly LedgerRates[];
}

/** Runs a copy ahead, scheduled events included. */
export function forecast(snapshot: Snapshot, options?: ScenarioOptions): Forecast {
  const simulation = Simulation.from(snapshot, options);
  const quarter = Math.round(Math.max(SHORTEST, Math.min(LONGEST, NODE_TICKS / simulation.world.nodes.length)) / 4);
  const minute = Math.min(MINUTE, quarter);
  const watch = new MarkerWatch(simulation.world);
  meansOf(simulation.world);
  const runTo = (ahead: number): Checkpoint => {
    const [from, to] = [simulation.tick, snapshot.tick + ahead];
    const means: LedgerRates[] = [];
    while (simulation.tick < to) {
      simulation.advance(Math.min(MARKER_STRIDE, to - simulation.tick));
      watch.look(simulation.world);
      if ((simulation.tick - from) * LOOKS >= (to - from) * (means.length + 1))
        means.push(ledgerRates(simulation.world));
    }
    return { tick: simulation.tick, ledger: new Map(Object.entries(ledgerOf(simulation.world))), means };
  };
  const result = (soon: ForecastRate[], longRun: ForecastRate[], fault?: string): Forecast => {
    const first = new Map(
      [...watch.markers].reverse().map((marker) => [`${marker.type} ${marker.node} ${marker.link}`, marker]),
    );
    const coming = [...first.values()].filter(({ tick }) => tick > snapshot.tick).sort((a, b) => a.tick - b.tick);
    return { from: snapshot.tick, until: simulation.tick, soon, longRun, coming, fault };
  };

  try {
    const [settled, soon, half, end] = [minute, 2 * minute, 2 * quarter, 4 * quarter].map(runTo);
    return result(ratesBetween(settled, soon, simulation), ratesBetween(half, end, simulation));
  } catch (error) {
    if (error instanceof SimulationError) return result([], [], error.message);
    throw error;
  }
}

/** A mean that held still is exact, where the checkpoints would cut a craft in two. One that changed is no guide. */
function ratesBetween(start: Checkpoint, end: Checkpoint, { world }: Simulation): ForecastRate[] {
  const media = new Map(world.resources.all.map(({ id, medium }) => [id, medium]));
  const rates = [...end.ledger].map(([resource, row]) => {
    const rate = (term: 'made' | 'used' | 'lost'): number => {
      const means = end.means.map((rates) => rates.get(resource)?.[term] ?? 0);
      const last = means.at(-1) ?? 0;
      if (last > 0 && means.every((mean) => Math.abs(mean - last) <= STILL * last)) return last;
      const gain = parseFluidAmount(row[term]).sub(parseFluidAmount(start.ledger.get(resource)?.[term] ?? 0));
      return gain.valueOf() / (end.tick - start.tick);
    };
    const medium = media.get(resource) ?? 'item';
    return { resource, medium, made: rate('made'), used: rate('used'), lost: rate('lost') };
  });
  return rates.filter(({ made, used, lost }) => made + used + lost > 0);
}
