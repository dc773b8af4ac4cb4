import { type Entries, isRecord, patched } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { readScenario } from '../../file/read.ts';
import { CATALOG_LISTS } from '../../file/sections/catalog.ts';
import { writeScenario } from '../../file/write.ts';
import { type Field, field } from '../../kinds/api/field.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import { productionOf } from '../../kinds/api/wiring.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { groupTreeOf } from '../../model/group-tree.ts';
import { LinkNamer } from '../../model/link-ids.ts';
import type { Group, Position, Scenario, ScenarioNode, Settings } from '../../model/scenario.ts';
import { type Done, type Refused, refused } from './edit.ts';
import { dissolveGroup, freeGroupId } from './groups.ts';
import { freeId } from './nodes.ts';
import { removeParts } from './remove.ts';

/** The lists that define what nodes and links may name. */
const DEFINITIONS = [...Object.keys(CATALOG_LISTS), 'attachmentTypes'];

function listIn(scenario: Scenario, key: string): readonly unknown[] {
  return (scenario[key as keyof Scenario] as unknown[] | undefined) ?? [];
}

/** What a definition defines. */
function subjectOf(entry: unknown): string {
  return String(isRecord(entry) ? (entry.id ?? entry.item ?? entry.full) : entry);
}

/** The ids whose use calls for a definition: its subject, a tag's members, and a container's empty form. */
function cuesOf(entry: unknown): string[] {
  const { values = [], empty = [] } = isRecord(entry) ? entry : {};
  return [subjectOf(entry), values, empty].flat().map(String);
}

/** A furnace names no recipe: it cooks all those of its type. */
function recipesCookedBy(nodes: readonly ScenarioNode[], scenario: Scenario, registry: Registry): unknown[] {
  const types = new Set(nodes.map((node) => productionOf(node, catalogOf(scenario), registry).cooks));
  return (scenario.recipes ?? []).filter(({ type }) => type !== undefined && types.has(type));
}

/** The scenario's own definitions that `users` are or name, directly or through one another. */
function definitionsFor(scenario: Scenario, users: readonly unknown[]): Entries {
  const all = DEFINITIONS.flatMap((key) => listIn(scenario, key));
  const needed = new Set(users);
  const cues = all.map((entry) => cuesOf(entry).map((id) => JSON.stringify(id.replace(/^#/, '')).slice(1)));
  for (const user of needed) {
    const text = JSON.stringify(user);
    for (const [index, entry] of all.entries()) {
      if (!needed.has(entry) && cues[index].some((cue) => text.includes(cue))) needed.add(entry);
    }
  }
  const lists = DEFINITIONS.map((key) => [key, listIn(scenario, key).filter((entry) => needed.has(entry))] as const);
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0));
}

/** Of the groups that are left round some nodes, those that have lost none. The others are dissolved. */
function wholeGroups(
  whole: Scenario,
  left: readonly Group[] | undefined,
  ids: ReadonlySet<string>,
): readonly Group[] | undefined {
  const tree = groupTreeOf(whole);
  const cut = tree.groups.filter((group) => !tree.nodesIn(group).every((id) => ids.has(id)));
  return cut.reduce<Scenario>((part, { id }) => dissolveGroup(part, id), { ...whole, groups: left }).groups;
}

/** The part's groups, under ids that the scenario does not have. */
function renamedGroups(scenario: Scenario, { groups = [] }: Scenario, rename: (node: string) => string): Group[] {
  const taken = new Set(scenario.groups?.map(({ id }) => id));
  const newIds = new Map<string | undefined, string>();
  for (const { id } of groups) {
    newIds.set(id, freeGroupId(taken));
    taken.add(newIds.get(id) as string);
  }
  return groups.map((group) =>
    patched(group, { id: newIds.get(group.id), parent: newIds.get(group.parent), nodes: group.nodes.map(rename) }),
  );
}

/** Some nodes as a scenario of their own, with the links among them, their groups and the definitions that they use. */
export function takePart(scenario: Scenario, ids: ReadonlySet<string>, options?: ScenarioOptions): Scenario {
  const others = scenario.nodes.map(({ id }) => id).filter((id) => !ids.has(id));
  const { format, version, nodes, links, groups, routes } = removeParts(scenario, { nodes: others }, options);
  const definitions = definitionsFor(scenario, [
    nodes,
    links,
    ...recipesCookedBy(nodes, scenario, registryOf(options)),
  ]);
  return patched(
    { format, version, nodes, links, events: [], checks: [] },
    { ...definitions, groups: wholeGroups(scenario, groups, ids), routes },
  );
}

/** The value with the nodes that it names renamed. */
function renamed(described: Field | undefined, value: unknown, rename: (id: string) => string): unknown {
  if (described?.type === 'node') return rename(value as string);
  if (described?.type === 'list') return (value as unknown[]).map((entry) => renamed(described.of, entry, rename));
  if (described?.type !== 'record' || !isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, renamed(described.fields[key], inner, rename)]),
  );
}

/** Adds a part, moved `by` so far, under ids that are free. Where both define a thing, the scenario's stands. */
export function addPart(
  scenario: Scenario,
  part: Scenario,
  by: Position,
  options?: ScenarioOptions,
): (Done & { ids: string[] }) | Refused {
  const taken = new Set(scenario.nodes.map(({ id }) => id));
  const newIds = new Map<string, string>();
  const rename = (id: string): string => newIds.get(id) ?? id;
  for (const { id } of part.nodes) {
    newIds.set(id, freeId(id, taken));
    taken.add(rename(id));
  }
  const nodes = part.nodes.map((node): ScenarioNode => {
    const fields = field.record('Settings', registryOf(options).kind(node.kind)?.fields ?? {});
    const position = node.position && { x: node.position.x + by.x, y: node.position.y + by.y };
    return patched(node, {
      id: rename(node.id),
      position,
      settings: renamed(fields, node.settings, rename) as Settings,
    });
  });
  const linkIds = new Set(scenario.links.map(({ id }) => id));
  const namer = new LinkNamer();
  const links = part.links.map((link) => {
    const ends = { from: rename(link.from), to: rename(link.to) };
    return { ...link, ...ends, id: namer.name(ends, (id) => linkIds.has(id)) };
  });

  let next: Scenario = { ...scenario, nodes: [...scenario.nodes, ...nodes], links: [...scenario.links, ...links] };
  const dropped: string[] = [];
  for (const key of DEFINITIONS) {
    const known = new Set(listIn(scenario, key).map(subjectOf));
    const own = new Set(listIn(scenario, key).map((entry) => JSON.stringify(entry)));
    for (const entry of listIn(part, key)) {
      if (!known.has(subjectOf(entry)) || own.has(JSON.stringify(entry))) continue;
      dropped.push(`This scenario defines ${quote(subjectOf(entry))} differently, and the added nodes follow it.`);
    }
    const missing = listIn(part, key).filter((entry) => !known.has(subjectOf(entry)));
    if (missing.length > 0) next = { ...next, [key]: [...listIn(scenario, key), ...missing] };
  }
  if (part.groups) next = { ...next, groups: [...(next.groups ?? []), ...renamedGroups(scenario, part, rename)] };
  if (part.routes) {
    const newLinks = new Map(part.links.map(({ id }, index) => [id, links[index].id]));
    const routes = part.routes.flatMap(({ link, points }) =>
      newLinks.has(link) ? { link: newLinks.get(link) as string, points } : [],
    );
    next = { ...next, routes: [...(next.routes ?? []), ...routes] };
  }
  const check = readScenario(writeScenario(next, options), options);
  return check.ok
    ? { ok: true, scenario: next, dropped, ids: [...newIds.values()] }
    : refused(check.problems[0].message);
}
