import type { Position } from '../../model/scenario.ts';
import { type Edge, islands, successors } from './graph.ts';
import { COLUMN_PITCH, ROW_PITCH } from './occupancy.ts';

type Places = Map<string, Position>;
type Successors = ReadonlyMap<string, readonly string[]>;

/** A column of more cards than this is split, and a run of more columns wraps. */
const MOST = { rows: 8, columns: 24 };
const ROW_LENGTH = 6;

/** Each node one column past its senders. A loop is entered at a node that is already reached. Linear time. */
function columnsOf(island: readonly string[], next: Successors): string[][] {
  const waiting = new Map(island.map((id) => [id, 0]));
  for (const id of island) for (const to of next.get(id) ?? []) waiting.set(to, (waiting.get(to) ?? 0) + 1);
  const reached = new Map<string, number>();
  const fallbacks = [...island].reverse();
  const queue = island.filter((id) => waiting.get(id) === 0);
  const columns: string[][] = [];
  for (let index = 0; waiting.size > 0; index++) {
    if (index === queue.length) queue.push(fallbacks.pop() as string);
    const id = queue[index];
    if (!waiting.delete(id)) continue;
    const column = reached.get(id) ?? 0;
    columns[column] ??= [];
    columns[column].push(id);
    for (const to of next.get(id) ?? []) {
      const senders = waiting.get(to);
      if (senders === undefined) continue;
      reached.set(to, Math.max(reached.get(to) ?? 0, column + 1));
      waiting.set(to, senders - 1);
      (senders === 1 ? queue : fallbacks).push(to);
    }
  }
  return columns;
}

/** Tall columns are split, and a long run of columns wraps like lines of text. */
function inBands(columns: readonly string[][], count: number): Places {
  const most = Math.max(MOST.rows, Math.ceil(Math.sqrt(count)));
  const split = columns.flatMap((ids) =>
    Array.from({ length: Math.ceil(ids.length / most) }, (_, part) => ids.slice(part * most, (part + 1) * most)),
  );
  const perBand = split.length <= MOST.columns ? split.length : Math.max(ROW_LENGTH, Math.ceil(Math.sqrt(count)));
  const places: Places = new Map();
  let [top, bottom] = [0, -ROW_PITCH / 2];
  split.forEach((ids, index) => {
    if (index % perBand === 0) top = bottom + ROW_PITCH / 2;
    for (const [row, id] of ids.entries()) {
      places.set(id, { x: (index % perBand) * COLUMN_PITCH, y: top + row * ROW_PITCH });
    }
    bottom = Math.max(bottom, top + ids.length * ROW_PITCH);
  });
  return places;
}

/** A quick layout in plain columns. Positions from (0, 0) on, with flow from left to right, and the islands side by side in rows. */
export function arrange(ids: readonly string[], edges: readonly Edge[]): Places {
  const next = successors(ids, edges);
  const width = COLUMN_PITCH * Math.max(4, Math.ceil(Math.sqrt(ids.length)));
  const places: Places = new Map();

  let [left, top, bottom] = [0, 0, 0];
  for (const island of islands(ids, edges)) {
    const own = inBands(columnsOf(island, next), island.length);
    const ownWidth = [...own.values()].reduce((most, { x }) => Math.max(most, x), 0) + COLUMN_PITCH;
    if (left > 0 && left + ownWidth > width) [left, top] = [0, bottom];
    for (const [id, { x, y }] of own) {
      places.set(id, { x: left + x, y: top + y });
      bottom = Math.max(bottom, top + y + ROW_PITCH);
    }
    left += ownWidth;
  }
  return places;
}
