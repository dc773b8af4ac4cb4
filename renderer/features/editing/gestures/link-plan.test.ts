import { expect, test } from 'vitest';
import { node, sceneOf } from '../../../../core/editing/scene/testing/scene-of.ts';
import { planLink } from './link-plan.ts';

const scene = sceneOf([
  node('chest', 'chest', 0, 0),
  node('furnace', 'furnace', 400, 0),
  node('cell', 'battery', 0, 300),
]);

function plan(id, side, medium, at, refusal = () => undefined) {
  const card = scene.cards.get(id);
  const socket = card.sockets.find((each) => each.side === side && each.port.medium === medium);
  return planLink(scene, { card, socket }, at, refusal);
}

test('a drop on a card takes its first port that fits, and names it when there is a choice', () => {
  const { link } = plan('chest', 'right', 'item', { x: 500, y: 90 });
  expect(link).toEqual({ from: 'chest', to: 'furnace', carries: 'item', port: 'input' });
});

test('a drop on a socket takes that socket', () => {
  expect(plan('chest', 'right', 'item', { x: 400, y: 100 }).link.port).toBe('fuel');
});

test('a link drawn from an input runs towards it', () => {
  expect(plan('chest', 'left', 'item', { x: 500, y: 90 }).link).toEqual({
    from: 'furnace',
    to: 'chest',
    carries: 'item',
  });
});

test('a card with no such port, or a link that the model refuses, gives the reason', () => {
  expect(plan('chest', 'right', 'item', { x: 100, y: 360 }).reason).toBe('Battery does not take items.');
  expect(plan('chest', 'right', 'item', { x: 500, y: 90 }, () => 'No.')).toEqual({ outcome: 'refused', reason: 'No.' });
});

test('letting go on empty canvas, or where the link began, does nothing', () => {
  expect(plan('chest', 'right', 'item', { x: 300, y: 200 }).outcome).toBe('nothing');
  expect(plan('chest', 'right', 'item', { x: 198, y: 104 }).outcome).toBe('nothing');
});
