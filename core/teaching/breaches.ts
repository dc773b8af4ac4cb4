import { unlessEqual } from '../editing/edits/edit.ts';
import { type Fields, fieldFor, withDefaults } from '../kinds/api/field.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { registryOf } from '../kinds/built-in/index.ts';
import type { Cable, Part } from '../model/lesson.ts';
import type { Scenario, ScenarioLink, ScenarioNode, Settings } from '../model/scenario.ts';

export function nameOf({ label, kind }: Pick<ScenarioNode, 'label' | 'kind'>, options?: ScenarioOptions): string {
  return label || (registryOf(options).kind(kind)?.name ?? kind);
}

/** By content, whatever the order of keys, which saving changes. */
export function differs(first: unknown, second: unknown): boolean {
  return unlessEqual(first, second) !== first;
}

/** The label of the first setting, outside `except`, whose value differs once defaults are filled in. */
function changedSetting(
  fields: Fields,
  given: Settings = {},
  now: Settings = {},
  except: readonly string[] = [],
): string | undefined {
  const [was, is] = [withDefaults(fields, given), withDefaults(fields, now)];
  const key = Object.keys(fields).find((each) => !except.includes(each) && differs(was[each], is[each]));
  return key && (fieldFor(fields[key], is.carries ?? now.carries) ?? fields[key]).label;
}

/** Only where power reaches by a radius can a position change a result. */
export function hasZones({ nodes, events }: Scenario): boolean {
  return nodes.some(({ settings }) => settings?.radius !== undefined) || events.some(({ set }) => set.radius != null);
}

/** Likewise for a node that is of the kind of `given`. */
function changedIn(given: Part, node: ScenarioNode, options?: ScenarioOptions): string | undefined {
  return changedSetting(
    registryOf(options).kind(given.kind)?.fields ?? {},
    given.settings,
    node.settings,
    given.except,
  );
}

export function isPart(part: Part, node: ScenarioNode, options?: ScenarioOptions): boolean {
  return part.kind === node.kind && changedIn(part, node, options) === undefined;
}

export function isCable(cable: Cable, link: ScenarioLink): boolean {
  return cable.carries === link.carries && changedSetting(LINK_FIELDS, cable, link, cable.except) === undefined;
}

function isSameLink(given: ScenarioLink | undefined, link: ScenarioLink): boolean {
  return (
    given !== undefined &&
    (['from', 'to', 'carries', 'port', 'fromPort'] as const).every((key) => given[key] === link[key])
  );
}

/** What an answer has that its start had not. A node that kept its id but changed its kind is new, as is a link with other ends. */
export function additionsTo(start: Scenario, answer: Scenario): { nodes: ScenarioNode[]; links: ScenarioLink[] } {
  const kinds = new Map(start.nodes.map(({ id, kind }) => [id, kind]));
  const links = new Map(start.links.map((link) => [link.id, link]));
  return {
    nodes: answer.nodes.filter(({ id, kind }) => kinds.get(id) !== kind),
    links: answer.links.filter((link) => !isSameLink(links.get(link.id), link)),
  };
}

/** How many of each entry are used, and what fits no entry that has any left. The strictest entries are used first. */
export function takeStock<Entry extends Part | Cable, Thing>(
  entries: readonly Entry[],
  things: readonly Thing[],
  fits: (entry: Entry, thing: Thing) => boolean,
): { used: Map<Entry, number>; extra: Thing[] } {
  const used = new Map(entries.map((entry) => [entry, 0]));
  const byStrictness = [...entries].sort((first, second) => (first.except?.length ?? 0) - (second.except?.length ?? 0));
  const extra = things.filter((thing) => {
    const entry = byStrictness.find((each) => (used.get(each) ?? 0) < (each.most ?? Infinity) && fits(each, thing));
    if (entry) used.set(entry, (used.get(entry) ?? 0) + 1);
    return !entry;
  });
  return { used, extra };
}

/** How `answer` breaks the locks and the list of parts of the lesson in `start`, a sentence each. */
export function breachesOf(start: Scenario, answer: Scenario, options?: ScenarioOptions): string[] {
  return [lockBreaches, stockBreaches, placeBreaches].flatMap((find) => find(start, answer, options));
}

/** A node without a position is inside every zone, which only the teacher may grant. */
function placeBreaches(start: Scenario, answer: Scenario, options?: ScenarioOptions): string[] {
  if (!hasZones(start)) return [];
  const unplaced = new Set(start.nodes.filter(({ position }) => !position).map(({ id }) => id));
  return answer.nodes
    .filter(({ id, position }) => !position && !unplaced.has(id))
    .map((node) => `${nameOf(node, options)} needs a position, since this lesson has zones.`);
}

function lockBreaches(start: Scenario, answer: Scenario, options?: ScenarioOptions): string[] {
  const [givenNodes, nodes] = [start, answer].map((each) => new Map(each.nodes.map((node) => [node.id, node])));
  const [givenLinks, links] = [start, answer].map((each) => new Map(each.links.map((link) => [link.id, link])));
  const placesCount = hasZones(start) || hasZones(answer);
  const endName = (id: string): string => nameOf(givenNodes.get(id) ?? { kind: id }, options);

  return (start.lesson?.locks ?? []).flatMap(({ node: nodeId, link: linkId, except = [] }) => {
    const given = nodeId === undefined ? undefined : givenNodes.get(nodeId);
    if (given) {
      const node = nodes.get(given.id);
      if (node?.kind !== given.kind) return `${nameOf(given, options)} is locked, and must stay.`;
      // The editor places a node that the teacher's file leaves without a position.
      const isPinned = placesCount && given.position !== undefined && !except.includes('position');
      const hasMoved = isPinned && (given.position?.x !== node.position?.x || given.position?.y !== node.position?.y);
      const setting = hasMoved ? 'Position' : changedIn({ ...given, except }, node, options);
      return setting ? `“${setting}” of ${nameOf(given, options)} is locked.` : [];
    }
    const givenLink = linkId === undefined ? undefined : givenLinks.get(linkId);
    if (!givenLink) return [];
    const link = links.get(givenLink.id);
    const name = `link from ${endName(givenLink.from)} to ${endName(givenLink.to)}`;
    if (!link || !isSameLink(givenLink, link)) return `The ${name} is locked, and must stay.`;
    const setting = changedSetting(LINK_FIELDS, givenLink, link, except);
    return setting ? `“${setting}” of the ${name} is locked.` : [];
  });
}

function stockBreaches(start: Scenario, answer: Scenario, options?: ScenarioOptions): string[] {
  const { parts, cables } = start.lesson ?? {};
  const fits = (part: Part, node: ScenarioNode): boolean => isPart(part, node, options);
  const added = additionsTo(start, answer);
  const breaches: string[] = [];
  for (const node of parts ? takeStock(parts, added.nodes, fits).extra : []) {
    const part = parts?.find((each) => fits(each, node));
    const alike = parts?.find(({ kind }) => kind === node.kind);
    if (part) breaches.push(`This lesson allows only ${part.most} of ${nameOf(part, options)}.`);
    else if (!alike) breaches.push(`${nameOf({ kind: node.kind }, options)} is not among this lesson’s parts.`);
    else breaches.push(`“${changedIn(alike, node, options)}” of ${nameOf(alike, options)} is fixed in this lesson.`);
  }
  for (const link of cables ? takeStock(cables, added.links, isCable).extra : []) {
    const cable = cables?.find((each) => isCable(each, link));
    const alike = cables?.find(({ carries }) => carries === link.carries);
    if (cable)
      breaches.push(`This lesson allows only ${cable.most} more ${link.carries} link${cable.most === 1 ? '' : 's'}.`);
    else if (!alike) breaches.push(`No ${link.carries} links may be added in this lesson.`);
    else
      breaches.push(
        `“${changedSetting(LINK_FIELDS, alike, link, alike.except)}” of a new ${link.carries} link is fixed in this lesson.`,
      );
  }
  return [...new Set(breaches)];
}
