import { KIND_GROUPS, type Kind } from '../../core/kinds/api/kind.ts';
import type { Settings } from '../../core/model/scenario.ts';
import { currentRegistry } from '../state/registry.ts';

/** A kind, or one of its presets. */
export interface LibraryEntry {
  readonly kind: Kind;
  readonly name: string;
  readonly isPreset: boolean;
  /** What placing it adds. */
  readonly node: { readonly kind: string; readonly label?: string; readonly settings?: Settings };
}

function entriesOf(kind: Kind): LibraryEntry[] {
  const presets = (kind.presets ?? []).map(({ name, settings }) => ({
    kind,
    name,
    isPreset: true,
    node: { kind: kind.id, label: name, settings },
  }));
  return [{ kind, name: kind.name, isPreset: false, node: { kind: kind.id } }, ...presets];
}

/** Each kind followed by its presets, in the order of the groups. */
export const LIBRARY_ENTRIES: readonly LibraryEntry[] = KIND_GROUPS.flatMap((group) =>
  currentRegistry()
    .kinds.filter((kind) => kind.group === group)
    .flatMap(entriesOf),
);

export function wordsOfKind({ id, name, group, summary, aliases }: Kind): string {
  return [id, name, group, summary, aliases].join(' ');
}
