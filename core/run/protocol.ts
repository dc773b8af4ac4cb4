import type { Diagnosis } from '../analysis/diagnosis.ts';
import type { Marker } from '../analysis/markers.ts';
import type { DisplayUnits } from '../base/format.ts';
import type { NodeDetails } from '../engine/details.ts';
import type { Snapshot } from '../engine/simulation.ts';
import type { Scenario, SettingChange } from '../model/scenario.ts';
import type { Status } from '../model/status.ts';
import type { InstrumentCommand, InstrumentReadings } from './instruments.ts';
import type { ScenarioPatch } from './scenario-patch.ts';

export type RunState = 'stopped' | 'running' | 'seeking' | 'paused' | 'faulted';

/** Ticks per second; the game runs at 20. */
export type Speed = number | 'max';

/** Ends a run early, on the first tick past its beginning on which the node has the status. */
export interface NodeState {
  readonly node: string;
  readonly status: Status;
}

/** What the editor tells the worker that owns the run. */
export type RunCommand =
  /** Starts afresh, stopped at tick 0. */
  | { readonly type: 'load'; readonly scenario: Scenario }
  /** Takes effect at once and keeps the state of whatever it leaves alone. */
  | { readonly type: 'edit'; readonly scenario: Scenario }
  /** A click on a switch or breaker: it changes this run and not the document, so Reset undoes it. */
  | { readonly type: 'operate'; readonly change: SettingChange }
  /** With `until`, pauses on that tick, which counts from the bookmark `since` if one is named. */
  | { readonly type: 'run'; readonly until?: number; readonly since?: number; readonly when?: NodeState }
  /** Names the present moment. Unlike a tick, it tells apart the clicks made before and after it. */
  | { readonly type: 'bookmark'; readonly key: number }
  /** Goes back to a bookmark, pauses, and forgets all that came after. */
  | { readonly type: 'return'; readonly key: number }
  /** Frames carry the latest cue, and so show that they follow the commands before it. */
  | { readonly type: 'cue'; readonly cue: number }
  | { readonly type: 'pause' }
  | { readonly type: 'step' }
  /** Goes to a tick, back or forward, and pauses there. A `relative` tick counts from where the run is, or is going. */
  | { readonly type: 'seek'; readonly tick: number; readonly relative?: boolean }
  | { readonly type: 'reset' }
  | { readonly type: 'speed'; readonly speed: Speed }
  /** Names the nodes whose details each frame should carry. */
  | { readonly type: 'watch'; readonly nodes: readonly string[] }
  | InstrumentCommand
  /** While `display` is given, frames carry a diagnosis in those units. */
  | { readonly type: 'diagnose'; readonly display?: DisplayUnits }
  /** Asks that the next frame outside a seek carry a snapshot, with the latest `ticket`, for work in the background. */
  | { readonly type: 'snapshot'; readonly ticket: number }
  /** The last frame has been painted. No frame is sent before the one before it is acknowledged. */
  | { readonly type: 'painted' };

/** What crosses to the worker. A `patch` is an `edit`, told by its difference from the last scenario that crossed. */
export type RunMessage = RunCommand | { readonly type: 'patch'; readonly patch: ScenarioPatch };

/** Says whose readings are where in a frame. */
export interface FrameIndex {
  readonly nodes: readonly string[];
  readonly links: readonly string[];
  readonly resources: readonly string[];
  /** Those that any reading has named so far. */
  readonly recipes: readonly string[];
}

/** What the worker tells the editor. `FrameReader` unpacks `readings`, whose buffer is transferred. */
export interface Frame {
  readonly state: RunState;
  readonly tick: number;
  /** The ticks that can be sought without running anything new. */
  readonly start: number;
  readonly end: number;
  readonly speed: Speed;
  readonly cue?: number;
  /** Why the run is `faulted`, in a sentence. */
  readonly fault?: string;
  /** Present when it differs from the last frame's. */
  readonly index?: FrameIndex;
  readonly readings: Float64Array<ArrayBuffer>;
  readonly details: ReadonlyMap<string, NodeDetails>;
  /** Each is present only when it is new. A running factory is diagnosed a few times a second at most. */
  readonly markers?: readonly Marker[];
  readonly diagnosis?: Diagnosis;
  readonly instruments?: InstrumentReadings;
  readonly snapshot?: Snapshot & { readonly ticket: number };
}
