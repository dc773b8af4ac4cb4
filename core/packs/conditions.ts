import type { Entries } from '../base/plain-data.ts';
import { quote } from '../base/problem.ts';
import { idOf, listed, namespaceOf, record } from './json.ts';
import { Skip } from './pack.ts';

/** What the packs that are loaded together amount to. */
export interface LoadedPacks {
  readonly mods: ReadonlySet<string>;
  /** Whether a tag, given without its `#`, has a member. */
  readonly hasTag: (id: string, of?: 'item' | 'fluid') => boolean;
  readonly hasItem: (id: string) => boolean;
}

/** Whether a condition holds, and the fact that decides it. Undefined where only the running game could tell. */
interface Verdict {
  readonly holds: boolean | undefined;
  readonly fact: string;
}

export const CONDITION_KEYS = ['fabric:load_conditions', 'neoforge:conditions', 'forge:conditions', 'conditions'];

const ALWAYS: Verdict = { holds: true, fact: 'it is switched off' };
const MOST_NESTING = 32;

/** The first verdict that is `decisive`, else one that is open, else any. */
function deciding(verdicts: readonly Verdict[], decisive: boolean): Verdict | undefined {
  return (
    verdicts.find(({ holds }) => holds === decisive) ?? verdicts.find(({ holds }) => holds === undefined) ?? verdicts[0]
  );
}

function all(verdicts: readonly Verdict[]): Verdict {
  return deciding(verdicts, false) ?? ALWAYS;
}

function any(verdicts: readonly Verdict[]): Verdict {
  return deciding(verdicts, true) ?? not(ALWAYS);
}

function not({ holds, fact }: Verdict): Verdict {
  return { holds: holds === undefined ? holds : !holds, fact };
}

function open(kind: unknown): Verdict {
  return { holds: undefined, fact: `The load condition ${quote(kind)} is decided by the game.` };
}

function judge(raw: unknown, loaded: LoadedPacks, depth: number): Verdict {
  const condition = record(raw, 'A load condition');
  if (depth > MOST_NESTING) throw new Skip('Its load conditions are nested too deeply.');
  const inner = (value: unknown): Verdict => judge(value, loaded, depth + 1);
  const mod = (id: unknown): Verdict => {
    if (typeof id !== 'string') throw new Skip('A load condition names no mod.');
    const holds = loaded.mods.has(id);
    return { holds, fact: `the mod ${quote(id)} is ${holds ? '' : 'not '}loaded` };
  };
  const tagOf =
    (of: 'item' | 'fluid') =>
    (id: unknown): Verdict => {
      const holds = loaded.hasTag(idOf(id), of);
      return { holds, fact: `the tag #${idOf(id)} is ${holds ? 'not ' : ''}empty` };
    };
  const tag = tagOf(/^(minecraft:)?fluid$/.test(String(condition.registry)) ? 'fluid' : 'item');
  const item = (given: unknown): Verdict => {
    const id = idOf(given);
    if (!loaded.mods.has(namespaceOf(id))) return mod(namespaceOf(id));
    const holds = loaded.hasItem(id);
    return { holds, fact: `the item ${id} ${holds ? 'exists' : 'does not exist'}` };
  };
  const values = (): readonly unknown[] => {
    if (!Array.isArray(condition.values)) throw new Skip('A load condition has no list of "values".');
    return condition.values;
  };

  // Reborn Core's older form has the kind as its key.
  const kind = typeof condition.condition === 'string' ? condition.condition : condition.type;
  if (kind === undefined) {
    return all(
      Object.entries(condition).flatMap(([key, value]) => {
        const name = key.replace(/^reborncore:/, '');
        if (name === 'mod') return listed(value).map(mod);
        if (name === 'tag') return listed(value).map(tag);
        if (name === 'item') return listed(value).map(item);
        if (name === 'fluid') return listed(value).map((id) => mod(namespaceOf(idOf(id))));
        return name === 'development' ? { ...ALWAYS, holds: value === false } : open(key);
      }),
    );
  }
  if (!/^(minecraft:)?(item|block|fluid)$/.test(String(condition.registry ?? 'item'))) return open(kind);

  // The loaders' kinds go by their path, and the mods' own by their full id.
  switch (String(kind).replace(/^(fabric|neoforge|forge):/, '')) {
    case 'mekanism:condition_exists':
      return inner(condition.condition);
    case 'modern_industrialization:ae_compat_loaded':
      return mod('ae2');
    case 'createaddition:has_fluid_tag':
      return tagOf('fluid')(condition.fluidTag);
    case 'fluid_tags_populated':
      return all(values().map(tagOf('fluid')));
    case 'farmersdelight:vanilla_crates_enabled':
    case 'true':
    case 'always':
      return ALWAYS;
    case 'false':
    case 'never':
      return not(ALWAYS);
    case 'not':
      return not(inner(condition.value));
    case 'and':
      return all(values().map(inner));
    case 'or':
      return any(values().map(inner));
    case 'mekanism:mod_version_loaded':
    case 'mod_loaded':
      return mod(condition.modid);
    case 'all_mods_loaded':
      return all(values().map(mod));
    case 'any_mod_loaded':
    case 'any_mods_loaded':
      return any(values().map(mod));
    case 'tags_populated':
    case 'item_tags_populated':
      return all(values().map(tag));
    case 'tag_empty':
      return not(tag(condition.tag));
    case 'item_exists':
      return item(condition.item);
    case 'registered':
      return item(condition.value);
    case 'registry_contains':
    case 'items_registered':
      return all(values().map(item));
    case 'features_enabled':
      if (!Array.isArray(condition.features)) break;
      return condition.features.every((feature) => idOf(feature) === 'minecraft:vanilla')
        ? ALWAYS
        : { holds: false, fact: 'experimental features are off' };
  }
  return open(kind);
}

/** The fact that keeps a file or an entry from loading, if any does. */
export function unmetCondition(json: Entries, loaded: LoadedPacks): string | undefined {
  if (!CONDITION_KEYS.some((key) => key in json)) return undefined;
  const verdict = all(CONDITION_KEYS.flatMap((key) => listed(json[key])).map((each) => judge(each, loaded, 0)));
  if (verdict.holds === undefined) throw new Skip(verdict.fact);
  return verdict.holds ? undefined : verdict.fact;
}

export function requireConditions(json: Entries, loaded: LoadedPacks): void {
  const fact = unmetCondition(json, loaded);
  if (fact) throw new Skip(`Its load condition fails: ${fact}.`);
}
