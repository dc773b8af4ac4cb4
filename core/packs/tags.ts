import { isRecord } from '../base/plain-data.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import type { TagDefinition } from '../model/catalog/catalog-data.ts';
import { Tags } from '../model/catalog/tags.ts';
import { CONDITION_KEYS, type LoadedPacks, requireConditions } from './conditions.ts';
import { idOf, idOrTagOf, jsonOf, listed, namespaceOf, onlyKeys } from './json.ts';
import { Skip } from './pack.ts';
import type { PackStack, StackedFile } from './pack-stack.ts';

type Registry = 'item' | 'fluid' | 'block';

interface Draft {
  /** Each entry, and whether it is required. */
  readonly values: Map<string, boolean>;
  readonly removed: string[];
  readonly replace: boolean;
}

function entryOf(raw: unknown): [string, boolean] {
  return isRecord(raw) ? [idOrTagOf(raw.id), raw.required !== false] : [idOrTagOf(raw), true];
}

/** Optional entries stay only if they can exist. NeoForge's `remove` applies to the members of inner tags too. */
function settle(drafts: Map<string, Draft>, registry: Registry, mods: ReadonlySet<string>): TagDefinition[] {
  const builtIn = catalogOf({});
  const known = new Set(registry === 'block' ? [] : builtIn.tagIds(registry));
  const exists = (id: string): boolean =>
    id.startsWith('#') ? drafts.has(id.slice(1)) || known.has(id) : mods.has(namespaceOf(id));
  const definitions = [...drafts].map(([id, { values, replace }]) => ({
    id,
    ...(registry === 'fluid' && { of: registry }),
    ...(replace && known.has(`#${id}`) && { replace }),
    values: [...values].filter(([value, isRequired]) => isRequired || exists(value)).map(([value]) => value),
  }));
  const catalog = catalogOf({ tags: definitions });
  const members = (pattern: string): readonly string[] =>
    catalog.members(pattern, registry === 'fluid' ? registry : 'item');
  return definitions.map((tag) => {
    const removed = new Set(drafts.get(tag.id)?.removed.flatMap(members));
    if (removed.size === 0) return tag;
    return { ...tag, replace: true, values: members(`#${tag.id}`).filter((id) => !removed.has(id)) };
  });
}

/** The item and fluid tags, one definition each, and the blocks in Burning's blacklist. */
export function readTags(stack: PackStack, loaded: LoadedPacks): { tags: TagDefinition[]; blacklist: string[] } {
  const drafts: Record<Registry, Map<string, Draft>> = { item: new Map(), fluid: new Map(), block: new Map() };
  const add = (file: StackedFile, registry: Registry, id: string): void => {
    const json = jsonOf(file);
    onlyKeys(json, ['values', 'replace', 'remove', ...CONDITION_KEYS]);
    requireConditions(json, loaded);
    if (!Array.isArray(json.values)) throw new Skip('The tag has no list of "values".');
    if (typeof (json.replace ?? false) !== 'boolean') throw new Skip('"replace" is neither true nor false.');
    const [values, removed] = [json.values.map(entryOf), listed(json.remove).map(entryOf)];
    const earlier = json.replace ? undefined : drafts[registry].get(id);
    const draft: Draft = earlier ?? { values: new Map(), removed: [], replace: json.replace === true };
    for (const [value, isRequired] of values) draft.values.set(value, draft.values.get(value) || isRequired);
    for (const [value] of removed) draft.removed.push(value);
    drafts[registry].set(id, draft);
  };
  // Burning's documentation gives a path with one more folder than the game reads.
  const place = /^data\/(?:([^/]+)|[^/]+\/(burning))\/tags\/(item|fluid|block)s?\/(.+)\.json$/;
  stack.each(place, (file, namespace, burning, registry, path) => {
    add(file, registry as Registry, idOf(`${namespace ?? burning}:${path}`));
  });
  const [items, fluids, blocks] = (['item', 'fluid', 'block'] as const).map((registry) =>
    settle(drafts[registry], registry, loaded.mods),
  );
  return { tags: [...items, ...fluids], blacklist: [...new Tags(blocks).members('#burning:blacklist')] };
}
