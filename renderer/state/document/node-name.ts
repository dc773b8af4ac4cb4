import type { Scenario } from '../../../core/model/scenario.ts';
import { byId } from './by-id.ts';

/** What to call a node in a sentence or a list. Its id, unlike its kind's name, tells it from others without a label. */
export function nodeName(scenario: Scenario, id: string): string {
  return byId(scenario.nodes).get(id)?.label || id;
}
