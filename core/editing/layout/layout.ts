import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import type { Position, Scenario } from '../../model/scenario.ts';
import { moveNodes } from '../edits/nodes.ts';
import { arrange } from './arrange.ts';
import { Occupancy, ROW_PITCH } from './occupancy.ts';
import { keepInZones } from './zones.ts';

export { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';

/**
 * Gives the nodes that lack a position one, following the flow, below those that have one.
 * A node without a position is inside every zone, so each is kept inside its sources' zones and no result changes.
 * A node for which no such place exists stays without a position.
 */
export function placeMissing(scenario: Scenario, options?: ScenarioOptions): Scenario {
  const missing = scenario.nodes.filter(({ position }) => !position).map(({ id }) => id);
  if (missing.length === 0) return scenario;
  const fixed = scenario.nodes.flatMap(({ position }) => position ?? []);
  const occupancy = new Occupancy();
  for (const position of fixed) occupancy.occupy(position);
  const left = fixed.reduce((least, { x }) => Math.min(least, x), fixed[0]?.x ?? 0);
  const top = fixed.reduce((most, { y }) => Math.max(most, y + ROW_PITCH), fixed[0]?.y ?? 0);

  const wanted = new Map<string, Position>();
  for (const [id, { x, y }] of arrange(missing, scenario.links)) {
    wanted.set(id, { x: Math.round(left + x), y: Math.round(top + y) });
  }
  const { placed, unplaceable } = keepInZones(scenario, wanted, occupancy, registryOf(options));
  for (const [id, position] of wanted) {
    if (!placed.has(id) && !unplaceable.has(id)) placed.set(id, occupancy.takeNear(position));
  }
  return moveNodes(scenario, placed);
}
