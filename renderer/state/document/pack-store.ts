import { create } from 'zustand';
import { overPacks } from '../../../core/model/catalog/layers.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import type { Amendments, MergedPacks } from '../../../core/packs/merge.ts';
import type { Source } from '../../../core/packs/pack.ts';

/** A file, folder or instance that the user imported. Its files stay in storage, where only the import worker reads them. */
export interface ImportedSource extends Pick<Source, 'name' | 'passedOver'> {
  /** The id of the launcher's instance that it is. */
  readonly instance?: string;
}

/** What is imported, and what the user has added to it. */
export interface Collection extends Required<Amendments> {
  /** In load order. */
  readonly sources: readonly ImportedSource[];
}

/** `share` runs from 0 to 1, and is absent while it cannot be told. */
export interface ImportProgress {
  readonly doing: string;
  readonly share?: number;
}

interface PackState {
  readonly collection: Collection;
  /** Absent while there are no packs. */
  readonly merged?: MergedPacks;
  /** The import under way. */
  readonly progress?: ImportProgress;
  /** What went wrong in the last change. */
  readonly failures: readonly string[];
  readonly isOpen: boolean;
}

export const usePacks = create<PackState>(() => ({
  collection: { sources: [], tags: [], corrections: [] },
  failures: [],
  isOpen: false,
}));

export function showPacks(isOpen: boolean): void {
  usePacks.setState(isOpen ? { isOpen } : { isOpen, failures: [] });
}

/** The scenario with all that the imported packs offer in its catalog: for choosing from, and for edits. */
export function withPacks(scenario: Scenario): Scenario {
  return overPacks(scenario, usePacks.getState().merged?.data);
}
