import { create } from 'zustand';
import type { TagDefinition } from '../../../core/model/catalog/catalog-data.ts';
import { overPacks } from '../../../core/model/catalog/layers.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import type { MergedPacks } from '../../../core/packs/merge.ts';
import type { Pack } from '../../../core/packs/pack.ts';

/** What is remembered between starts. */
export interface Collection {
  /** In load order. */
  readonly packs: readonly Pack[];
  /** The tags that the user filled in. */
  readonly tags: readonly TagDefinition[];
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

export const usePacks = create<PackState>(() => ({ collection: { packs: [], tags: [] }, failures: [], isOpen: false }));

export function showPacks(isOpen: boolean): void {
  usePacks.setState(isOpen ? { isOpen } : { isOpen, failures: [] });
}

/** The scenario with all that the imported packs offer in its catalog: for choosing from, and for edits. */
export function withPacks(scenario: Scenario): Scenario {
  return overPacks(scenario, usePacks.getState().merged?.data);
}
