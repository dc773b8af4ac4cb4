import type { Entries } from '../base/plain-data.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import type { TagDefinition } from '../model/catalog/catalog-data.ts';
import type { Tags } from '../model/catalog/tags.ts';
import type { FormatContext } from './formats/format.ts';
import { remainderOf } from './formats/remainders.ts';
import { jsonOf, namespaceOf } from './json.ts';
import type { Names } from './looks.ts';
import { SUPPORTED_MODS } from './mods/index.ts';
import type { NamedFile } from './recipe-files.ts';
import type { TagRegistry } from './tags.ts';

interface Findings {
  readonly mods: ReadonlySet<string>;
  readonly names: Names;
  readonly tags: readonly TagDefinition[];
  readonly blocks: Tags;
  readonly files: readonly NamedFile[];
}

function parsed({ file }: NamedFile): Entries[] {
  try {
    return [jsonOf(file)];
  } catch {
    // It is reported when its turn comes to be read as a recipe.
    return [];
  }
}

/** What the readers may ask about all the packs, for the files of each namespace. */
export function contextsOf({ mods, names, tags, blocks, files }: Findings): (namespace: string) => FormatContext {
  const catalog = catalogOf({ tags });
  const known = new Map<string, readonly string[]>();
  function members(pattern: string, of: TagRegistry = 'item'): readonly string[] {
    if (!pattern.startsWith('#')) return [pattern];
    const ids =
      known.get(of + pattern) ?? (of === 'block' ? [...blocks.members(pattern)] : catalog.members(pattern, of));
    known.set(of + pattern, ids);
    return ids;
  }

  const remainders = new Map(
    SUPPORTED_MODS.flatMap(({ id, remainders }) => {
      const own = remainders ? files.filter(({ name }) => namespaceOf(name) === id) : [];
      return [...(remainders?.(own.flatMap(parsed)) ?? [])];
    }),
  );
  const withNames = new Set([...names.items.keys()].map(namespaceOf));
  const contexts = new Map<string, FormatContext>();

  return (namespace) => {
    const context: FormatContext = contexts.get(namespace) ?? {
      namespace,
      mods,
      members,
      liquid: names.liquid,
      remainder: (id) => remainders.get(id) ?? remainderOf(id),
      hasTag: (id, of) => members(`#${id}`, of).length > 0,
      // A mod's own items exist even where their names are made in code.
      hasItem: (id) => names.items.has(id) || namespaceOf(id) === namespace || !withNames.has(namespaceOf(id)),
    };
    contexts.set(namespace, context);
    return context;
  };
}
