import type { Medium } from '../../base/medium.ts';
import type { Port } from '../../kinds/api/port.ts';
import type { Group, Position, Scenario, ScenarioLink, ScenarioNode } from '../../model/scenario.ts';
import { frameAround, type GroupFrame, noteBox } from './backdrop.ts';
import { CardGrid } from './card-grid.ts';
import { type CollapsedGroup, foldGroup } from './folding.ts';
import {
  type Anchor,
  anchorOf,
  type Box,
  boundsOf,
  boxBetween,
  CARD_SIZE,
  placeSockets,
  type Side,
  type Socket,
  sidesBetween,
} from './geometry.ts';
import { type Route, type RouteRequest, routeLink } from './route.ts';

/** What a node's kind and settings make of it, wherever it stands. */
export interface NodeLook {
  /** Shown when the node has no label. */
  readonly title: string;
  readonly icon: string;
  readonly ports: readonly Port[];
  /** What it chiefly deals in, which gives it its colour. */
  readonly medium: Medium;
  /** In blocks, for a source that has a zone. */
  readonly radius?: number;
  /** The ids of a cart's stops, in order. */
  readonly stations?: readonly string[];
}

/** A node as drawn. */
export interface Card extends Box {
  readonly id: string;
  readonly node: ScenarioNode;
  readonly name: string;
  readonly look: NodeLook;
  readonly sockets: readonly Socket[];
  /** Present on the card of a collapsed group, whose `id` and `node` are those of one member. */
  readonly folded?: CollapsedGroup;
}

/** A link as drawn. */
export interface Wire extends RouteRequest {
  readonly id: string;
  readonly link: ScenarioLink;
  readonly from: Card;
  readonly to: Card;
  /** Absent when the node has no port for the link. */
  readonly fromSocket?: Socket;
  readonly toSocket?: Socket;
  /** The box between its ends. */
  readonly span: Box;
}

/** Nodes on their way somewhere, which the scenario does not know of yet. */
export interface Move {
  readonly ids: ReadonlySet<string>;
  readonly by: Position;
}

export interface SceneSource {
  readonly scenario: Pick<Scenario, 'nodes' | 'links' | 'groups' | 'notes'>;
  /** Gives the same object for as long as nothing about the node's look has changed. */
  readonly lookOf: (node: ScenarioNode) => NodeLook;
  readonly move?: Move;
}

const socketsOfLook = new WeakMap<NodeLook, readonly Socket[]>();

function placeCard(node: ScenarioNode, { lookOf, move }: SceneSource, before: Card | undefined): Card {
  const by = move?.ids.has(node.id) ? move.by : undefined;
  const x = (node.position?.x ?? 0) + (by?.x ?? 0);
  const y = (node.position?.y ?? 0) + (by?.y ?? 0);
  const look = lookOf(node);
  if (before?.node === node && before.look === look && before.x === x && before.y === y) return before;
  const sockets = socketsOfLook.get(look) ?? placeSockets(look.ports);
  socketsOfLook.set(look, sockets);
  return { id: node.id, node, name: node.label || look.title, look, sockets, x, y, ...CARD_SIZE };
}

function socketOn(card: Card, side: Side, medium: Medium, name: string | undefined): Socket | undefined {
  const fitting = card.sockets.filter((socket) => socket.side === side && socket.port.medium === medium);
  return fitting.find(({ port }) => port.name === name) ?? fitting.find(({ port }) => !port.minor) ?? fitting[0];
}

function endOn(card: Card, side: Side, socket: Socket | undefined): Anchor {
  return anchorOf(card, socket ?? { side, x: side === 'right' ? card.width : 0, y: card.height / 2 });
}

/** Lays a link between two cards, clear of the `earlier` ones between the same two. */
export function layWire(link: ScenarioLink, from: Card, to: Card, earlier: readonly Wire[] = []): Wire {
  const [leaves, enters] = sidesBetween(from, to, link.carries);
  const fromSocket = socketOn(from, leaves, link.carries, from.folded?.portOf.get(link) ?? link.fromPort);
  const toSocket = socketOn(to, enters, link.carries, to.folded?.portOf.get(link) ?? link.port);
  const [start, end] = [endOn(from, leaves, fromSocket), endOn(to, enters, toSocket)];
  const isBackward = (a: Anchor, b: Anchor): boolean => a.side === 'right' && b.x < a.x;
  const lane = earlier.filter((wire) => isBackward(wire.start, wire.end) === isBackward(start, end)).length;
  const twin = earlier.filter((w) => w.from === from && w.fromSocket === fromSocket && w.toSocket === toSocket).length;
  return { id: link.id, link, from, to, fromSocket, toSocket, start, end, lane, twin, span: boxBetween(start, end) };
}

/**
 * Everything that the canvas draws, derived from a scenario in one step. Cards and wires that have not changed are
 * those of the scene before, so views can skip them. Routes are worked out only for the wires that are looked at.
 */
export class Scene {
  readonly cards = new Map<string, Card>();
  readonly wires = new Map<string, Wire>();
  readonly carts: readonly Card[];
  /** The open groups. */
  readonly frames: GroupFrame[] = [];
  /** The cards of the collapsed groups, whose members have none of their own. */
  readonly folded: Card[] = [];
  readonly bounds: Box | undefined;
  private readonly foldedInto = new Map<string, Card>();
  /** A card that is being moved by itself. Others' links do not dodge it, so that it can be dropped on one. */
  private readonly inHand: Card | undefined;
  private grid: CardGrid<Card> | undefined;
  private readonly routes = new Map<Wire, Route>();

  constructor(source: SceneSource, before?: Scene) {
    for (const node of source.scenario.nodes)
      this.cards.set(node.id, placeCard(node, source, before?.cards.get(node.id)));
    this.gather(source.scenario);
    const moving = source.move?.ids;
    this.inHand = moving?.size === 1 ? this.cards.get([...moving][0]) : undefined;
    const wiresAt = new Map<Card, Wire[]>();
    for (const link of source.scenario.links) {
      const [from, to] = [this.cardOf(link.from), this.cardOf(link.to)];
      if (!from || !to || (from === to && from.folded)) continue;
      const first = from.id < to.id ? from : to;
      const neighbours = wiresAt.get(first) ?? [];
      const earlier = neighbours.filter((w) => (w.from === from && w.to === to) || (w.from === to && w.to === from));
      const old = before?.wires.get(link.id);
      const unchanged = old?.link === link && old.from === from && old.to === to;
      const wire = unchanged && earlier.length + old.lane === 0 ? old : layWire(link, from, to, earlier);
      neighbours.push(wire);
      wiresAt.set(first, neighbours);
      this.wires.set(link.id, wire);
    }
    this.carts = [...this.cards.values()].filter(({ look }) => look.stations);
    this.bounds = boundsOf([...this.cards.values(), ...this.frames, ...(source.scenario.notes ?? []).map(noteBox)]);
  }

  /** Frames the open groups, and puts one card in the place of each collapsed one. */
  private gather({ groups = [], links }: SceneSource['scenario']): void {
    const collapsed = groups.filter((group) => group.collapsed);
    const groupOf = new Map(collapsed.flatMap((group) => group.nodes.map((id) => [id, group])));
    const crossing = new Map<Group | undefined, ScenarioLink[]>(collapsed.map((group) => [group, []]));
    for (const link of collapsed.length > 0 ? links : []) {
      const ends = [groupOf.get(link.from), groupOf.get(link.to)];
      if (ends[0] !== ends[1]) for (const group of ends) crossing.get(group)?.push(link);
    }
    for (const group of groups) {
      const members = group.nodes.flatMap((id) => this.cards.get(id) ?? []);
      if (members.length === 0) continue;
      if (!group.collapsed) {
        this.frames.push(frameAround(group, members));
        continue;
      }
      const card = foldGroup(group, members, crossing.get(group) ?? []);
      for (const { id } of members) {
        if (id !== card.id) this.cards.delete(id);
        this.foldedInto.set(id, card);
      }
      this.cards.set(card.id, card);
      this.folded.push(card);
    }
  }

  /** The card that shows a node: its own, or its collapsed group's. */
  cardOf(id: string): Card | undefined {
    return this.cards.get(id) ?? this.foldedInto.get(id);
  }

  readonly cardsIn = (area: Box): Card[] => {
    this.grid ??= new CardGrid([...this.cards.values()]);
    return this.grid.within(area);
  };

  routeOf(wire: Wire): Route {
    const passed = this.inHand === wire.from || this.inHand === wire.to ? undefined : this.inHand;
    const obstacles = passed
      ? (area: Box): Card[] => this.cardsIn(area).filter((card) => card !== passed)
      : this.cardsIn;
    const route = this.routes.get(wire) ?? routeLink(wire, obstacles);
    this.routes.set(wire, route);
    return route;
  }
}
