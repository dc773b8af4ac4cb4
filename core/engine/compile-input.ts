import type { Scenario, Settings } from '../model/scenario.ts';
import type { ResourceName } from '../storage/resources.ts';

/** Settings that a run has changed, by node or link id. `null` stands for the default. */
export interface Overrides {
  readonly nodes: ReadonlyMap<string, Settings>;
  readonly links: ReadonlyMap<string, Settings>;
}

export const NO_OVERRIDES: Overrides = { nodes: new Map(), links: new Map() };

/** All that a compilation depends on. The same input always gives the same layout of cells. */
export interface CompileInput {
  readonly scenario: Scenario;
  readonly overrides: Overrides;
  readonly unitsPerBucket: number;
  /** Every sender goes by the full rules, with no fast path. The result is the same, as tests check. */
  readonly plain: boolean;
  /** The size of the blocks by which a tick is scheduled. It changes no result either. */
  readonly blockNodes: number;
  /** Resources that the run has met so far, which keep their numbers and ledger rows. */
  readonly known: readonly ResourceName[];
}
