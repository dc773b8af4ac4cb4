import type { Card, CardSocket, Socket } from '../../../../core/editing/scene/card.ts';
import { suits } from '../../../../core/editing/scene/card.ts';
import { anchorOf, centreOf, grow, SOCKET_SIZE } from '../../../../core/editing/scene/geometry.ts';
import { carriesThings } from '../../../../core/editing/scene/node-looks.ts';
import type { Scene } from '../../../../core/editing/scene/scene.ts';
import type { Catalog } from '../../../../core/model/catalog/catalog.ts';
import type { Position, ScenarioLink } from '../../../../core/model/scenario.ts';

export type LinkDraft = Pick<ScenarioLink, 'from' | 'to' | 'carries' | 'port' | 'fromPort'> & {
  readonly filter?: readonly string[];
};

/** One end of a link to be. */
export interface LinkEnd extends CardSocket {
  /** What it gives, or what its row takes, where the design tells. */
  readonly things?: readonly string[];
}

/** What letting go of a link at some point would do. */
export type LinkPlan =
  | { readonly outcome: 'nothing' }
  | { readonly outcome: 'refused'; readonly reason: string }
  | { readonly outcome: 'link'; readonly link: LinkDraft; readonly target: CardSocket };

/** Why the model would not take a link, in a sentence. */
export type Refusal = (link: LinkDraft) => string | undefined;

export function linkEndAt(scene: Scene, { card, socket }: CardSocket): LinkEnd {
  const { medium, direction } = socket.port;
  const given = direction === 'out' && carriesThings(medium) ? scene.cargo.from(card.id, medium) : [];
  return { card, socket, things: socket.row?.things ?? (given.length > 0 ? given : undefined) };
}

/** A port is named only where the node has a choice of them. */
function portName({ card, socket: { port } }: CardSocket): string | undefined {
  const alike = card.look.ports.filter((other) => other.medium === port.medium && other.direction === port.direction);
  return alike.length > 1 ? port.name : undefined;
}

function rowsLike({ card, socket }: CardSocket): Socket[] {
  return card.sockets.filter(({ row, port }) => row?.things && port === socket.port);
}

/**
 * A link from one of several products is filtered to that product. One into a row is filtered to what the row takes,
 * if that row `isChosen` and the sender may give other things too.
 */
function filterFor(sender: CardSocket, receiver: CardSocket, isChosen: boolean): readonly string[] | undefined {
  if (rowsLike(sender).length > 1) return sender.socket.row?.patterns;
  const givesOne = rowsLike(sender).length === 1 || sender.card.look.production.endless !== undefined;
  return isChosen && !givesOne && rowsLike(receiver).length > 1 ? receiver.socket.row?.patterns : undefined;
}

export function draftBetween(origin: CardSocket, target: CardSocket, isAimed = false): LinkDraft {
  const backwards = origin.socket.port.direction === 'in' || target.socket.port.direction === 'out';
  const [sender, receiver] = backwards ? [target, origin] : [origin, target];
  const [fromPort, port, filter] = [
    portName(sender),
    portName(receiver),
    filterFor(sender, receiver, backwards || isAimed),
  ];
  return {
    from: sender.card.id,
    to: receiver.card.id,
    carries: origin.socket.port.medium,
    ...(port !== undefined && { port }),
    ...(fromPort !== undefined && { fromPort }),
    ...(filter && { filter }),
  };
}

export function fits({ port: a }: Socket, { port: b }: Socket): boolean {
  return a.medium === b.medium && (a.direction === 'both' || a.direction !== b.direction);
}

function mismatch(
  { socket: { port } }: CardSocket,
  card: Card,
  cargo = port.medium === 'item' ? 'items' : port.medium,
): string {
  if (port.direction === 'both') return `${card.name} has no ${port.medium} port.`;
  return `${card.name} does not ${port.direction === 'in' ? 'give' : 'take'} ${cargo}.`;
}

/** The nodes' own sockets behind one, which on a closed group's card are its members'. */
export function socketsBehind(end: CardSocket): readonly CardSocket[] {
  return end.card.folded?.inner.get(end.socket.id) ?? [end];
}

/** The link from `origin` to a card: at the `aimed` socket, or else at the one that suits what it would carry. */
export function planToCard(origin: LinkEnd, card: Card, catalog: Catalog, refusal: Refusal, aimed?: Socket): LinkPlan {
  const { things = [] } = origin;
  const fitting = card.sockets
    .filter((socket) => fits(origin.socket, socket))
    .sort((a, b) => Number(a.port.minor ?? false) - Number(b.port.minor ?? false));
  const suited = [
    ...new Set(
      things.flatMap(
        (thing) => fitting.find((socket) => !socket.port.namedOnly && suits(socket, thing, catalog)) ?? [],
      ),
    ),
  ];
  const isExact = origin.socket.row?.things !== undefined || origin.card.look.production.endless !== undefined;
  if (
    isExact &&
    things.length > 0 &&
    suited.length === 0 &&
    fitting.length > 0 &&
    fitting.every(({ row }) => row?.things)
  ) {
    return { outcome: 'refused', reason: mismatch(origin, card, origin.socket.row?.name ?? catalog.nameOf(things[0])) };
  }
  // A link that is dropped on the wrong one of a recipe's rows goes to the right one.
  const chosen = aimed?.row?.things && isExact && suited.length > 0 && !suited.includes(aimed) ? undefined : aimed;
  let reason: string | undefined;
  for (const socket of chosen ? [chosen] : [...suited, ...fitting]) {
    const [[sender], [receiver]] = [socketsBehind(origin), socketsBehind({ card, socket })];
    const { port, ...anyPort } = draftBetween(sender, receiver, chosen !== undefined);
    // Ore and fuel from one chest need both of a furnace's ports.
    const needsAll =
      !chosen && !card.folded && socket.side === 'left' && new Set(suited.map((each) => each.port)).size > 1;
    const link = port === undefined || needsAll ? anyPort : { ...anyPort, port };
    const refused = refusal(link);
    if (refused === undefined) return { outcome: 'link', link, target: { card, socket } };
    reason ??= refused;
  }
  return { outcome: 'refused', reason: reason ?? mismatch(origin, card) };
}

/** What dropping a link at a point of the scene would do. */
export function planLink(scene: Scene, origin: LinkEnd, at: Position, refusal: Refusal): LinkPlan {
  const away = (point: Position): number => Math.hypot(point.x - at.x, point.y - at.y);
  const [card] = scene
    .cardsIn(grow({ ...at, width: 0, height: 0 }, SOCKET_SIZE))
    .sort((a, b) => away(centreOf(a)) - away(centreOf(b)));
  if (!card) return { outcome: 'nothing' };
  const reach = (socket: Socket): number => away(anchorOf(card, socket));
  if (card.id === origin.card.id && reach(origin.socket) < 2 * SOCKET_SIZE) return { outcome: 'nothing' };
  const [aimed] = card.sockets
    .filter((socket) => fits(origin.socket, socket) && reach(socket) <= SOCKET_SIZE)
    .sort((a, b) => reach(a) - reach(b));
  return planToCard(origin, card, scene.catalog, refusal, aimed);
}
