import { patched, revised } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { LINK } from '../../file/sections/links.ts';
import type { ReadContext } from '../../file/values/read-context.ts';
import { readField } from '../../file/values/read-field.ts';
import { fieldFor } from '../../kinds/api/field.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import { Wiring } from '../../kinds/api/wiring.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { LinkNamer } from '../../model/link-ids.ts';
import type { Scenario, ScenarioLink, Settings } from '../../model/scenario.ts';
import { type Edit, type EditWithId, readContextFor, refused, unlessEqual, withLists } from './edit.ts';

/** A given `id` is used if it is free. */
export type NewLink = Pick<ScenarioLink, 'from' | 'to' | 'carries' | 'port' | 'fromPort'> & Settings;

/** Why one of `candidates` cannot join `others`, if it cannot. */
function refusalOf(
  candidates: Iterable<ScenarioLink>,
  others: readonly ScenarioLink[],
  { nodes }: Scenario,
  { catalog, registry }: ReadContext,
): string | undefined {
  const wiring = new Wiring(nodes, catalog, registry);
  for (const link of others) wiring.add(link);
  for (const link of candidates) {
    const refusal = wiring.refusal(link);
    if (refusal !== undefined) return refusal;
    wiring.add(link);
  }
  return undefined;
}

export function addLink(scenario: Scenario, wanted: NewLink, options?: ScenarioOptions): EditWithId {
  const reading = readContextFor(scenario, options);
  const read = reading.outcome(readField(LINK, wanted, reading) as ScenarioLink);
  if (!read.ok) return read;
  const link = read.value;
  const refusal = refusalOf([link], scenario.links, scenario, reading);
  if (refusal !== undefined) return refused(refusal);
  const taken = new Set(scenario.links.map(({ id }) => id));
  const id = link.id !== undefined && !taken.has(link.id) ? link.id : new LinkNamer().name(link, (id) => taken.has(id));
  return { ok: true, id, dropped: [], scenario: { ...scenario, links: [...scenario.links, { ...link, id }] } };
}

/** Whether a link with these ends may be two-way. */
export function canBeTwoWay(
  scenario: Scenario,
  ends: Pick<ScenarioLink, 'from' | 'to' | 'carries'>,
  options?: ScenarioOptions,
): boolean {
  const nodes = scenario.nodes.filter(({ id }) => id === ends.from || id === ends.to);
  return new Wiring(nodes, catalogOf(scenario), registryOf(options)).joinsHubs(ends);
}

/** Adds a link as the editor draws it: two-way wherever it may be. */
export function drawLink(scenario: Scenario, wanted: NewLink, options?: ScenarioOptions): EditWithId {
  return addLink(scenario, canBeTwoWay(scenario, wanted, options) ? { twoWay: true, ...wanted } : wanted, options);
}

function applies(key: string, { carries }: ScenarioLink): boolean {
  if (key === 'port' || key === 'fromPort') return true;
  return Object.hasOwn(LINK_FIELDS, key) && fieldFor(LINK_FIELDS[key as 'rate'], carries) !== undefined;
}

/** Sets the same settings or ports on one link or many; null restores a default. A link takes those of its medium. */
export function setLinkSettings(
  scenario: Scenario,
  ids: Iterable<string>,
  set: Settings,
  options?: ScenarioOptions,
): Edit {
  const reading = readContextFor(scenario, options);
  const byId = new Map(scenario.links.map((link) => [link.id, link]));
  const changed = new Map<string, ScenarioLink>();
  for (const id of ids) {
    const link = byId.get(id);
    if (!link) return refused(`There is no link ${quote(id)}.`);
    const change = Object.fromEntries(Object.entries(set).filter(([key]) => applies(key, link)));
    const read = reading.outcome(readField(LINK, patched(link, change), reading) as ScenarioLink);
    if (!read.ok) return read;
    changed.set(id, unlessEqual(link, read.value));
  }
  const targets = [...changed.values()];
  const unused = Object.keys(set).find((key) => targets.length > 0 && !targets.some((link) => applies(key, link)));
  if (unused !== undefined) return refused(`There is no setting ${quote(unused)} here.`);
  const others = scenario.links.filter(({ id }) => !changed.has(id));
  const refusal = refusalOf(targets, others, scenario, reading);
  if (refusal !== undefined) return refused(refusal);
  const links = revised(scenario.links, (link) => changed.get(link.id) ?? link);
  return { ok: true, dropped: [], scenario: withLists(scenario, { links }) };
}
