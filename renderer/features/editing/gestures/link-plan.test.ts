import { expect, test } from 'vitest';
import { node, sceneOf } from '../../../../core/editing/scene/testing/scene-of.ts';
import { linkEndAt, planLink } from './link-plan.ts';

const scene = sceneOf([
  node('chest', 'chest', 0, 0),
  node('furnace', 'furnace', 400, 0),
  node('cell', 'battery', 0, 300),
  node('coal', 'supply', 0, 600, { carries: 'item', resource: 'minecraft:coal' }),
  node('both', 'chest', 0, 900, { items: [{ item: 'minecraft:coal' }, { item: 'minecraft:raw_iron' }] }),
  node('grinder', 'machine', 400, 600, { recipe: 'tickworks:grind_iron_ore' }),
]);

function plan(id, side, medium, at, refusal = () => undefined) {
  const card = scene.cards.get(id);
  const socket = card.sockets.find((each) => each.side === side && each.port.medium === medium);
  return planLink(scene, linkEndAt(scene, { card, socket }), at, refusal);
}

test('a drop on a card takes its first port that fits, and names it when there is a choice', () => {
  const { link } = plan('chest', 'right', 'item', { x: 500, y: 90 });
  expect(link).toEqual({ from: 'chest', to: 'furnace', carries: 'item', port: 'input' });
});

test('a drop on a socket takes that socket', () => {
  expect(plan('chest', 'right', 'item', { x: 400, y: 84 }).link.port).toBe('fuel');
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

test('a drop on a card takes the port that suits what is sent, or all that do', () => {
  expect(plan('coal', 'right', 'item', { x: 500, y: 90 }).link.port).toBe('fuel');
  expect(plan('both', 'right', 'item', { x: 500, y: 90 }).link).toEqual({
    from: 'both',
    to: 'furnace',
    carries: 'item',
  });
});

test('a thing that a recipe does not take is refused by name', () => {
  expect(plan('coal', 'right', 'item', { x: 500, y: 650 }).reason).toMatch(/does not take Coal\.$/);
});
