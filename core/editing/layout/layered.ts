import type { ElkNode } from 'elkjs/lib/elk-api.js';
import type { LinkRoute, Position } from '../../model/scenario.ts';
import type { Card, Socket } from '../scene/card.ts';
import type { Scene } from '../scene/scene.ts';
import { elkGraphOf, heightAt, portId } from './elk-graph.ts';

/** Runs ELK on a graph. It is large, so the caller loads it, in a worker where there is a screen. */
export type LayoutEngine = (graph: ElkNode) => Promise<ElkNode>;

export interface LayeredLayout {
  /** By card id. */
  readonly cards: ReadonlyMap<string, Position>;
  readonly routes: readonly LinkRoute[];
}

function shapesById({ children = [] }: ElkNode): [string, ElkNode][] {
  return children.flatMap((child): [string, ElkNode][] => [[child.id, child], ...shapesById(child)]);
}

/**
 * The order of each card's inputs in which their links cross least, for the cards whose usual order is not that.
 * It is found by a rough layout in which ports may change places.
 */
export async function bestInputOrders(scene: Scene, engine: LayoutEngine): Promise<Map<string, readonly number[]>> {
  const { root, shapes } = elkGraphOf(scene);
  const inputsOf = ({ sockets }: Card): Socket[] => sockets.filter(({ row, side }) => row && side === 'left');
  const free = [...shapes].filter(
    ([card, { node }]) =>
      !card.folded &&
      inputsOf(card).filter(({ y }) => node.ports?.some(({ id }) => id === portId(node, 'left', y))).length > 1,
  );
  if (free.length === 0) return new Map();
  for (const [, { node }] of free) node.layoutOptions = { ...node.layoutOptions, 'elk.portConstraints': 'FIXED_SIDE' };
  root.layoutOptions = {
    ...root.layoutOptions,
    'elk.layered.nodePlacement.strategy': 'SIMPLE',
    'elk.edgeRouting': 'POLYLINE',
  };
  const placed = new Map(shapesById(await engine(root)));
  const orders = free.map(([card, { node }]): [string, number[]] => {
    const ports = placed.get(node.id)?.ports ?? [];
    // An input without a drawn link goes last.
    const heights = inputsOf(card).map(
      ({ y }) => ports.find(({ id }) => id === portId(node, 'left', y))?.y ?? Number.MAX_SAFE_INTEGER,
    );
    return [card.id, [...heights.keys()].sort((a, b) => heights[a] - heights[b])];
  });
  return new Map(orders.filter(([, order]) => order.some((place, index) => place !== index)));
}

/** Lays a scene's cards out from left to right, and routes its links from socket to socket. */
export async function layeredLayout(scene: Scene, engine: LayoutEngine): Promise<LayeredLayout> {
  const { root, shapes, wires } = elkGraphOf(scene);
  const done = await engine(root);
  const placed = new Map(shapesById(done));
  const cards = new Map(
    [...shapes].map(([card, { node, left }]) => {
      const { x = 0, y = 0 } = placed.get(node.id) ?? {};
      return [card.id, { x: Math.round(x + left), y: Math.round(y) }];
    }),
  );
  const sections = new Map(done.edges?.map(({ id, sections = [] }) => [id, sections]));
  const routes = wires.map(({ id, from, fromSocket, to, toSocket }, index): LinkRoute => {
    const [sender, receiver] = [cards.get(from.id), cards.get(to.id)] as Position[];
    const start = { x: sender.x + from.width, y: sender.y + heightAt(from, fromSocket, 'right') };
    const end = { x: receiver.x, y: receiver.y + heightAt(to, toSocket, 'left') };
    const bends = sections.get(`e${index}`)?.flatMap(({ bendPoints = [] }) => bendPoints) ?? [];
    return {
      link: id,
      points: [...bends, end].flatMap(({ x, y }) => [Math.round(x) - start.x, Math.round(y) - start.y]),
    };
  });
  return { cards, routes };
}
