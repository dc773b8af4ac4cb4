import dagre from '@dagrejs/dagre';
import { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';
import type { Position } from '../../model/scenario.ts';
import { crossings, inSocketOrder } from './crossings.ts';
import { type Edge, islands, successors } from './graph.ts';
import { COLUMN_PITCH, ROW_PITCH } from './occupancy.ts';

type Places = Map<string, Position>;
type Successors = ReadonlyMap<string, readonly string[]>;

/** Dagre's time grows faster than the graph, so it gets small islands only, and only so many nodes in all. */
const DAGRE = { nodes: 100, edges: 200, columns: 8, nodesInAll: 600 };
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
  const most = Math.max(DAGRE.columns, Math.ceil(Math.sqrt(count)));
  const split = columns.flatMap((ids) =>
    Array.from({ length: Math.ceil(ids.length / most) }, (_, part) => ids.slice(part * most, (part + 1) * most)),
  );
  const perBand = split.length <= DAGRE.columns ? split.length : Math.max(ROW_LENGTH, Math.ceil(Math.sqrt(count)));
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

/** Dagre keys plain objects by name, so it is given indexes in place of users' ids. */
function byDagre(island: readonly string[], next: Successors, keepsOrder: boolean): Places {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', ranksep: COLUMN_PITCH - NODE_WIDTH, nodesep: ROW_PITCH - NODE_HEIGHT });
  const names = new Map(island.map((id, index) => [id, `n${index}`]));
  const nameOf = (id: string): string => names.get(id) as string;
  for (const id of island) graph.setNode(nameOf(id), { width: NODE_WIDTH, height: NODE_HEIGHT });
  for (const id of island) {
    for (const to of next.get(id) ?? []) {
      if (!graph.hasEdge(nameOf(to), nameOf(id))) graph.setEdge(nameOf(id), nameOf(to), {});
    }
  }
  dagre.layout(graph, { disableOptimalOrderHeuristic: keepsOrder });
  const centres = island.map((id): Position => graph.node(nameOf(id)));
  const [left, top] = [Math.min(...centres.map(({ x }) => x)), Math.min(...centres.map(({ y }) => y))];
  return new Map(centres.map(({ x, y }, index) => [island[index], { x: x - left, y: y - top }]));
}

/** Dagre knows nothing of sockets, so where its links cross, the sockets' own order is tried as well. */
function leastCrossed(island: readonly string[], next: Successors, edges: readonly Edge[]): Places {
  const members = new Set(island);
  const own = edges.filter(({ from, to }) => members.has(from) && members.has(to));
  const usual = byDagre(island, next, false);
  const crossed = crossings(usual, own);
  if (crossed === 0) return usual;
  const ordered = byDagre(inSocketOrder(island, own), next, true);
  return crossings(ordered, own) < crossed ? ordered : usual;
}

/** Positions from (0, 0) on, with flow from left to right, and the islands side by side in rows. */
export function arrange(ids: readonly string[], edges: readonly Edge[]): Places {
  const next = successors(ids, edges);
  const width = COLUMN_PITCH * Math.max(4, Math.ceil(Math.sqrt(ids.length)));
  const places: Places = new Map();
  let allowance = DAGRE.nodesInAll;
  let [left, top, bottom] = [0, 0, 0];
  for (const island of islands(ids, edges)) {
    const columns = columnsOf(island, next);
    const edgeCount = island.reduce((sum, id) => sum + (next.get(id)?.length ?? 0), 0);
    const isSmall = island.length <= Math.min(DAGRE.nodes, allowance) && edgeCount <= DAGRE.edges;
    const isCompact = columns.length <= DAGRE.columns && columns.every(({ length }) => length <= 2 * DAGRE.columns);
    const usesDagre = isSmall && isCompact && island.length > 2;
    if (usesDagre) allowance -= island.length;
    const own = usesDagre ? leastCrossed(island, next, edges) : inBands(columns, island.length);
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
