import { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';
import type { Position } from '../../model/scenario.ts';

/** From one card to the next, with room for a link's label between columns. */
export const COLUMN_PITCH = NODE_WIDTH + 120;
export const ROW_PITCH = NODE_HEIGHT + 40;

const TIGHT_PITCH = NODE_WIDTH + 40;
const SEARCH_RINGS = 12;
const STAGGER = 20;

/** The positions that a node may take, edges included. */
export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export const ANYWHERE: Bounds = { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };

function clamp({ x, y }: Position, box: Bounds): Position {
  return { x: Math.min(box.right, Math.max(box.left, x)), y: Math.min(box.bottom, Math.max(box.top, y)) };
}

/** Steps in columns and rows, nearest first. */
const STEPS = Array.from({ length: (2 * SEARCH_RINGS + 1) ** 2 }, (_, index) => ({
  x: (SEARCH_RINGS - (index % (2 * SEARCH_RINGS + 1))) * TIGHT_PITCH,
  y: (SEARCH_RINGS - Math.floor(index / (2 * SEARCH_RINGS + 1))) * ROW_PITCH,
})).sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));

/** Knows where cards lie, to find a clear place for another. */
export class Occupancy {
  /** Whether `takeNear` has ever had to put a card on another. */
  hasOverlaps = false;
  private readonly cells = new Map<string, Position[]>();
  private readonly crowded = new WeakMap<Bounds, number>();

  occupy(position: Position): void {
    const key = `${Math.floor(position.x / NODE_WIDTH)},${Math.floor(position.y / NODE_HEIGHT)}`;
    const cell = this.cells.get(key);
    if (cell) cell.push(position);
    else this.cells.set(key, [position]);
  }

  /** Occupies the nearest clear place in the box. Once there is none, cards overlap, staggered so that each shows. */
  takeNear(wanted: Position, box: Bounds = ANYWHERE): Position {
    const start = clamp(wanted, box);
    const place = (this.crowded.has(box) ? undefined : this.clearPlace(start, box)) ?? this.staggered(start, box);
    this.occupy(place);
    return place;
  }

  private clearPlace(start: Position, box: Bounds): Position | undefined {
    for (const step of STEPS) {
      const place = clamp({ x: start.x + step.x, y: start.y + step.y }, box);
      if (this.isClear(place)) return place;
    }
    return undefined;
  }

  private staggered(start: Position, box: Bounds): Position {
    this.hasOverlaps = true;
    if (box === ANYWHERE) return start;
    const count = (this.crowded.get(box) ?? 0) + 1;
    this.crowded.set(box, count);
    const along = (from: number, to: number): number => from + ((count * STAGGER) % (to - from + STAGGER));
    return clamp({ x: along(box.left, box.right), y: along(box.top, box.bottom) }, box);
  }

  private isClear({ x, y }: Position): boolean {
    const overlaps = (other: Position): boolean =>
      Math.abs(other.x - x) < NODE_WIDTH && Math.abs(other.y - y) < NODE_HEIGHT;
    const [column, row] = [Math.floor(x / NODE_WIDTH), Math.floor(y / NODE_HEIGHT)];
    for (const across of [0, -1, 1]) {
      for (const down of [0, -1, 1])
        if (this.cells.get(`${column + across},${row + down}`)?.some(overlaps)) return false;
    }
    return true;
  }
}
