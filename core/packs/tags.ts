import { isRecord } from '../base/plain-data.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import type { TagDefinition } from '../model/catalog/catalog-data.ts';
import { Tags } from '../model/catalog/tags.ts';
import type { LoadedPacks } from './conditions.ts';
import { requireConditions } from './conditions.ts';
import { tagsOfOlderGame } from './game-versions.ts';
import { idOf, idOrTagOf, jsonOf, listed, namespaceOf } from './json.ts';
import { Skip } from './pack.ts';
import type { PackStack, StackedFile } from './pack-stack.ts';

export type TagRegistry = 'item' | 'fluid' | 'block';

interface Draft {
  /** Each entry, and whether it is required. */
  readonly values: Map<string, boolean>;
  readonly removed: string[];
  readonly replace: boolean;
}

export interface TagContext extends LoadedPacks {
  readonly liquid: (id: string) => string;
  /** As the 20 of 1.20.1. */
  readonly game: number | undefined;
}

/** A fluid in motion is listed beside the still one, but no tank ever holds it. */
const FLOWING = /^[^#]+(:flowing_.+|_flowing|_flow)$/;

function entryOf(raw: unknown): [string, boolean] {
  return isRecord(raw) ? [idOrTagOf(raw.id), raw.required !== false] : [idOrTagOf(raw), true];
}

/** Optional entries stay only if they can exist. NeoForge's `remove` applies to the members of inner tags too. */
function settle(drafts: Map<string, Draft>, registry: TagRegistry, loaded: LoadedPacks): TagDefinition[] {
  const known = new Set(registry === 'block' ? [] : catalogOf({}).tagIds(registry));
  const exists = (id: string): boolean =>
    id.startsWith('#') ? drafts.has(id.slice(1)) || known.has(id) : loaded.mods.has(namespaceOf(id));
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

/** The item and fluid tags, one definition each, and those of blocks. A chemical counts as a fluid. */
export function readTags(stack: PackStack, context: TagContext): { tags: TagDefinition[]; blocks: Tags } {
  const drafts: Record<TagRegistry, Map<string, Draft>> = { item: new Map(), fluid: new Map(), block: new Map() };
  for (const [id, values] of context.game ? tagsOfOlderGame(context.game) : []) {
    drafts.item.set(id, { values: new Map(values.map((value) => [value, true])), removed: [], replace: true });
  }

  const add = (file: StackedFile, registry: TagRegistry, id: string, isLiquid: boolean): void => {
    const json = jsonOf(file);
    requireConditions(json, context);
    if (!Array.isArray(json.values)) throw new Skip('The tag has no list of "values".');
    if (typeof (json.replace ?? false) !== 'boolean') throw new Skip('"replace" is neither true nor false.');
    const entries = (list: unknown): [string, boolean][] =>
      listed(list)
        .map(entryOf)
        .flatMap(([value, isRequired]): [string, boolean][] => {
          if (!isLiquid) return [[value, isRequired]];
          return FLOWING.test(value) ? [] : [[context.liquid(value), isRequired]];
        });
    // Forge once had a list of its own for what may be absent.
    const optional = entries(json.optional).map(([value]): [string, boolean] => [value, false]);
    const [values, removed] = [[...entries(json.values), ...optional], entries(json.remove)];

    // The game's own jar has the whole truth about its tags, where the built-in ones are those of one version.
    const replace = json.replace === true || file.summary.isGame;
    const draft: Draft = (!replace && drafts[registry].get(id)) || { values: new Map(), removed: [], replace };
    for (const [value, isRequired] of values) draft.values.set(value, draft.values.get(value) || isRequired);
    for (const [value] of removed) draft.removed.push(value);
    drafts[registry].set(id, draft);
  };

  // Burning's documentation gives a path with one more folder than the game reads.
  const place = /^data\/(?:([^/]+)|[^/]+\/(burning))\/tags\/(?:(item|fluid|block)s?|mekanism\/[^/]+)\/(.+)\.json$/;
  stack.each(place, (file, namespace, burning, registry, path) => {
    add(file, (registry ?? 'fluid') as TagRegistry, idOf(`${namespace ?? burning}:${path}`), registry === 'fluid');
  });

  const [items, fluids, blocks] = (['item', 'fluid', 'block'] as const).map((registry) =>
    settle(drafts[registry], registry, context),
  );
  return { tags: [...items, ...fluids], blocks: new Tags(blocks) };
}
