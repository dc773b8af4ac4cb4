import type { CompileInput } from '../engine/compile-input.ts';
import type { Snapshot } from '../engine/simulation.ts';

export interface Keyframe extends Snapshot {
  /** How many of the run's interventions it includes. */
  readonly applied: number;
}

/** Ticks between keyframes, until they no longer fit. A multiple of `MARKER_STRIDE`. */
export const KEYFRAME_TICKS = 200;
/** The newest few are kept whatever their tick, since the analysis measures rates against them. */
const RECENT = 4;

function bytesOf({ values, means }: Snapshot): number {
  return values.byteLength + (means?.byteLength ?? 0);
}

/** Snapshots along a run, in order. When they outgrow their room, every other one goes, so that all of the run stays in reach. */
export class Keyframes {
  private frames: Keyframe[] = [];
  private spacing = KEYFRAME_TICKS;
  private size = 0;

  /** `room` is in bytes. */
  constructor(private readonly room: number) {}

  get bytes(): number {
    return this.size;
  }

  get first(): Keyframe {
    return this.frames[0];
  }

  get last(): Keyframe {
    return this.frames[this.frames.length - 1];
  }

  add(frame: Keyframe): void {
    const { frames } = this;
    frames.push(frame);
    this.size += bytesOf(frame);
    const aged = frames.length - 1 - RECENT;
    if (aged > 0 && !this.isOnGrid(aged)) this.size -= bytesOf(frames.splice(aged, 1)[0]);
    while (this.size > this.room && this.frames.length > 2) {
      // In a factory so large that the recent ones alone overflow, those go too.
      const recent = this.frames.length > RECENT + 1 ? RECENT : 1;
      this.spacing *= 2;
      this.keep((_, index) => index === 0 || index >= this.frames.length - recent || this.isOnGrid(index));
    }
  }

  /** The last one at or before `tick`, or else the first. */
  before(tick: number): Keyframe {
    return this.frames.findLast((frame) => frame.tick <= tick) ?? this.first;
  }

  /** Of those of one compilation up to `tick`, the last that is at least `age` ticks old, or else the oldest. */
  windowStart(design: CompileInput, tick: number, age: number): Keyframe | undefined {
    const usable = this.frames.filter((frame) => frame.input === design && frame.tick <= tick);
    return usable.findLast((frame) => frame.tick <= tick - age) ?? usable[0];
  }

  /** Shares another's snapshots, as many as there is room for. */
  copy(other: Keyframes): void {
    this.keep(() => false);
    for (const frame of other.frames) this.add(frame);
  }

  keep(isKept: (frame: Keyframe, index: number) => boolean): void {
    this.frames = this.frames.filter(isKept);
    this.size = this.frames.reduce((sum, frame) => sum + bytesOf(frame), 0);
  }

  private isOnGrid(index: number): boolean {
    const { tick } = this.frames[index];
    return tick % this.spacing === 0 && tick !== this.frames[index - 1].tick;
  }
}
