import { type Entries, patched, revised } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { CATALOG_LISTS } from '../../file/sections/catalog.ts';
import { SECTIONS } from '../../file/sections/index.ts';
import { NODES } from '../../file/sections/nodes.ts';
import { withSubject } from '../../file/subject.ts';
import type { ReadContext } from '../../file/values/read-context.ts';
import { readField } from '../../file/values/read-field.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Scenario, ScenarioNode } from '../../model/scenario.ts';
import { type Edit, type Refused, readContextFor, readContextWithin, refused, unlessEqual } from './edit.ts';
import { refit } from './refit.ts';

/** These have edits of their own, or never change. */
const FIXED_KEYS = ['format', 'version', 'nodes', 'links'] as const;

export type TopLevelChange = { readonly [Key in Exclude<keyof Scenario, (typeof FIXED_KEYS)[number]>]?: unknown };

export function emptyScenario(): Scenario {
  return { format: 'tickworks', version: 1, nodes: [], links: [], events: [], checks: [] };
}

function firstMistake(reading: ReadContext, data: object): Refused {
  return refused(withSubject(reading.errors[0], data as Entries).message);
}

function setKey(scenario: Scenario, key: string, raw: unknown, options?: ScenarioOptions): Edit {
  const section = SECTIONS[key];
  const reading = readContextWithin(scenario, options);
  const given = (raw === '' ? undefined : raw) ?? (section.always ? [] : undefined);
  const value = given === undefined ? undefined : reading.at(key, () => readField(section, given, reading));
  if (reading.errors.length > 0) return firstMistake(reading, { [key]: value });
  const old = scenario[key as keyof Scenario];
  const next = unlessEqual<unknown>(old, value) === old ? scenario : patched(scenario, { [key]: value });
  return { ok: true, dropped: [], scenario: next };
}

/** A changed catalog must still hold what the nodes use. Links and events that it leaves without a use go. */
function refitToCatalog(scenario: Scenario, options?: ScenarioOptions): Edit {
  const reading = readContextFor(scenario, options);
  const reread = reading.at('nodes', () => readField(NODES, scenario.nodes, reading)) as ScenarioNode[];
  if (reading.errors.length > 0) return firstMistake(reading, scenario);
  const byId = new Map(reread.map((node) => [node.id, node]));
  const nodes = revised(scenario.nodes, (node) => unlessEqual(node, byId.get(node.id)));
  return refit({ ...scenario, nodes }, () => true, options);
}

/** Replaces the name, description, seed, events, checks or catalog lists. Null removes a key. */
export function setTopLevel(scenario: Scenario, change: TopLevelChange, options?: ScenarioOptions): Edit {
  const values = new Map<string, unknown>(Object.entries(change));
  for (const key of values.keys()) {
    const isFixed = FIXED_KEYS.some((fixed) => fixed === key);
    if (isFixed || !Object.hasOwn(SECTIONS, key)) return refused(`${quote(key)} cannot be set here.`);
  }
  const keys = Object.keys(SECTIONS).filter((key) => values.has(key));
  const setKeys = (start: Scenario, inCatalog: boolean): Edit =>
    keys
      .filter((key) => key in CATALOG_LISTS === inCatalog)
      .reduce<Edit>((edit, key) => (edit.ok ? setKey(edit.scenario, key, values.get(key), options) : edit), {
        ok: true,
        dropped: [],
        scenario: start,
      });
  const listed = setKeys(scenario, true);
  const fitted = listed.ok && listed.scenario !== scenario ? refitToCatalog(listed.scenario, options) : listed;
  if (!fitted.ok) return fitted;
  const done = setKeys(fitted.scenario, false);
  return done.ok ? { ...done, dropped: fitted.dropped } : done;
}
