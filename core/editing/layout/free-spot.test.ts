import { expect, test } from 'vitest';
import { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';
import { freeSpot } from './free-spot.ts';

test('nodes added one after another never overlap', () => {
  const nodes = [{ id: 'off the grid', kind: 'battery', position: { x: 13, y: -77 } }];
  for (let count = 0; count < 40; count++) {
    const { x, y } = freeSpot(nodes, { x: count * 7, y: 0 });
    const covered = nodes.filter(
      ({ position }) => Math.abs(position.x - x) < NODE_WIDTH && Math.abs(position.y - y) < NODE_HEIGHT,
    );
    expect(covered).toEqual([]);
    nodes.push({ id: `${count}`, kind: 'battery', position: { x, y } });
  }
});
