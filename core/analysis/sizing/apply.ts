import type { Edit } from '../../editing/edits/edit.ts';
import { setNodeSettings } from '../../editing/edits/node-settings.ts';
import { addPart } from '../../editing/edits/part.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { NODE_HEIGHT } from '../../model/node-size.ts';
import type { Scenario, ScenarioNode } from '../../model/scenario.ts';
import { evenParts } from './factory.ts';
import type { Plan } from './plan.ts';

/** Adds a factory that has been laid out, below all that is there. */
export function addFactory(
  scenario: Scenario,
  factory: Scenario,
  options?: ScenarioOptions,
): ReturnType<typeof addPart> {
  const places = [...scenario.nodes, ...(scenario.notes ?? [])].flatMap(({ position }) => position ?? []);
  const x = places.reduce((least, place) => Math.min(least, place.x), places[0]?.x ?? 0);
  const y = places.reduce((most, place) => Math.max(most, place.y + 2 * NODE_HEIGHT), places[0]?.y ?? 0);
  return addPart(scenario, factory, { x, y }, options);
}

/**
 * The new count of each node that needs another. Nodes with one recipe share its count, and keep at least 1.
 * A node that runs several recipes gets enough for all of them.
 */
export function newCounts({ processes }: Plan): Map<string, number> {
  const counts = new Map<ScenarioNode, number>();
  for (const { existing, count } of processes) {
    const parts = evenParts(Math.max(count, existing.length), existing.length);
    for (const [index, node] of existing.entries()) counts.set(node, (counts.get(node) ?? 0) + parts[index]);
  }
  return new Map(
    [...counts].flatMap(([{ id, settings }, count]) => (count === (settings?.count ?? 1) ? [] : [[id, count]])),
  );
}

export function setCounts(scenario: Scenario, plan: Plan, options?: ScenarioOptions): Edit {
  let edit: Edit = { ok: true, scenario, dropped: [] };
  for (const [id, count] of newCounts(plan))
    if (edit.ok) edit = setNodeSettings(edit.scenario, [id], { count }, options);
  return edit;
}
