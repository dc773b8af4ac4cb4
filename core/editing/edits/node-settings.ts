import { patched, revised } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import type { Typed } from '../../base/typed-number.ts';
import { NODE } from '../../file/sections/nodes.ts';
import type { ReadContext } from '../../file/values/read-context.ts';
import { readField } from '../../file/values/read-field.ts';
import type { Field } from '../../kinds/api/field.ts';
import { type Fields, fieldFor } from '../../kinds/api/field.ts';
import type { Kind } from '../../kinds/api/kind.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { recipeName } from '../../model/catalog/recipe-index.ts';
import type { Scenario, ScenarioEvent, ScenarioNode, Settings } from '../../model/scenario.ts';
import { type Edit, readContextFor, refused, unlessEqual, withLists } from './edit.ts';
import { refit } from './refit.ts';

/** The keys whose values mean something else under another medium, as 32 E/t is not 32 buckets a tick. */
function boundToMedium(fields: Fields, settings: Settings = {}): string[] {
  return Object.keys(settings).filter((key) => Object.hasOwn(fields, key) && fields[key].type === 'perMedium');
}

function isReference(described: Field): boolean {
  return described.type === 'list' ? isReference(described.of) : described.type === 'reference';
}

function cleared(keys: readonly string[]): Settings {
  return Object.fromEntries(keys.map((key) => [key, null]));
}

interface Reset {
  readonly node: ScenarioNode;
  /** Settings that went back to their defaults. */
  readonly lost: readonly string[];
  readonly hasNewMedium: boolean;
}

function applySettings(
  node: ScenarioNode,
  { fields }: Kind,
  set: Settings,
  scenario: Scenario,
  options?: ScenarioOptions,
): Typed<Reset> {
  const attempt = (change: Settings): [ScenarioNode, ReadContext] => {
    const settings = patched(node.settings, change);
    const reading = readContextFor(scenario, options);
    const next = patched(node, { settings: Object.keys(settings).length > 0 ? settings : null });
    return [readField(NODE, next, reading) as ScenarioNode, reading];
  };
  const mediumOf = ({ settings }: ScenarioNode): unknown => settings?.carries ?? fields.carries?.default;
  const carries = mediumOf('carries' in set ? attempt(set)[0] : node);
  const hasNewMedium = carries !== mediumOf(node);
  const fitting = Object.entries(set).filter(([key]) => Object.hasOwn(fields, key) && fieldFor(fields[key], carries));
  const change = Object.fromEntries(fitting);
  const lost = hasNewMedium ? boundToMedium(fields, node.settings).filter((key) => !(key in change)) : [];
  // Another recipe or variant makes it another machine, whose old stock is no reason to refuse.
  const isRefit = hasNewMedium || fitting.some(([key]) => isReference(fields[key]));
  for (;;) {
    const [next, reading] = attempt({ ...cleared(lost), ...change });
    const key = String(reading.errors[0]?.path[1]);
    if (!isRefit || key in change || lost.includes(key) || node.settings?.[key] === undefined) {
      return reading.outcome({
        node: unlessEqual(node, patched(node, { settings: next.settings })),
        lost,
        hasNewMedium,
      });
    }
    lost.push(key);
  }
}

/** A node that was named after its recipe takes the name of the next one. */
function withNameFollowing(before: ScenarioNode, after: ScenarioNode, scenario: Scenario): ScenarioNode {
  const [was, is] = [before, after].map(({ settings }) => catalogOf(scenario).recipe(String(settings?.recipe)));
  return was && was !== is && before.label === recipeName(was)
    ? patched(after, { label: is ? recipeName(is) : null })
    : after;
}

/** Sets the same values on one node or many; null restores a default. A node takes the keys that its kind has. */
export function setNodeSettings(
  scenario: Scenario,
  ids: Iterable<string>,
  set: Settings,
  options?: ScenarioOptions,
): Edit {
  const byId = new Map(scenario.nodes.map((node) => [node.id, node]));
  const targets = new Set(ids);
  const changed = new Map<string, ScenarioNode>();
  const withNewMedium = new Map<string, Fields>();
  const unused = new Set(Object.keys(set));
  const dropped: string[] = [];
  for (const id of targets) {
    const node = byId.get(id);
    const kind = node && registryOf(options).kind(node.kind);
    if (!kind) return refused(`There is no node ${quote(id)}.`);
    const name = quote(node.label || id);
    const reset = applySettings(node, kind, set, scenario, options);
    if (!reset.ok) return refused(targets.size > 1 ? `${name}: ${reset.reason}` : reset.reason);
    for (const key in kind.fields) unused.delete(key);
    if (reset.value.node !== node) changed.set(id, withNameFollowing(node, reset.value.node, scenario));
    if (reset.value.hasNewMedium) withNewMedium.set(id, kind.fields);
    for (const key of reset.value.lost) dropped.push(`Reset ${kind.fields[key].label.toLowerCase()} of ${name}.`);
  }
  if (unused.size > 0 && targets.size > 0) return refused(`There is no setting ${quote([...unused][0])} here.`);

  const refitEvent = (event: ScenarioEvent): ScenarioEvent | undefined => {
    const lost = 'node' in event ? boundToMedium(withNewMedium.get(event.node) ?? {}, event.set) : [];
    if (!('node' in event) || lost.length === 0) return event;
    dropped.push(`Removed ${lost.join(' and ')} from the event on ${quote(event.node)} at tick ${event.tick}.`);
    const rest = patched(event.set, cleared(lost));
    return Object.keys(rest).length > 0 ? { ...event, set: rest } : undefined;
  };
  const nodes = revised(scenario.nodes, (node) => changed.get(node.id) ?? node);
  const events = revised(scenario.events, refitEvent);
  const fitted = refit(withLists(scenario, { nodes, events }), (id) => changed.has(id), options);
  return { ...fitted, dropped: [...dropped, ...fitted.dropped] };
}
