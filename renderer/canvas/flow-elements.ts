import { type Edge, type Node, type NodeHandle, Position } from '@xyflow/react';
import { useMemo } from 'react';
import type { Card, Socket } from '../../core/editing/scene/card.ts';
import { type Side, SOCKET_SIZE } from '../../core/editing/scene/geometry.ts';
import type { LabelPlace } from '../../core/editing/scene/labels.ts';
import { labelsOf } from '../../core/editing/scene/labels.ts';
import type { Route } from '../../core/editing/scene/route.ts';
import type { Scene } from '../../core/editing/scene/scene.ts';
import type { Wire } from '../../core/editing/scene/wire.ts';
import type { Selection } from '../state/selection-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { useCanvas } from './canvas-store.ts';

/** `card` and `folded` are drawn in full; `ghost` is a bare grip on what the far canvas draws; `end` only holds a link's far end. */
type NodeRole = 'card' | 'folded' | 'ghost' | 'end';

/** `linked` holds the ids of the sockets in use, one a line. */
export type CardNode = Node<{ card: Card; linked: string }, NodeRole>;
export type WireEdge = Edge<{ wire: Wire; route: Route; label?: LabelPlace }, 'wire'>;

export const HANDLE_POSITIONS: Record<Side, Position> = {
  left: Position.Left,
  right: Position.Right,
  top: Position.Top,
  bottom: Position.Bottom,
};

export function handleType({ port }: Socket): NodeHandle['type'] {
  return port.direction === 'in' ? 'target' : 'source';
}

const nodeOfCard = new WeakMap<Card, CardNode>();
const edgeOfWire = new WeakMap<Wire, WireEdge>();

function toNode(card: Card, type: NodeRole, selected: boolean, linked = ''): CardNode {
  const old = nodeOfCard.get(card);
  if (old?.type === type && old.selected === selected && old.data.linked === linked) return old;
  const { id, x, y, width, height } = card;
  const handles = card.sockets.map((socket) => ({
    id: socket.id,
    type: handleType(socket),
    position: HANDLE_POSITIONS[socket.side],
    x: socket.x - SOCKET_SIZE / 2,
    y: socket.y - SOCKET_SIZE / 2,
    width: SOCKET_SIZE,
    height: SOCKET_SIZE,
  }));
  const node: CardNode = {
    id,
    type,
    selected,
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles,
    hidden: type === 'end',
    data: { card, linked },
  };
  nodeOfCard.set(card, node);
  return node;
}

function toEdge(scene: Scene, wire: Wire, selected: boolean): WireEdge {
  const route = scene.routeOf(wire);
  const label = labelsOf(scene).placeOf(wire);
  const old = edgeOfWire.get(wire);
  if (
    old?.selected === selected &&
    old.data?.route.path === route.path &&
    JSON.stringify(old.data.label) === JSON.stringify(label)
  )
    return old;
  const edge: WireEdge = {
    id: wire.id,
    type: 'wire',
    selected,
    source: wire.from.id,
    target: wire.to.id,
    sourceHandle: wire.fromSocket?.id,
    targetHandle: wire.toSocket?.id,
    data: { wire, route, label },
  };
  edgeOfWire.set(wire, edge);
  return edge;
}

const NO_EDGES: WireEdge[] = [];

/** More than this would hide the factory. */
const MOST_REVEALED = 200;
/** A larger selection is made to be moved or changed, and its hidden wires would cover the factory. */
const MOST_REVEALING_CARDS = 4;

/** The tucked-away wires that are selected, or end at a selected card. */
export function revealedWires(scene: Scene, { nodes, links }: Selection): Wire[] {
  const cards = nodes.size > MOST_REVEALING_CARDS ? [] : [...nodes].flatMap((id) => scene.cards.get(id) ?? []);
  const chosen = [
    ...[...links].flatMap((id) => scene.wires.get(id) ?? []),
    ...cards.flatMap((card) => scene.wiresAt(card)),
  ];
  return [...new Set(chosen.filter((wire) => scene.isTucked(wire)))].slice(0, MOST_REVEALED);
}

/** What React Flow is given: only what is near the view, with sizes and handles stated, and never a reading. */
export function useFlowElements(): { nodes: CardNode[]; edges: WireEdge[] } {
  const scene = useCanvas((canvas) => canvas.scene);
  const near = useCanvas(({ detail }) => (detail.far ? undefined : detail));
  const pointed = useCanvas((stage) => (stage.detail.far ? stage.pointed : undefined));
  const selection = useSelection();

  return useMemo(() => {
    if (!near) {
      const card = pointed === undefined ? undefined : scene.cards.get(pointed);
      return { nodes: card ? [toNode(card, 'ghost', selection.nodes.has(card.id))] : [], edges: NO_EDGES };
    }
    const wires = [...near.wires, ...revealedWires(scene, selection)];
    const linked = (card: Card): string => [...scene.linksAt(card).keys()].map(({ id }) => `${id}\n`).join('');
    const nodes = near.cards.map((card) =>
      toNode(card, card.folded ? 'folded' : 'card', selection.nodes.has(card.id), linked(card)),
    );
    const beyond = new Set(wires.flatMap(({ from, to }) => [from, to]));
    for (const card of near.cards) beyond.delete(card);
    for (const card of beyond) nodes.push(toNode(card, 'end', false));
    return { nodes, edges: wires.map((wire) => toEdge(scene, wire, selection.links.has(wire.id))) };
  }, [scene, near, pointed, selection]);
}
