import { type LinkEnds, splitLink } from '../../../../core/editing/edits/rewire.ts';
import { type Edit, moveNodes, type NewNode } from '../../../../core/editing/edits.ts';
import { CARD_SIZE, centreOf, contains } from '../../../../core/editing/scene/geometry.ts';
import { pointAlong } from '../../../../core/editing/scene/route.ts';
import type { Wire } from '../../../../core/editing/scene/wire.ts';
import type { Position, Scenario, ScenarioNode } from '../../../../core/model/scenario.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { keepingFixedEnd, planToNode, variantsFor } from './joining.ts';
import { GRID_STEP, LINK_ROOM } from './snapping.ts';

/** How a node would take its place in a link. */
export interface Insertion {
  readonly wire: Wire;
  /** As it has to be set to fit. */
  readonly node: NewNode;
  readonly halves: readonly [LinkEnds, LinkEnds];
}

function halvesOf(scenario: Scenario, wire: Wire, node: ScenarioNode): Insertion['halves'] | undefined {
  const [first, second] = [
    { card: wire.from, socket: wire.fromSocket },
    { card: wire.to, socket: wire.toSocket },
  ].map(({ card, socket }) => {
    if (!socket || card.folded) return undefined;
    const loose = { card, socket, things: wire.cargo, replaces: wire.link };
    const plan = planToNode(scenario, loose, node);
    return plan.outcome === 'link' ? keepingFixedEnd(loose, plan.link) : undefined;
  });
  return first && second && [first, second];
}

/** The links that pass under a card at `corner`, nearest to its middle first. */
function wiresUnder(corner: Position): Wire[] {
  const { scene, detail } = useCanvas.getState();
  const box = { ...corner, ...CARD_SIZE };
  const middle = centreOf(box);
  const awayOf = (wire: Wire): number => {
    const route = scene.routeOf(wire);
    const step = Math.max(GRID_STEP, route.length / 500);
    let least = Infinity;
    for (let along = 0; along <= route.length; along += step) {
      const point = pointAlong(route, along);
      const away = Math.hypot(point.x - middle.x, point.y - middle.y);
      if (contains(box, point) && away <= box.height / 2) least = Math.min(least, away);
    }
    return least;
  };
  const measured = (detail.far ? [] : detail.wires).map((wire) => ({ wire, away: awayOf(wire) }));
  return measured
    .filter(({ away }) => away < Infinity)
    .sort((a, b) => a.away - b.away)
    .map(({ wire }) => wire);
}

/** The link that a node at `corner` would go into. Only one that `isNew` may have its settings adapted. */
export function insertionAt(
  scenario: Scenario,
  node: ScenarioNode,
  corner: Position,
  isNew: boolean,
): Insertion | undefined {
  for (const wire of wiresUnder(corner)) {
    for (const variant of isNew ? variantsFor(node, wire.link.carries) : [node]) {
      const halves = halvesOf(scenario, wire, { ...variant, id: node.id });
      if (halves) return { wire, node: variant, halves };
    }
  }
  return undefined;
}

/** In a row, the node lines up with the sender, and all from the receiver on moves right if the gap is too small. */
function makeRoom(scenario: Scenario, id: string, corner: Position, { from, to }: Wire): Scenario {
  const pitch = CARD_SIZE.width + LINK_ROOM;
  const isInRow = from.x + from.width <= to.x && Math.abs(corner.y - from.y) < CARD_SIZE.height;
  // Where there are zones, moving other nodes could change what is powered.
  const hasZones = [...useCanvas.getState().scene.cards.values()].some(({ look }) => look.radius);
  if (!isInRow || hasZones) return moveNodes(scenario, new Map([[id, corner]]));
  const x = Math.max(from.x + pitch, Math.min(corner.x, to.x - pitch));
  const shift = Math.max(0, x + pitch - to.x);
  const moved = new Map<string, Position>();
  for (const { id, position } of scenario.nodes) {
    if (position && position.x >= to.x) moved.set(id, { x: position.x + shift, y: position.y });
  }
  return moveNodes(scenario, moved.set(id, { x, y: from.y }));
}

/** Puts the scenario's node `id` into the link, at about `corner`. */
export function insertNode(scenario: Scenario, id: string, corner: Position, { wire, halves }: Insertion): Edit {
  return splitLink(
    makeRoom(scenario, id, corner, wire),
    wire.id,
    { ...halves[0], to: id },
    { ...halves[1], from: id },
    registryOptions,
  );
}
