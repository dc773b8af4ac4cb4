import type { Scenario } from '../../core/model/scenario.ts';
import { partsLeft } from '../../core/teaching/allowance.ts';
import { startOf } from '../../core/teaching/answer.ts';
import { currentRegistry, registryOptions } from '../state/registry.ts';
import type { LibraryEntry } from './library-entries.ts';

export interface PartEntry extends LibraryEntry {
  readonly left: number;
}

/** The lesson's parts, as the library lists them. Undefined where any node may be added. */
export function partEntries(answer: Scenario): PartEntry[] | undefined {
  const start = startOf(answer, registryOptions);
  return (start && partsLeft(start, answer, registryOptions))?.flatMap(
    ({ entry: { kind: id, label, settings }, left }) => {
      const kind = currentRegistry().kind(id);
      return kind ? { kind, name: label || kind.name, isPreset: false, node: { kind: id, label, settings }, left } : [];
    },
  );
}
