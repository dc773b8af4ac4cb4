import type { ElkExtendedEdge, ElkNode, ElkPort } from 'elkjs/lib/elk-api.js';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { FRAME_MARGIN } from '../scene/backdrop.ts';
import type { Card, Socket } from '../scene/card.ts';
import type { Side } from '../scene/geometry.ts';
import { SOCKET_SIZE } from '../scene/geometry.ts';
import { labelWidth } from '../scene/labels.ts';
import type { Scene } from '../scene/scene.ts';
import type { Wire } from '../scene/wire.ts';

/** The least straight run into a card. With the gap between layers it makes the usual column pitch. */
const LEAST_STUB = 80;
/** Between a label and the bend before it. */
const STUB_SLACK = 28;
/** Links times tries at ordering them. ELK's time grows with both. */
const ORDERING_BUDGET = 3000;

const SPACING = {
  'elk.spacing.nodeNode': '40',
  'elk.spacing.edgeNode': '26',
  'elk.spacing.edgeEdge': '16',
  'elk.layered.spacing.nodeNodeBetweenLayers': '40',
  'elk.layered.spacing.edgeNodeBetweenLayers': '16',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '16',
};

function optionsFor(links: number, hasGroups: boolean): Record<string, string> {
  return {
    ...SPACING,
    'elk.algorithm': 'layered',
    'elk.direction': 'RIGHT',
    'elk.edgeRouting': 'ORTHOGONAL',
    'elk.hierarchyHandling': hasGroups ? 'INCLUDE_CHILDREN' : 'SEPARATE_CHILDREN',
    'elk.json.shapeCoords': 'ROOT',
    'elk.json.edgeCoords': 'ROOT',
    'elk.spacing.componentComponent': '60',
    'elk.layered.crossingMinimization.greedySwitch.activationThreshold': '0',
    'elk.layered.thoroughness': String(Math.max(2, Math.min(25, Math.round(ORDERING_BUDGET / links)))),
    'elk.layered.nodePlacement.strategy': links < 200 ? 'NETWORK_SIMPLEX' : 'BRANDES_KOEPF',
  };
}

/** Room beside a card for its links' labels: before each input, and after an output whose link shares its last stretch. */
function stubsOf(card: Card, wires: readonly Wire[], catalog: Catalog): { left: number; right: number } {
  const room = (wire: Wire): number => (wire.link.carries === 'power' ? 0 : labelWidth(wire, catalog) + STUB_SLACK);
  const incoming = wires.filter(({ to }) => to === card);
  const sharesEnd = (wire: Wire): boolean =>
    wires.some((other) => other !== wire && other.to === wire.to && other.toSocket === wire.toSocket);
  return {
    left: Math.max(LEAST_STUB, ...incoming.map(room)),
    right: Math.max(0, ...wires.filter((wire) => wire.from === card && sharesEnd(wire)).map(room)),
  };
}

/** A power link may be drawn from any side. The layout takes it from right to left like the others. */
export function heightAt(card: Card, socket: Socket | undefined, side: Side): number {
  return (
    card.sockets.find((each) => each === socket && each.side === side)?.y ??
    card.sockets.find((each) => each.port === socket?.port && each.side === side)?.y ??
    card.height / 2
  );
}

export interface ElkGraph {
  readonly root: ElkNode;
  /** For each card, its node, and the room in that node before the card begins. */
  readonly shapes: ReadonlyMap<Card, { readonly node: ElkNode; readonly left: number }>;
  /** The wire at each index is the edge `e` and that index. */
  readonly wires: readonly Wire[];
}

/** A scene as a graph for ELK, with a port for each socket. Utilities are left out. */
export function elkGraphOf(scene: Scene): ElkGraph {
  const wires = [...scene.wires.values()].filter((wire) => !scene.utilities.has(wire));
  const drawn = new Set(wires);
  // ELK keys plain objects by id, so it is given numbers in place of users' ids.
  const shapes = new Map(
    [...scene.cards.values()].map((card, index) => {
      const near = scene.wiresAt(card).flatMap((wire) => (wire.from === card ? scene.wiresAt(wire.to) : wire));
      const { left, right } = stubsOf(
        card,
        [...new Set(near)].filter((wire) => drawn.has(wire)),
        scene.catalog,
      );
      const layoutOptions = { 'elk.portConstraints': 'FIXED_POS', 'elk.alignment': right > 0 ? 'LEFT' : 'RIGHT' };
      const node = {
        id: `n${index}`,
        width: left + card.width + right,
        height: card.height,
        layoutOptions,
        ports: [] as ElkPort[],
      };
      return [card, { node, left }];
    }),
  );
  const portOn = (card: Card, side: Side, y: number): string => {
    const { node } = shapes.get(card) as { node: ElkNode & { ports: ElkPort[] } };
    const id = portId(node, side, y);
    const layoutOptions = { 'elk.port.side': side === 'left' ? 'WEST' : 'EAST' };
    if (!node.ports.some((port) => port.id === id))
      node.ports.push({ id, x: side === 'left' ? 0 : node.width, y, width: 0, height: 0, layoutOptions });
    return id;
  };
  const edges = wires.map(
    ({ from, fromSocket, to, toSocket }, index): ElkExtendedEdge => ({
      id: `e${index}`,
      sources: [portOn(from, 'right', heightAt(from, fromSocket, 'right'))],
      targets: [portOn(to, 'left', heightAt(to, toSocket, 'left'))],
    }),
  );
  // A cart carries the flow on from each of its stations to the next.
  for (const { look } of scene.carts) {
    const stops = [...new Set(look.stations?.flatMap((id) => scene.cardOf(id) ?? []))];
    stops.slice(1).forEach((to, index) => {
      edges.push({
        id: `r${edges.length}`,
        sources: [portOn(stops[index], 'right', SOCKET_SIZE)],
        targets: [portOn(to, 'left', SOCKET_SIZE)],
      });
    });
  }

  const root = {
    id: 'root',
    layoutOptions: optionsFor(edges.length, scene.frames.length > 0),
    children: [] as ElkNode[],
    edges,
  };
  const holders = new Map<Card, ElkNode[]>();
  const { side, above, below } = FRAME_MARGIN;
  const layoutOptions = {
    ...SPACING,
    'elk.padding': `[top=${above + 14},left=${side},bottom=${below + 8},right=${side}]`,
  };
  scene.frames.forEach(({ cards }, index) => {
    const frame = { id: `g${index}`, layoutOptions, children: [] };
    (holders.get(cards[0]) ?? root.children).push(frame);
    for (const card of cards) holders.set(card, frame.children);
  });
  for (const [card, { node }] of shapes) (holders.get(card) ?? root.children).push(node);

  return { root, shapes, wires };
}

export function portId({ id }: ElkNode, side: Side, y: number): string {
  return `${id} ${side} ${y}`;
}
