import type { Scenario } from '../../../core/model/scenario.ts';
import { byId } from './by-id.ts';

/** What to call a node in a sentence or a list. Its id, unlike its kind's name, tells it from others without a label. */
export function nodeName(scenario: Scenario, id: string): string {
  return byId(scenario.nodes).get(id)?.label || id;
}

/** What to call the node or link that a marker or an event is about. */
export function partName(scenario: Scenario, { node, link = '' }: { node?: string; link?: string }): string {
  if (node !== undefined) return nodeName(scenario, node);
  const ends = byId(scenario.links).get(link);
  return ends ? `${nodeName(scenario, ends.from)} → ${nodeName(scenario, ends.to)}` : link;
}
