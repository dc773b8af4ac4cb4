import type { NodeReading } from '../../model/reading.ts';
import type { NodeReport } from '../../model/report.ts';
import type { Status } from '../../model/status.ts';
import type { Slot } from '../../storage/slot.ts';
import type { Store } from '../../storage/store.ts';
import type { Crafting } from './crafting.ts';
import type { Outcome } from './outcome.ts';
import type { Screen } from './program.ts';
import type { Rates } from './rates.ts';
import type { Shaft } from './shaft.ts';

interface Toggle {
  isOn(): boolean;
  turn(on: boolean): void;
}

/** What the power phase needs of a source. */
export interface PowerSource {
  /** In blocks. */
  readonly radius?: number;
  /** Tells it how many modules are in its reach, whenever that may have changed. */
  reaches(modules: number): void;
  /** The tick on which it last tripped or ran dry. */
  failedOn(): number;
  /** Runs one tick, and says whether it powers them. */
  run(): boolean;
}

/**
 * What one node does. The phase hooks run on every tick and must not allocate.
 * All state lives in cells, or rewinding and live edits would lose it.
 */
export interface Behaviour {
  /** Before power is worked out: reads the last tick's result and may turn other nodes on or off. */
  sense?(): void;
  /** Before anything is pushed. */
  produce?(): void;
  /** After everything is pushed. */
  work?(): void;

  status(): Status;
  reading(): Omit<NodeReading, 'status' | 'powered' | 'on'>;
  /** Adds to the report, which already has the status and all that the node holds. */
  report?(): Partial<NodeReport>;
  /** What a comparator measures. */
  readonly gauge?: readonly Store[];

  /** @internal */
  readonly outcome?: Outcome;
  /** Absent on a node that only holds things or passes them on. @internal */
  rates?(): Rates;
  /** Present on a node that works in crafts. @internal */
  readonly crafting?: Crafting;
  /** Its rate is that of its links on one side, and while that is above 0 it shows `status`, not idle. @internal */
  readonly throughput?: { readonly side: 'in' | 'out'; readonly status: Status };

  /** Backs an `on` setting. A module that is off passes no power on. */
  readonly toggle?: Toggle;
  /** The ids of the nodes that its `sense` may turn on and off. @internal */
  readonly commands?: readonly string[];
  readonly source?: PowerSource;
  /** Present on a node with a rotation port. @internal */
  readonly shaft?: Shaft;
  /** Opens and closes its gated ports. */
  wantsHeat?(): boolean;
  /** An entity's test for whether it stands at that station. */
  standsAt?(station: string): (offered?: Slot) => boolean;
  screen?(): Screen | undefined;
}
