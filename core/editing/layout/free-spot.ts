import { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';
import { BLOCK_SIZE, type Position, type ScenarioNode } from '../../model/scenario.ts';

/** A card and the room for its links. */
const STEP = { x: NODE_WIDTH + 2 * BLOCK_SIZE, y: NODE_HEIGHT + BLOCK_SIZE };

function snap(value: number): number {
  return Math.round(value / BLOCK_SIZE) * BLOCK_SIZE + 0;
}

/** The top left corner for a new card that is near `centre` and clear of the others. Factories grow to the right. */
export function freeSpot(nodes: readonly ScenarioNode[], centre: Position): Position {
  const origin = { x: snap(centre.x - NODE_WIDTH / 2), y: snap(centre.y - NODE_HEIGHT / 2) };
  const taken = new Set<string>();
  for (const { position = origin } of nodes) {
    const [column, row] = [(position.x - origin.x) / STEP.x, (position.y - origin.y) / STEP.y];
    for (const x of [Math.floor(column), Math.ceil(column)]) {
      for (const y of [Math.floor(row), Math.ceil(row)]) taken.add(`${x},${y}`);
    }
  }
  for (let ring = 0; ; ring++) {
    for (let away = 0; away <= ring; away++) {
      const around = [
        [ring - away, away],
        [ring - away, -away],
        [away - ring, away],
        [away - ring, -away],
      ];
      const cell = around.find(([x, y]) => !taken.has(`${x},${y}`));
      if (cell) return { x: origin.x + cell[0] * STEP.x, y: origin.y + cell[1] * STEP.y };
    }
  }
}
