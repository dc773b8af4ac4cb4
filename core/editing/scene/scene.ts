import type { Registry } from '../../kinds/api/registry.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { groupTreeOf } from '../../model/group-tree.ts';
import type { Group, Note, Position, Scenario, ScenarioLink, ScenarioNode } from '../../model/scenario.ts';
import type { GroupFrame } from './backdrop.ts';
import { framesAround, noteBox } from './backdrop.ts';
import { BoxGrid } from './box-grid.ts';
import type { Card, Socket } from './card.ts';
import { cardAt, socketFor, socketsServed } from './card.ts';
import { CargoMap } from './cargo.ts';
import { foldGroup } from './folding.ts';
import type { Box } from './geometry.ts';
import { boundsOf } from './geometry.ts';
import type { NodeLook } from './node-looks.ts';
import { lookOf } from './node-looks.ts';
import type { Route } from './route.ts';
import { routeLink, routeThrough } from './route.ts';
import type { Wire } from './wire.ts';
import { layWire, utilityWires } from './wire.ts';

/** Nodes on their way somewhere, which the scenario does not know of yet. */
export interface Move {
  readonly ids: ReadonlySet<string>;
  readonly by: Position;
}

export interface SceneSource {
  readonly scenario: Pick<Scenario, 'nodes' | 'links' | 'groups' | 'notes' | 'routes' | 'hiddenMedia'>;
  readonly catalog: Catalog;
  readonly registry: Registry;
  /** The id of the group whose inside is shown, in place of the whole factory. */
  readonly inside?: string;
  readonly move?: Move;
}

/** A link that is named on a card and not drawn: a utility's, or one that leaves the group being shown. */
export interface Tag {
  readonly link: ScenarioLink;
  readonly direction: 'in' | 'out';
  readonly socket?: Socket;
  /** The name of the node at its other end. */
  readonly other: string;
}

const NO_NOTES: readonly Note[] = [];

function placeCard(node: ScenarioNode, { catalog, registry, move }: SceneSource, before: Card | undefined): Card {
  const by = move?.ids.has(node.id) ? move.by : undefined;
  const x = (node.position?.x ?? 0) + (by?.x ?? 0);
  const y = (node.position?.y ?? 0) + (by?.y ?? 0);
  const look = lookOf(node, catalog, registry);
  const isSame = before?.node === node && before.look === look && before.x === x && before.y === y;
  return isSame ? before : cardAt(node, look, { x, y });
}

function push<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/**
 * Everything that the canvas draws, derived from a scenario in one step. Cards and wires that have not changed
 * are those of the scene before, so views can skip them. Routes are worked out only for the wires that are looked at.
 */
export class Scene {
  readonly cards = new Map<string, Card>();
  readonly wires = new Map<string, Wire>();
  readonly carts: readonly Card[];
  /** The open groups, outermost first. */
  readonly frames: readonly GroupFrame[];
  /** The cards of the closed groups, whose members have none of their own. */
  readonly folded: Card[] = [];
  readonly bounds: Box | undefined;
  readonly cargo: CargoMap;
  readonly catalog: Catalog;
  /** The wires that are shown as tags. */
  readonly utilities: ReadonlySet<Wire>;
  /** Every node's own card, shown or not. */
  private readonly nodeCards = new Map<string, Card>();
  private readonly foldedInto = new Map<string, Card>();
  private readonly tags = new Map<Card, Tag[]>();
  /** A card that is being moved by itself. Others' links do not dodge it, so that it can be dropped on one. */
  private readonly inHand: Card | undefined;
  private grid: BoxGrid<Card> | undefined;
  private ends: Map<Card, Wire[]> | undefined;
  private readonly routes = new Map<Wire, Route>();

  constructor(
    private readonly source: SceneSource,
    before?: Scene,
  ) {
    const { scenario, catalog, move } = source;
    let looksAlike = before?.source.scenario.links === scenario.links;
    for (const node of scenario.nodes) {
      const old = before?.nodeCards.get(node.id);
      const card = placeCard(node, source, old);
      looksAlike &&= card.look === old?.look;
      this.nodeCards.set(node.id, card);
    }
    this.catalog = catalog;
    const { nodeCards } = this;
    this.cargo = before && looksAlike ? before.cargo : new CargoMap(scenario.links, looksAmong(nodeCards), catalog);
    this.frames = this.gather();
    this.inHand = move?.ids.size === 1 ? this.cards.get([...move.ids][0]) : undefined;
    this.layWires(before);
    this.utilities = utilityWires(this.wires.values());
    for (const { link, from, to, fromSocket, toSocket } of this.utilities) {
      push(this.tags, from, { link, direction: 'out', socket: fromSocket, other: to.name });
      push(this.tags, to, { link, direction: 'in', socket: toSocket, other: from.name });
    }
    this.carts = [...this.cards.values()].filter(({ look }) => look.stations);
    const routed = scenario.routes ? [...this.wires.values()].flatMap(({ bends, span }) => (bends ? span : [])) : [];
    this.bounds = boundsOf([...this.cards.values(), ...this.frames, ...routed, ...this.notes.map(noteBox)]);
  }

  /** Notes belong to the whole factory, and are not shown inside a group. */
  get notes(): readonly Note[] {
    return (this.source.inside === undefined && this.source.scenario.notes) || NO_NOTES;
  }

  /** Picks the cards to show, with one in the place of each closed group, and frames the open groups. */
  private gather(): GroupFrame[] {
    const { scenario, inside } = this.source;
    const tree = groupTreeOf(scenario);
    const closed = new Map<Group, Card[]>();
    const closedAround = new Map<string, Group>();
    /** For each node that is shown, the open groups round it, outermost first. */
    const openAround = new Map<string, readonly Group[]>();
    for (const card of this.nodeCards.values()) {
      const around = tree.groups.length > 0 ? tree.around(card.id).reverse() : [];
      const depth = around.findIndex(({ id }) => id === inside);
      if (inside !== undefined && depth < 0) continue;
      const below = around.slice(depth + 1);
      const group = below.find(({ collapsed }) => collapsed);
      if (below.length > 0) openAround.set(card.id, group ? below.slice(0, below.indexOf(group)) : below);
      this.cards.set(card.id, card);
      if (!group) continue;
      push(closed, group, card);
      closedAround.set(card.id, group);
    }
    const touching = new Map<Group | undefined, ScenarioLink[]>();
    for (const link of closed.size > 0 ? scenario.links : []) {
      for (const group of new Set([closedAround.get(link.from), closedAround.get(link.to)]))
        push(touching, group, link);
    }
    for (const [group, members] of closed) {
      const card = foldGroup(group, members, touching.get(group) ?? [], this.cargo, this.catalog);
      for (const { id } of members) {
        if (id !== card.id) this.cards.delete(id);
        this.foldedInto.set(id, card);
      }
      this.cards.set(card.id, card);
      this.folded.push(card);
    }
    return framesAround(
      [...openAround].flatMap(([id, groups]) =>
        this.cards.has(id) ? { card: this.cards.get(id) as Card, groups } : [],
      ),
    );
  }

  private layWires(before: Scene | undefined): void {
    const { links, routes = [] } = this.source.scenario;
    const routeOf = new Map(routes.map((route) => [route.link, route]));
    const sameRoutes = before?.source.scenario.routes === this.source.scenario.routes;
    const wiresAt = new Map<Card, Wire[]>();
    for (const link of links) {
      const [from, to] = [this.cardOf(link.from), this.cardOf(link.to)];
      if (!from !== !to) this.tagLeaving(link, (from ?? to) as Card, from ? 'out' : 'in');
      if (!from || !to || (from === to && from.folded)) continue;
      const first = from.id < to.id ? from : to;
      const earlier = (wiresAt.get(first) ?? []).filter(
        (w) => (w.from === from && w.to === to) || (w.from === to && w.to === from),
      );
      const [old, cargo] = [before?.wires.get(link.id), this.cargo.on(link)];
      const unchanged =
        sameRoutes &&
        old?.link === link &&
        old.from === from &&
        old.to === to &&
        (old.cargo === cargo || String(old.cargo) === String(cargo));
      const wire =
        unchanged && earlier.length + old.lane === 0
          ? old
          : layWire(link, from, to, { cargo, catalog: this.catalog, route: routeOf.get(link.id), earlier });
      push(wiresAt, first, wire);
      this.wires.set(link.id, wire);
    }
  }

  private tagLeaving(link: ScenarioLink, card: Card, direction: Tag['direction']): void {
    const [side, port, end] =
      direction === 'in' ? (['left', link.port, link.from] as const) : (['right', link.fromPort, link.to] as const);
    const socket =
      card.folded?.socketOf.get(link) ?? socketFor(card, side, link.carries, port, this.cargo.on(link), this.catalog);
    push(this.tags, card, { link, direction, socket, other: this.nodeCards.get(end)?.name ?? end });
  }

  /** The card that shows a node: its own, or its closed group's. */
  cardOf(id: string): Card | undefined {
    return this.cards.get(id) ?? this.foldedInto.get(id);
  }

  /** Whether a wire is drawn only while it, or a card at one of its ends, is selected. */
  isTucked(wire: Wire): boolean {
    return this.utilities.has(wire) || this.source.scenario.hiddenMedia?.includes(wire.link.carries) === true;
  }

  tagsOn(card: Card): readonly Tag[] {
    return this.tags.get(card) ?? [];
  }

  wiresAt(card: Card): readonly Wire[] {
    if (!this.ends) {
      this.ends = new Map();
      for (const wire of this.wires.values()) for (const end of [wire.from, wire.to]) push(this.ends, end, wire);
    }
    return this.ends.get(card) ?? [];
  }

  /** The links at each of a card's sockets, drawn or not. */
  linksAt(card: Card): Map<Socket, ScenarioLink[]> {
    const found = new Map<Socket, ScenarioLink[]>();
    const ends = this.wiresAt(card).map(({ link, from, fromSocket, toSocket }) => ({
      link,
      socket: from === card ? fromSocket : toSocket,
    }));
    for (const { link, socket } of [...ends, ...this.tagsOn(card).filter(({ link }) => !this.wires.has(link.id))]) {
      if (!socket) continue;
      for (const each of card.folded ? [socket] : socketsServed(card, socket, link, this.cargo.on(link), this.catalog))
        push(found, each, link);
    }
    return found;
  }

  readonly cardsIn = (area: Box): Card[] => {
    this.grid ??= new BoxGrid(this.cards.values());
    return this.grid.within(area);
  };

  routeOf(wire: Wire): Route {
    const passed = this.inHand === wire.from || this.inHand === wire.to ? undefined : this.inHand;
    const obstacles = passed
      ? (area: Box): Card[] => this.cardsIn(area).filter((card) => card !== passed)
      : this.cardsIn;
    const route =
      this.routes.get(wire) ??
      (wire.bends ? routeThrough([wire.start, ...wire.bends, wire.end]) : routeLink(wire, obstacles));
    this.routes.set(wire, route);
    return route;
  }
}

function looksAmong(cards: ReadonlyMap<string, Card>): (id: string) => NodeLook | undefined {
  return (id) => cards.get(id)?.look;
}
