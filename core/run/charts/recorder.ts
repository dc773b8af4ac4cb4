import { type ChartUnit, type Probe, probeOf } from '../../analysis/charts/probe.ts';
import type { World } from '../../engine/world.ts';
import { type Pin, pinKey } from '../../model/pin.ts';
import { TICK } from '../../storage/cells.ts';
import type { Timeline, TimelineObserver } from '../timeline.ts';
import { Series } from './series.ts';

/** The most ticks that a replay skips between two looks at the clock. */
const LONGEST_SKIP = 40;

interface Track {
  readonly pin: Pin;
  readonly series: Series;
  /** The ticks still to be replayed, both included. There are none when `from` is past `to`. */
  from: number;
  to: number;
  unit?: ChartUnit;
  /** One for each compilation in use: the run's and the replay's. */
  readonly probes: WeakMap<World, Probe>;
}

function sample(track: Track, world: World): void {
  const { pin, series, probes } = track;
  let probe = probes.get(world);
  if (!probe) {
    probe = probeOf(world, pin);
    probes.set(world, probe);
    if (probe.unit !== 'none') track.unit = probe.unit;
  }
  series.put(world.cells.get(TICK), probe.read());
}

/** Samples the pinned readings on every new tick of a timeline, and replays a copy for the ticks that it missed. */
export class Recorder implements TimelineObserver {
  private tracks: Track[] = [];
  private replay: Timeline | undefined;

  constructor(readonly timeline: Timeline) {}

  /** Ticks that are still to be replayed. */
  get backlog(): number {
    return Math.max(0, ...this.tracks.map(({ from, to }) => to - from + 1));
  }

  seriesOf(pin: Pin): Series | undefined {
    return this.trackOf(pin)?.series;
  }

  /** Known even while the run is rewound to before the node or link was added. */
  unitOf(pin: Pin): ChartUnit {
    const { unit } = probeOf(this.timeline.simulation.world, pin);
    return unit === 'none' ? (this.trackOf(pin)?.unit ?? unit) : unit;
  }

  setPins(pins: readonly Pin[]): void {
    const { start: from, end: to } = this.timeline;
    this.tracks = pins.map(
      (pin) => this.trackOf(pin) ?? { pin, series: new Series(), from, to, probes: new WeakMap() },
    );
    this.timeline.observer = pins.length > 0 ? this : undefined;
    this.replay = undefined;
  }

  ran(world: World): void {
    for (const track of this.tracks) sample(track, world);
  }

  changed(world: World): void {
    const tick = world.cells.get(TICK);
    this.replay = undefined;
    for (const track of this.tracks) {
      const forgotten = track.series.cut(tick);
      track.from = Math.max(this.timeline.start, Math.min(forgotten, track.from > track.to ? tick : track.from));
      track.to = tick - 1;
      sample(track, world);
    }
  }

  /** Replays what is missing, for as long as `hasTime` allows. */
  catchUp(hasTime: () => boolean): void {
    do {
      const behind = this.tracks.filter(({ from, to }) => from <= to);
      if (behind.length === 0) {
        this.replay = undefined;
        return;
      }
      const next = Math.min(...behind.map(({ from }) => from));
      this.replay ??= this.timeline.fork();
      this.replay.rewindFor(next);
      this.replay.advance(Math.min(LONGEST_SKIP, next - this.replay.tick));
      const { tick, world } = this.replay.simulation;
      for (const track of behind) {
        if (track.from > tick) continue;
        sample(track, world);
        track.from = tick + 1;
      }
    } while (hasTime());
  }

  private trackOf(pin: Pin): Track | undefined {
    return this.tracks.find((track) => pinKey(track.pin) === pinKey(pin));
  }
}
