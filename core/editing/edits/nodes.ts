import { patched, revised } from '../../base/plain-data.ts';
import { NODE } from '../../file/sections/nodes.ts';
import { LIMITS, TOO_MANY_NODES } from '../../file/text/limits.ts';
import { readField } from '../../file/values/read-field.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Position, Scenario, ScenarioNode } from '../../model/scenario.ts';
import { type EditWithId, readContextFor, refused, unlessEqual, withLists } from './edit.ts';

/** A given `id` is a wish: it gets a number if it is taken. */
export type NewNode = Omit<ScenarioNode, 'id'> & { readonly id?: string };

export function freeId(wish: string, taken: ReadonlySet<string>): string {
  const stem = wish.replace(/(.)-\d+$/, '$1');
  let id = wish;
  for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
  return id;
}

/** The id is the kind's, then `battery-2` and so on. */
export function addNode(scenario: Scenario, wanted: NewNode, options?: ScenarioOptions): EditWithId {
  if (scenario.nodes.length >= LIMITS.nodes) return refused(TOO_MANY_NODES);
  const reading = readContextFor(scenario, options);
  const read = reading.outcome(readField(NODE, { ...wanted, id: wanted.id ?? wanted.kind }, reading) as ScenarioNode);
  if (!read.ok) return read;
  const id = freeId(read.value.id, new Set(scenario.nodes.map(({ id }) => id)));
  return { ok: true, id, dropped: [], scenario: { ...scenario, nodes: [...scenario.nodes, { ...read.value, id }] } };
}

/** A position that no file could hold is passed over. */
export function moveNodes(scenario: Scenario, positions: ReadonlyMap<string, Position>): Scenario {
  const move = (node: ScenarioNode): ScenarioNode => {
    const to = positions.get(node.id);
    if (!to || !(Math.max(Math.abs(to.x), Math.abs(to.y)) <= Number.MAX_SAFE_INTEGER)) return node;
    return unlessEqual(node, { ...node, position: { ...node.position, x: to.x + 0, y: to.y + 0 } });
  };
  return withLists(scenario, { nodes: revised(scenario.nodes, move) });
}

/** Blank text removes the label. */
export function labelNode(scenario: Scenario, id: string, text: string): Scenario {
  const label = (node: ScenarioNode): ScenarioNode =>
    node.id === id ? unlessEqual(node, patched(node, { label: text.trim() || null })) : node;
  return withLists(scenario, { nodes: revised(scenario.nodes, label) });
}
