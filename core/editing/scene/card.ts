import type { Medium } from '../../base/medium.ts';
import type { Port } from '../../kinds/api/port.ts';
import { takesFuel } from '../../kinds/parts/fuel-feed.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';
import type { Group, Position, ScenarioLink, ScenarioNode } from '../../model/scenario.ts';
import type { Anchor, Box, Side } from './geometry.ts';
import { SOCKET_SIZE } from './geometry.ts';
import type { NodeLook, Row } from './node-looks.ts';

/** Where a port meets a card's edge. `x` and `y` are from the card's corner. A two-way port has one on each side. */
export interface Socket extends Anchor {
  readonly id: string;
  readonly port: Port;
  readonly row?: Row;
}

export interface CardSocket {
  readonly card: Card;
  readonly socket: Socket;
}

/** A node as drawn. */
export interface Card extends Box {
  readonly id: string;
  readonly node: ScenarioNode;
  readonly name: string;
  readonly look: NodeLook;
  readonly sockets: readonly Socket[];
  /** Present on the card of a closed group, whose `id` and `node` are those of one member. */
  readonly folded?: CollapsedGroup;
}

/** What a closed group's card stands for. */
export interface CollapsedGroup {
  readonly group: Group;
  readonly members: readonly Card[];
  /** For each of the card's sockets, by id, the members' sockets behind it. */
  readonly inner: ReadonlyMap<string, readonly CardSocket[]>;
  /** The socket of each link that crosses the group's boundary. */
  readonly socketOf: ReadonlyMap<ScenarioLink, Socket>;
  /** The ids of the energy links that end at a member which passes none on. */
  readonly loads: readonly string[];
}

/** A card with rows has a head with its name, the rows, and a foot with its status. */
export const ROW_CARD = { width: 240, head: 48, row: 24, foot: 24 } as const;

/** Each medium has its own height on every plain card, so that links along a row of cards are straight. */
const HEIGHT_OF: Record<Medium, number> = { power: 20, rotation: 20, energy: 40, fluid: 60, heat: 80, item: 100 };

/** A medium's further ports follow its first. Where they need more `room`, the ports above them move up. */
function heightsOf(ports: readonly Port[], room: number): number[] {
  const order = [...ports].sort((a, b) => HEIGHT_OF[a.medium] - HEIGHT_OF[b.medium]);
  const gap = Math.min(SOCKET_SIZE, room / (ports.length + 1));
  const heights = new Map<Port, number>();
  let above = 0;
  order.forEach((port, index) => {
    above = Math.min(Math.max(HEIGHT_OF[port.medium], above + gap), room - gap * (ports.length - index));
    heights.set(port, Math.round(above));
  });
  return ports.map((port) => heights.get(port) ?? 0);
}

export type CardShape = Pick<Card, 'width' | 'height' | 'sockets'>;

/** Inputs go on the left, outputs on the right, and power on all four sides. Ports without a row are at the head. */
export function shapeOf({ ports, rows }: Pick<NodeLook, 'ports' | 'rows'>, hasRows = rows.length > 0): CardShape {
  const { head, row: rowHeight, foot } = ROW_CARD;
  const width = hasRows ? ROW_CARD.width : NODE_WIDTH;
  const height = hasRows ? Math.max(NODE_HEIGHT, head + rows.length * rowHeight + foot) : NODE_HEIGHT;
  const socket = (port: Port, side: Side, x: number, y: number): Socket => ({
    id: `${port.medium}:${port.name}:${side}`,
    port,
    side,
    x,
    y,
  });
  const rowless = ports.filter((port) => !rows.some((row) => row.port === port));
  const column = (side: Side, x: number, other: Port['direction']): Socket[] => {
    const members = rowless.filter(({ direction }) => direction !== other);
    const heights = heightsOf(members, hasRows ? head + rowHeight / 2 : height);
    return members.map((port, index) => socket(port, side, x, heights[index]));
  };
  const atRows = rows.map((row, index): Socket => {
    const isInput = row.port.direction === 'in';
    const plain = socket(row.port, isInput ? 'left' : 'right', isInput ? 0 : width, head + (index + 0.5) * rowHeight);
    return { ...plain, id: `${plain.id}:${index}`, row };
  });
  const ends = ports
    .filter((port) => port.medium === 'power')
    .flatMap((port) => [socket(port, 'top', width / 2, 0), socket(port, 'bottom', width / 2, height)]);
  return { width, height, sockets: [...column('left', 0, 'out'), ...column('right', width, 'in'), ...atRows, ...ends] };
}

const SHAPES = new WeakMap<NodeLook, CardShape>();

export function cardAt(node: ScenarioNode, look: NodeLook, { x, y }: Position): Card {
  const shape = SHAPES.get(look) ?? shapeOf(look);
  SHAPES.set(look, shape);
  return { id: node.id, node, name: node.label || look.title, look, x, y, ...shape };
}

/** Whether a socket is the place for a thing, on a link that names no port. */
export function suits({ port, row }: Pick<Socket, 'port' | 'row'>, thing: string, catalog: Catalog): boolean {
  if (row?.things) return row.things.includes(thing);
  if (takesFuel(port) && catalog.burnTime(thing) === 0) return false;
  return [port.accepts, port.acceptsUnnamed].every((filter) => filter?.accepts(thing, catalog) ?? true);
}

/** The socket at which a link meets a card: that of the port it names, and of the first row for what it carries. */
export function socketFor(
  card: Card,
  side: Side,
  medium: Medium,
  portName: string | undefined,
  cargo: readonly string[],
  catalog: Catalog,
): Socket | undefined {
  const fitting = card.sockets.filter((socket) => socket.side === side && socket.port.medium === medium);
  if (fitting.length < 2) return fitting[0];
  const named = fitting.filter(({ port }) => port.name === portName);
  const usual = named.length > 0 ? named : fitting.filter(({ port }) => !port.minor && !port.namedOnly);
  return usual.find((socket) => cargo.some((thing) => suits(socket, thing, catalog))) ?? usual[0] ?? fitting[0];
}

/** The sockets that a link at `socket` serves. One that carries several things, or nobody knows what, serves several rows. */
export function socketsServed(
  card: Card,
  socket: Socket,
  link: ScenarioLink,
  cargo: readonly string[],
  catalog: Catalog,
): Socket[] {
  if (!socket.row) return [socket];
  const isNamed = (socket.side === 'left' ? link.port : link.fromPort) !== undefined;
  const alike = card.sockets.filter(
    ({ side, port }) => side === socket.side && (isNamed ? port === socket.port : port.medium === link.carries),
  );
  const served =
    cargo.length === 0 ? alike : cargo.flatMap((thing) => alike.filter((each) => suits(each, thing, catalog)));
  return [...new Set([socket, ...served])];
}
