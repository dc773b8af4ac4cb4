import type { Entries } from '../base/plain-data.ts';
import { quote } from '../base/problem.ts';
import { idOf, listed, namespaceOf, record } from './json.ts';
import { Skip } from './pack.ts';

/** What the packs that are loaded together amount to. */
export interface LoadedPacks {
  readonly mods: ReadonlySet<string>;
  /** Whether an item tag, given without its `#`, has a member. */
  readonly hasTag: (id: string) => boolean;
  /** Whether some pack gives the item a name. */
  readonly hasItem: (id: string) => boolean;
}

/** Whether a condition holds, and the fact that decides it. */
interface Verdict {
  readonly holds: boolean;
  readonly fact: string;
}

export const CONDITION_KEYS = ['fabric:load_conditions', 'neoforge:conditions', 'forge:conditions', 'conditions'];

const ALWAYS: Verdict = { holds: true, fact: 'it is switched off' };
const MOST_NESTING = 32;

function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.find(({ holds }) => !holds) ?? verdicts[0] ?? ALWAYS;
}

function any(verdicts: readonly Verdict[]): Verdict {
  return verdicts.find(({ holds }) => holds) ?? verdicts[0] ?? not(ALWAYS);
}

function not({ holds, fact }: Verdict): Verdict {
  return { holds: !holds, fact };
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
  const tag = (id: unknown): Verdict => {
    const holds = loaded.hasTag(idOf(id));
    return { holds, fact: `the tag #${idOf(id)} is ${holds ? 'not ' : ''}empty` };
  };
  const item = (given: unknown): Verdict => {
    const id = idOf(given);
    if (loaded.hasItem(id)) return { holds: true, fact: `the item ${id} exists` };
    if (!loaded.mods.has(namespaceOf(id))) return mod(namespaceOf(id));
    throw new Skip(`It depends on whether ${id} exists, which no pack tells.`);
  };
  const values = (): readonly unknown[] => {
    if (!Array.isArray(condition.values)) throw new Skip('A load condition has no list of "values".');
    return condition.values;
  };

  // Reborn Core's older form has the kind as its key.
  const kind = condition.condition ?? condition.type;
  if (kind === undefined) {
    return all(
      Object.entries(condition).flatMap(([key, value]) => {
        if (key === 'reborncore:mod') return listed(value).map(mod);
        if (key === 'reborncore:tag') return listed(value).map(tag);
        throw new Skip(`The load condition ${quote(key)} is not understood.`);
      }),
    );
  }
  const isAboutItems = /^(minecraft:)?item$/.test(String(condition.registry ?? 'item'));
  switch (typeof kind === 'string' && isAboutItems && /^(?:fabric|neoforge|forge):(.*)/.exec(kind)?.[1]) {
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
  throw new Skip(`The load condition ${quote(kind)} is decided by the game.`);
}

/** The fact that keeps a file or an entry from loading, if any does. */
export function unmetCondition(json: Entries, loaded: LoadedPacks): string | undefined {
  const verdict = all(CONDITION_KEYS.flatMap((key) => listed(json[key])).map((each) => judge(each, loaded, 0)));
  return verdict.holds ? undefined : verdict.fact;
}

export function requireConditions(json: Entries, loaded: LoadedPacks): void {
  const fact = unmetCondition(json, loaded);
  if (fact) throw new Skip(`Its load condition fails: ${fact}.`);
}
