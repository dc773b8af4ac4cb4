import type { Position } from '../../model/scenario.ts';
import { arrange } from './arrange.ts';
import type { Edge } from './graph.ts';

export type Positions = ReadonlyMap<string, Position>;

/** Room on each side of a block, for a group's frame and its title. */
const MARGIN = { x: 20, y: 20 };

export function extentOf(positions: Iterable<Position>, axis: 'x' | 'y'): { least: number; size: number } {
  let [least, most] = [Infinity, -Infinity];
  for (const position of positions) [least, most] = [Math.min(least, position[axis]), Math.max(most, position[axis])];
  return least > most ? { least: 0, size: 0 } : { least: Math.floor(least), size: Math.ceil(most) - Math.floor(least) };
}

/** Where each column or row goes once those that hold a block are widened for it. */
function widened(places: Positions, blocks: ReadonlyMap<string, Positions>, axis: 'x' | 'y'): Map<number, number> {
  const extra = new Map<number, number>();
  for (const [id, block] of blocks) {
    const line = (places.get(id) as Position)[axis];
    extra.set(line, Math.max(extra.get(line) ?? 0, extentOf(block.values(), axis).size));
  }
  const moved = new Map<number, number>();
  let shift = 0;
  for (const line of [...new Set([...places.values()].map((place) => place[axis]))].sort((a, b) => a - b)) {
    const margin = extra.has(line) ? MARGIN[axis] : 0;
    moved.set(line, line + shift + margin);
    shift += (extra.get(line) ?? 0) + 2 * margin;
  }
  return moved;
}

/** Like `arrange`, but the nodes of each block move as one, and nothing else comes between them. */
export function arrangeWithBlocks(
  ids: readonly string[],
  edges: readonly Edge[],
  blocks: readonly Positions[],
): Positions {
  const leaderOf = new Map<string, string>();
  const blockOf = new Map<string, Positions>();
  for (const block of blocks) {
    const [leader] = block.keys();
    for (const id of block.keys()) leaderOf.set(id, leader);
    if (block.size > 0) blockOf.set(leader, block);
  }
  const lead = (id: string): string => leaderOf.get(id) ?? id;
  const between = edges
    .map(({ from, to }) => ({ from: lead(from), to: lead(to) }))
    .filter(({ from, to }) => from !== to);
  const coarse = arrange([...new Set(ids.map(lead))], between);
  const [columns, rows] = [widened(coarse, blockOf, 'x'), widened(coarse, blockOf, 'y')];
  const places = new Map<string, Position>();
  for (const [leader, place] of coarse) {
    const block = blockOf.get(leader) ?? new Map([[leader, { x: 0, y: 0 }]]);
    const left = (columns.get(place.x) as number) - extentOf(block.values(), 'x').least;
    const top = (rows.get(place.y) as number) - extentOf(block.values(), 'y').least;
    for (const [id, { x, y }] of block) places.set(id, { x: left + x, y: top + y });
  }
  return places;
}
