import { KIND_GROUPS, type Kind } from '../../core/kinds/api/kind.ts';
import { builtInRegistry } from '../../core/kinds/built-in/index.ts';
import type { Settings } from '../../core/model/scenario.ts';
import { matchesSearch } from '../ui/matches-search.ts';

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
  builtInRegistry.kinds.filter((kind) => kind.group === group).flatMap(entriesOf),
);

/** Best first: names that start with the query, names that contain it, then matches in the kind's other words. */
export function searchLibrary(query: string): LibraryEntry[] {
  const tests = [
    ({ name }: LibraryEntry) => name.toLowerCase().startsWith(query.trim().toLowerCase()),
    ({ name }: LibraryEntry) => matchesSearch(name, query),
    ({ name, kind }: LibraryEntry) =>
      matchesSearch([name, kind.id, kind.name, kind.group, kind.summary].join(' '), query),
  ];
  return [...new Set(tests.flatMap((test) => LIBRARY_ENTRIES.filter(test)))];
}
