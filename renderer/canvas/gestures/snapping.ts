import type { Position } from '../../../core/scenario/scenario.ts';
import { type Box, CARD_SIZE, grow } from '../scene/geometry.ts';
import type { Scene } from '../scene/scene.ts';

/** Cards come to rest on this grid, which makes it easy to line them up. */
export const GRID_STEP = 10;
/** Between cards side by side: enough for a link and its label. */
export const LINK_ROOM = 80;
/** Between cards one above the other. */
export const ROW_GAP = 40;

export function onGrid({ x, y }: Position): Position {
  return { x: Math.round(x / GRID_STEP) * GRID_STEP + 0, y: Math.round(y / GRID_STEP) * GRID_STEP + 0 };
}

/** The corner of a card whose middle is at this point. */
export function cornerAround({ x, y }: Position): Position {
  return onGrid({ x: x - CARD_SIZE.width / 2, y: y - CARD_SIZE.height / 2 });
}

/** The box's corner, moved as little down as keeps it off every card. */
export function clearOf(scene: Scene, box: Box): Position {
  for (let { y } = box; ; ) {
    const under = scene.cardsIn(grow({ ...box, y }, GRID_STEP));
    if (under.length === 0) return { x: box.x, y };
    y = under.reduce((lowest, card) => Math.max(lowest, card.y + card.height), y) + ROW_GAP;
  }
}
