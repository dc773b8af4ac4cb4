import { type Box, CARD_SIZE, grow } from '../../../../core/editing/scene/geometry.ts';
import type { Scene } from '../../../../core/editing/scene/scene.ts';
import type { Position } from '../../../../core/model/scenario.ts';

/** Cards come to rest on this grid, which makes it easy to line them up. */
export const GRID_STEP = 10;
/** Between cards side by side: enough for a link and its label. */
export const LINK_ROOM = 80;

export function onGrid({ x, y }: Position): Position {
  return { x: Math.round(x / GRID_STEP) * GRID_STEP + 0, y: Math.round(y / GRID_STEP) * GRID_STEP + 0 };
}

/** The corner of a card whose middle is at this point. */
export function cornerAround({ x, y }: Position): Position {
  return onGrid({ x: x - CARD_SIZE.width / 2, y: y - CARD_SIZE.height / 2 });
}

/** A line through the edges of two cards that are in line. */
export interface Guide {
  readonly axis: keyof Position;
  readonly from: Position;
  readonly to: Position;
}

/** A card this near the row or column of another joins it. */
const SNAP_REACH = 14;
/** Cards further off than this have no pull. */
const NEIGHBOURHOOD = 700;
const GUIDE_OVERHANG = 20;

/** Where a card let go at `corner` comes to rest: in line with a neighbour that is not `moving`, or else on the grid. */
export function snap(scene: Scene, corner: Position, moving?: ReadonlySet<string>): { at: Position; guides: Guide[] } {
  const others = scene.cardsIn(grow({ ...corner, ...CARD_SIZE }, NEIGHBOURHOOD)).filter(({ id }) => !moving?.has(id));
  const away = ({ x, y }: Position): number => Math.hypot(x - corner.x, y - corner.y);
  const leaderOn = (axis: keyof Position): Box | undefined =>
    others.filter((card) => Math.abs(card[axis] - corner[axis]) <= SNAP_REACH).sort((a, b) => away(a) - away(b))[0];
  const [column, row] = [leaderOn('x'), leaderOn('y')];
  const at = { x: (column ?? onGrid(corner)).x, y: (row ?? onGrid(corner)).y };
  const guideTo = (leader: Box | undefined, axis: keyof Position): Guide[] => {
    if (!leader) return [];
    const [along, size] = axis === 'x' ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const start = Math.min(at[along], leader[along]) - GUIDE_OVERHANG;
    const end = Math.max(at[along], leader[along]) + CARD_SIZE[size] + GUIDE_OVERHANG;
    return [{ axis, from: { ...at, [along]: start }, to: { ...at, [along]: end } }];
  };
  return { at, guides: [...guideTo(column, 'x'), ...guideTo(row, 'y')] };
}
