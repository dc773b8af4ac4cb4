import { expect, test } from 'vitest';
import { mixedFactory } from '../../../bench/factories.ts';
import { detailOf } from '../../../renderer/canvas/detail.ts';
import { centreOf, contains, grow, zoneAround } from './geometry.ts';
import { pointAlong } from './route.ts';
import { link, node, sceneOf } from './testing/scene-of.ts';

function tracesOf(scene) {
  return [...scene.wires.values()].map((wire) => {
    const route = scene.routeOf(wire);
    return Array.from({ length: 99 }, (_, step) => pointAlong(route, (route.length * (step + 1)) / 100));
  });
}

function sharedPoints(a, b) {
  return a.filter((p) => b.some((q) => Math.hypot(p.x - q.x, p.y - q.y) < 4)).length;
}

function crossesCard(scene, trace) {
  return trace.some((point) => [...scene.cards.values()].some((card) => contains(grow(card, -1), point)));
}

test('a link along a row of cards is straight, whatever other ports they have', () => {
  const scene = sceneOf([node('a', 'generator', 0, 0), node('b', 'pump', 320, 0, { energyCost: 1 })], [link('a', 'b')]);
  expect(new Set(tracesOf(scene)[0].map(({ y }) => Math.round(y)))).toEqual(new Set([40]));
});

test.each([
  ['beside', 320, 0],
  ['below', 0, 200],
  ['behind and above', -320, -200],
])('a two-way pair with a card %s goes round the cards and keeps apart', (_, x, y) => {
  const scene = sceneOf([node('a', 'junction', 0, 0), node('b', 'battery', x, y)], [link('a', 'b'), link('b', 'a')]);
  const [there, back] = tracesOf(scene);
  expect(crossesCard(scene, [...there, ...back])).toBe(false);
  expect(sharedPoints(there, back)).toBeLessThan(12);
});

test('parallel links between the same sockets part in the middle', () => {
  const links = ['1', '2', '3'].map((id) => link('a', 'b', 'energy', id));
  const scene = sceneOf([node('a', 'supply', 0, 0), node('b', 'sink', 340, 0)], links);
  expect(tracesOf(scene).map((trace) => Math.round(trace[49].y))).toEqual([40, 67, 13]);
});

test('a link that skips a card goes round it', () => {
  const nodes = [node('a', 'supply', 0, 0), node('b', 'battery', 300, 0), node('c', 'sink', 600, 0)];
  const scene = sceneOf(nodes, [link('a', 'c')]);
  expect(crossesCard(scene, tracesOf(scene)[0])).toBe(false);
});

test.each([
  [300, 50, 'right', 'left'],
  [-300, 50, 'left', 'right'],
  [40, 200, 'bottom', 'top'],
  [40, -200, 'top', 'bottom'],
])('power to a card at %i, %i leaves by the %s and enters by the %s', (x, y, leaves, enters) => {
  const [wire] = sceneOf(
    [node('a', 'source', 0, 0), node('b', 'module', x, y)],
    [link('a', 'b', 'power')],
  ).wires.values();
  expect([wire.fromSocket.side, wire.toSocket.side]).toEqual([leaves, enters]);
});

test('a zone holds the centres of exactly the cards whose positions are within the radius', () => {
  const { cards } = sceneOf([
    node('s', 'source', 0, 0),
    node('in', 'module', 400, -400),
    node('out', 'module', 401, 0),
  ]);
  const zone = zoneAround(cards.get('s'), 10);
  expect(['in', 'out'].map((id) => contains(zone, centreOf(cards.get(id))))).toEqual([true, false]);
});

test('a move keeps the cards and wires that it leaves alone', () => {
  const nodes = ['a', 'b', 'c'].map((id, index) => node(id, 'battery', index * 300, 0));
  const links = [link('a', 'b'), link('b', 'c')];
  const before = sceneOf(nodes, links);
  const after = sceneOf(nodes, links, before, { ids: new Set(['c']), by: { x: 0, y: 50 } });
  expect(after.cards.get('a')).toBe(before.cards.get('a'));
  expect(after.wires.get('a->b')).toBe(before.wires.get('a->b'));
  expect(after.wires.get('b->c').end).toEqual({ x: 600, y: 90, side: 'left' });
});

test('of a large scene only what is near the view is in detail, and a crowded view is far', () => {
  const scene = sceneOf(
    Array.from({ length: 900 }, (_, i) => node(`n${i}`, 'battery', (i % 30) * 300, Math.floor(i / 30) * 200)),
  );
  const near = detailOf(scene, { x: 0, y: 0, width: 800, height: 600 }, 1, false);
  expect([near.far, near.cards.length]).toEqual([false, 12]);
  expect(detailOf(scene, { x: 0, y: 0, width: 5000, height: 3000 }, 0.3, false).far).toBe(true);
  expect(
    scene
      .cardsIn({ x: 490, y: 510, width: 120, height: 100 })
      .map(({ id }) => id)
      .sort(),
  ).toEqual(['n61', 'n62', 'n91', 'n92']);
});

test('no card covers a label where links pass between close rows', () => {
  const { nodes, links } = mixedFactory(20);
  const scene = sceneOf(nodes, links);
  const covered = [...scene.wires.values()].filter((wire) => {
    const { x, y } = scene.routeOf(wire).label;
    return wire.link.carries === 'energy' && scene.cardsIn({ x: x - 20, y: y - 21, width: 40, height: 15 }).length > 0;
  });
  expect(covered.map(({ id }) => id)).toEqual([]);
});
