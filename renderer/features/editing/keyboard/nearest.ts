import { type Box, centreOf } from '../../../../core/editing/scene/geometry.ts';
import type { Position } from '../../../../core/model/scenario.ts';

/** How much more a step aside counts than a step ahead, so that a row or a column is kept to. */
const SIDEWAYS_COST = 3;

/** The box whose centre is nearest to a point. With a `heading`, a unit vector, only those that lie ahead count. */
export function nearest<Found extends Box>(
  boxes: Iterable<Found>,
  from: Position,
  heading?: Position,
): Found | undefined {
  let best: Found | undefined;
  let least = Infinity;
  for (const box of boxes) {
    const centre = centreOf(box);
    const [x, y] = [centre.x - from.x, centre.y - from.y];
    const ahead = heading ? x * heading.x + y * heading.y : Math.hypot(x, y);
    const cost = heading ? ahead + SIDEWAYS_COST * Math.abs(x * heading.y - y * heading.x) : ahead;
    if (cost < least && (!heading || ahead > 0)) [best, least] = [box, cost];
  }
  return best;
}
