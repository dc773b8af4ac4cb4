import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../file/testing/files.ts';
import { BLOCK_SIZE } from '../../model/scenario.ts';
import { addLink } from '../edits.ts';
import { NODE_HEIGHT, NODE_WIDTH, placeMissing } from './layout.ts';

const range = (length) => Array.from({ length }, (_, index) => index);
const positionsOf = (scenario) => placeMissing(scenario).nodes.map(({ position }) => position);
const apart = (a, b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

function junctions(count, pairs) {
  return scenarioOf({
    nodes: range(count).map((id) => ({ id, kind: 'junction' })),
    links: pairs.filter(([from, to]) => from !== to).map(([from, to]) => ({ from, to, carries: 'energy' })),
  });
}

const chain = (count) =>
  junctions(
    count,
    range(count - 1).map((id) => [id, id + 1]),
  );

function overlaps(positions) {
  const covers = (a, b) => Math.abs(a.x - b.x) < NODE_WIDTH && Math.abs(a.y - b.y) < NODE_HEIGHT;
  return positions.some((a, index) => positions.slice(0, index).some((b) => covers(a, b)));
}

describe('placing nodes that have no position', () => {
  it('follows the flow from left to right', () => {
    const [last, first, middle] = positionsOf(
      junctions(3, [
        [1, 2],
        [2, 0],
      ]),
    );
    expect(first.x).toBeLessThan(middle.x);
    expect(middle.x).toBeLessThan(last.x);
  });

  it('leaves placed nodes alone, and a placed scenario the same object', () => {
    const nodes = [
      { id: 'a', kind: 'tank', position: { x: 5, y: 5 } },
      { id: '__proto__', kind: 'tank' },
    ];
    const placed = placeMissing(scenarioOf({ nodes }));
    expect(placed.nodes.map(({ position }) => position)).toEqual([
      { x: 5, y: 5 },
      { x: 5, y: 165 },
    ]);
    expect(placeMissing(placed)).toBe(placed);
  });

  it.each([30, 10_000])('wraps a chain of %i', (count) => {
    const positions = positionsOf(chain(count));
    const [width, height] = ['x', 'y'].map((axis) => Math.max(...positions.map((position) => position[axis])));
    expect(width / height).toBeLessThan(2);
    expect(new Set(positions.map(({ x, y }) => `${x},${y}`)).size).toBe(count);
  });

  it('never overlaps cards in a graph without zones, loops included', () => {
    const pairs = fc.array(fc.tuple(fc.nat(24), fc.nat(24)), { maxLength: 50, size: 'max' });
    fc.assert(
      fc.property(pairs, (links) => !overlaps(positionsOf(junctions(25, links)))),
      { seed: 1, numRuns: 60 },
    );
  });

  it('spreads modules out inside a zone that has room', () => {
    const nodes = [
      { id: 's', kind: 'source', settings: { radius: 8 } },
      ...range(8).map((id) => ({ id, kind: 'module' })),
    ];
    const links = range(8).map((id) => ({ from: id === 0 ? 's' : id - 1, to: id, carries: 'power' }));
    const positions = positionsOf(scenarioOf({ nodes, links }));
    expect(overlaps(positions)).toBe(false);
    for (const position of positions) expect(apart(position, positions[0])).toBeLessThanOrEqual(8 * BLOCK_SIZE);
  });

  it('never puts a node outside a zone that it was in', () => {
    const coordinate = fc.integer({ min: -6000, max: 6000 }).map((tenths) => tenths / 10);
    const position = fc.option(fc.record({ x: coordinate, y: coordinate }), { freq: 2, nil: undefined });
    const graphs = fc.record({
      positions: fc.array(position, { minLength: 9, maxLength: 9 }),
      radii: fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }),
      pairs: fc.array(fc.tuple(fc.nat(8), fc.nat(8)), { maxLength: 12 }),
    });
    const property = fc.property(graphs, ({ positions, radii, pairs }) => {
      const kindOf = (id) => (id < 3 ? { kind: 'source', settings: { radius: radii[id] } } : { kind: 'module' });
      const nodes = positions.map((position, id) => ({ id, position, ...kindOf(id) }));
      let scenario = scenarioOf({ nodes, events: [{ tick: 9, node: 0, set: { radius: radii[3] } }] });
      for (const [from, to] of pairs) scenario = addLink(scenario, { from, to, carries: 'power' }).scenario ?? scenario;
      const placed = positionsOf(scenario);
      for (const source of range(3)) {
        const reach = BLOCK_SIZE * (source === 0 ? Math.min(radii[0], radii[3]) : radii[source]);
        const reached = new Set([source]);
        for (const id of reached) {
          for (const { from, to } of scenario.links) {
            const ends = [Number(from), Number(to)];
            if (ends.includes(id)) for (const end of ends) if (end >= 3) reached.add(end);
          }
          const isNew = !(positions[id] && positions[source]) && placed[id] && placed[source];
          if (isNew) expect(apart(placed[id], placed[source])).toBeLessThanOrEqual(reach);
        }
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
