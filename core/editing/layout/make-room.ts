import type { Registry } from '../../kinds/api/registry.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { NODE_HEIGHT } from '../../model/node-size.ts';
import type { Position, Scenario } from '../../model/scenario.ts';
import { changeGroups } from '../edits/groups.ts';
import { moveNodes } from '../edits/nodes.ts';
import { BoxGrid } from '../scene/box-grid.ts';
import type { Card } from '../scene/card.ts';
import type { Box } from '../scene/geometry.ts';
import { grow } from '../scene/geometry.ts';
import { lookOf } from '../scene/node-looks.ts';
import { Scene } from '../scene/scene.ts';

const ROW_GAP = 40;

/** Moving a node could then change what is powered. */
function hasZones(scene: Scene): boolean {
  return [...scene.cards.values()].some(({ look, folded }) =>
    [look, ...(folded?.members.map((member) => member.look) ?? [])].some(({ radius }) => radius !== undefined),
  );
}

function shifted(scenario: Scenario, scene: Scene, shifts: ReadonlyMap<Card | undefined, Position>): Scenario {
  const moved = scenario.nodes.flatMap(({ id, position }): [string, Position][] => {
    const by = shifts.get(scene.cardOf(id));
    return by && position ? [[id, { x: position.x + by.x, y: position.y + by.y }]] : [];
  });
  return moveNodes(scenario, new Map(moved));
}

/** Moves down each card that the rows of a taller one above it would cover. Cards that were put on each other stay so. */
export function clearTallCards(scenario: Scenario, registry: Registry): Scenario {
  const catalog = catalogOf(scenario);
  if (scenario.nodes.every((node) => lookOf(node, catalog, registry).rows.length === 0)) return scenario;
  const scene = new Scene({ scenario: { ...scenario, links: [] }, catalog, registry });
  if (hasZones(scene)) return scenario;
  const settled = new BoxGrid<Box & { readonly was: number }>();
  const shifts = new Map<Card, Position>();
  for (const card of [...scene.cards.values()].sort((a, b) => a.y - b.y)) {
    let { y } = card;
    const covering = (): Box[] =>
      settled.within({ ...grow(card, -1), y: y + 1 }).filter(({ was }) => was + NODE_HEIGHT <= card.y);
    for (let over = covering(); over.length > 0; over = covering())
      y = Math.max(...over.map((box) => box.y + box.height)) + ROW_GAP;
    settled.add({ ...card, y, was: card.y });
    if (y !== card.y) shifts.set(card, { x: 0, y: y - card.y });
  }
  return shifted(scenario, scene, shifts);
}

/** Opens a closed group. If its members would cover other cards, those on each side of it move apart. */
export function openGroup(scenario: Scenario, id: string, registry: Registry, inside?: string): Scenario {
  const opened = changeGroups(scenario, [id], { collapsed: false });
  const [before, after] = [scenario, opened].map(
    (each) => new Scene({ scenario: each, catalog: catalogOf(each), registry, inside }),
  );
  const closed = before.folded.find(({ folded }) => folded?.group.id === id);
  const frame = after.frames.find(({ group }) => group.id === id);
  if (!closed || !frame || hasZones(after) || after.cardsIn(frame).length === frame.cards.length) return opened;
  const shift = (card: Card, from: 'x' | 'y', size: 'width' | 'height'): number => {
    if (card[from] >= closed[from] + closed[size]) return frame[from] + frame[size] - closed[from] - closed[size];
    return card[from] + card[size] <= closed[from] ? frame[from] - closed[from] : 0;
  };
  const shifts = [...before.cards.values()]
    .filter((card) => card !== closed)
    .map((card): [Card, Position] => {
      const x = Math.round(shift(card, 'x', 'width'));
      return [card, { x, y: x === 0 ? Math.round(shift(card, 'y', 'height')) : 0 }];
    });
  return shifted(opened, before, new Map(shifts));
}

/** The box's corner, moved as little down as keeps it off every card. */
export function clearOf(scene: Scene, box: Box): Position {
  for (let { y } = box; ; ) {
    const under = scene.cardsIn(grow({ ...box, y }, ROW_GAP / 4));
    if (under.length === 0) return { x: box.x, y };
    y = under.reduce((lowest, card) => Math.max(lowest, card.y + card.height), y) + ROW_GAP;
  }
}
