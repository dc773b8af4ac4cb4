import { type Entries, patched, revised } from '../../base/plain-data.ts';
import { type Field, type Fields, fieldFor } from '../../kinds/api/field.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import type { Scenario, ScenarioEvent, ScenarioNode, Settings } from '../../model/scenario.ts';
import { withLists } from './edit.ts';
import { ungroupNodes } from './groups.ts';
import { unpin } from './unpin.ts';

/** The value without what names a removed node; undefined if nothing of it can stay. */
function forget(described: Field, value: unknown, gone: ReadonlySet<string>): unknown {
  if (described.type === 'node') return gone.has(value as string) ? undefined : value;
  if (described.type === 'list') return revised(value as unknown[], (entry) => forget(described.of, entry, gone));
  if (described.type !== 'record') return value;
  const changes = changesTo(described.fields, value as Settings, gone);
  const keys = Object.keys(changes);
  if (keys.some((key) => changes[key] === null && described.fields[key].required)) return undefined;
  return keys.length === 0 ? value : patched(value as Settings, changes);
}

/** The settings that name a removed node, each with its new value or null. */
function changesTo(fields: Fields, values: Settings, gone: ReadonlySet<string>): Entries {
  const changes: Entries = {};
  for (const [key, value] of Object.entries(values)) {
    const described = Object.hasOwn(fields, key) && fieldFor(fields[key], values.carries ?? fields.carries?.default);
    const kept = described && value !== null ? forget(described, value, gone) : value;
    if (kept !== value) changes[key] = kept ?? null;
  }
  return changes;
}

/** A node that later takes a removed one's id must not be replaced with the plan's. */
function unplan(scenario: Scenario, gone: ReadonlySet<string>): Scenario {
  const { plan } = scenario;
  if (!plan?.nodes?.some((id) => gone.has(id))) return scenario;
  return { ...scenario, plan: { ...plan, nodes: plan.nodes.filter((id) => !gone.has(id)) } };
}

/** Removes nodes and links, with the nodes' links, the events, checks and pins on either, and settings that name the nodes. */
export function removeParts(
  scenario: Scenario,
  parts: { readonly nodes?: Iterable<string>; readonly links?: Iterable<string> },
  options?: ScenarioOptions,
): Scenario {
  const goneNodes = new Set(parts.nodes);
  const goneLinks = new Set(parts.links);
  for (const { id, from, to } of scenario.links) if (goneNodes.has(from) || goneNodes.has(to)) goneLinks.add(id);
  const kindOf = new Map(scenario.nodes.map(({ id, kind }) => [id, kind]));
  const changesFor = (id: string, settings: Settings = {}): Entries | undefined => {
    const changes = changesTo(registryOf(options).kind(kindOf.get(id) ?? '')?.fields ?? {}, settings, goneNodes);
    return Object.keys(changes).length > 0 ? changes : undefined;
  };
  const mendNode = (node: ScenarioNode): ScenarioNode | undefined => {
    if (goneNodes.has(node.id)) return undefined;
    const changes = changesFor(node.id, node.settings);
    return changes ? { ...node, settings: patched(node.settings, changes) } : node;
  };
  const mendEvent = (event: ScenarioEvent): ScenarioEvent | undefined => {
    if ('link' in event) return goneLinks.has(event.link) ? undefined : event;
    if (goneNodes.has(event.node)) return undefined;
    const changes = changesFor(event.node, event.set);
    return changes ? { ...event, set: { ...event.set, ...changes } } : event;
  };
  const isGone = ([section, id]: readonly string[]): boolean =>
    section === 'nodes' ? goneNodes.has(id) : section === 'links' && goneLinks.has(id);
  const unpinned = unpin(scenario, (pin) => ('node' in pin ? goneNodes.has(pin.node) : goneLinks.has(pin.link)));
  return withLists(ungroupNodes(unplan(unpinned, goneNodes), goneNodes), {
    nodes: revised(scenario.nodes, mendNode),
    links: revised(scenario.links, (link) => (goneLinks.has(link.id) ? undefined : link)),
    events: revised(scenario.events, mendEvent),
    checks: revised(scenario.checks, (check) => (isGone(check.path) ? undefined : check)),
    ...(scenario.routes && {
      routes: revised(scenario.routes, (route) => (goneLinks.has(route.link) ? undefined : route)),
    }),
  });
}
