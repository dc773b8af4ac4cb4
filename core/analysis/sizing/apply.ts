import { patched } from '../../base/plain-data.ts';
import type { Edit } from '../../editing/edits/edit.ts';
import { setNodeSettings } from '../../editing/edits/node-settings.ts';
import { addPart } from '../../editing/edits/part.ts';
import { removeParts } from '../../editing/edits/remove.ts';
import { readScenario } from '../../file/read.ts';
import { writeScenario } from '../../file/write.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { NODE_HEIGHT } from '../../model/node-size.ts';
import type { Position, Scenario, ScenarioLink } from '../../model/scenario.ts';
import { evenParts } from './factory.ts';
import type { Plan } from './plan.ts';

type Added = ReturnType<typeof addPart>;

const placesOf = (things: readonly { position?: Position }[]): Position[] =>
  things.flatMap(({ position }) => position ?? []);

function cornerOf(places: readonly Position[]): Position {
  const least = (axis: 'x' | 'y'): number =>
    places.reduce((low, place) => Math.min(low, place[axis]), places[0]?.[axis] ?? 0);
  return { x: least('x'), y: least('y') };
}

/** Adds the factory, and keeps its plan in the scenario. */
function addAt(scenario: Scenario, factory: Scenario, by: Position, options?: ScenarioOptions): Added {
  const added = addPart(scenario, factory, by, options);
  if (!added.ok || !factory.plan) return added;
  return { ...added, scenario: patched(added.scenario, { plan: { ...factory.plan, nodes: added.ids } }) };
}

/** Adds a factory that has been laid out, below all that is there. */
export function addFactory(scenario: Scenario, factory: Scenario, options?: ScenarioOptions): Added {
  const places = placesOf([...scenario.nodes, ...(scenario.notes ?? [])]);
  const y = places.reduce((most, place) => Math.max(most, place.y + 2 * NODE_HEIGHT), places[0]?.y ?? 0);
  return addAt(scenario, factory, { x: cornerOf(places).x, y }, options);
}

/** Puts a factory where the scenario's plan was built. Links to the user's own nodes stay if they still can. */
export function replaceFactory(scenario: Scenario, factory: Scenario, options?: ScenarioOptions): Added {
  const old = new Set(scenario.plan?.nodes);
  const was = cornerOf(placesOf(scenario.nodes.filter(({ id }) => old.has(id))));
  const own = cornerOf(placesOf(factory.nodes));
  const cleared = removeParts(scenario, { nodes: old }, options);
  const added = addAt(cleared, factory, { x: was.x - own.x, y: was.y - own.y }, options);
  if (!added.ok) return added;

  let next = added.scenario;
  const dropped = [...added.dropped];
  const keep = (link: ScenarioLink): void => {
    const linked = { ...next, links: [...next.links, link] };
    if (readScenario(writeScenario(linked, options), options).ok) next = linked;
    else dropped.push(`The link from ${link.from} to ${link.to} does not fit the new plan, and was removed.`);
  };
  for (const link of scenario.links) if (old.has(link.from) !== old.has(link.to)) keep(link);
  return { ...added, scenario: next, dropped };
}

/**
 * The new count of each node that needs another. Nodes with one recipe share its count, and keep at least 1.
 * A node that runs several recipes gets enough for all of them.
 */
export function newCounts({ processes }: Plan): [node: string, count: number][] {
  const counts = new Map<Scenario['nodes'][number], number>();
  for (const { existing, count } of processes) {
    const parts = evenParts(Math.max(count, existing.length), existing.length);
    for (const [index, node] of existing.entries()) counts.set(node, (counts.get(node) ?? 0) + parts[index]);
  }
  return [...counts].flatMap(([{ id, settings }, count]) => (count === (settings?.count ?? 1) ? [] : [[id, count]]));
}

export function setCounts(scenario: Scenario, counts: ReturnType<typeof newCounts>, options?: ScenarioOptions): Edit {
  let edit: Edit = { ok: true, scenario, dropped: [] };
  for (const [id, count] of counts) if (edit.ok) edit = setNodeSettings(edit.scenario, [id], { count }, options);
  return edit;
}
