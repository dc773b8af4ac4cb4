import type { Position, ScenarioLink } from '../../../../core/model/scenario.ts';
import { anchorOf, centreOf, grow, SOCKET_SIZE, type Socket } from '../../../../core/editing/scene/geometry.ts';
import type { Card, Scene } from '../../../../core/editing/scene/scene.ts';

type LinkDraft = Pick<ScenarioLink, 'from' | 'to' | 'carries' | 'port' | 'fromPort'>;

export interface CardSocket {
  readonly card: Card;
  readonly socket: Socket;
}

/** What letting go of a link at some point would do. */
export type LinkPlan =
  | { readonly outcome: 'nothing' }
  | { readonly outcome: 'refused'; readonly reason: string }
  | { readonly outcome: 'link'; readonly link: LinkDraft; readonly target: CardSocket };

/** Why the model would not take a link, in a sentence. */
export type Refusal = (link: LinkDraft) => string | undefined;

/** A port is named only where the node has a choice of them. */
function portName({ card, socket: { port } }: CardSocket): string | undefined {
  const alike = card.look.ports.filter((other) => other.medium === port.medium && other.direction === port.direction);
  return alike.length > 1 ? port.name : undefined;
}

export function draftBetween(origin: CardSocket, target: CardSocket): LinkDraft {
  const backwards = origin.socket.port.direction === 'in' || target.socket.port.direction === 'out';
  const [sender, receiver] = backwards ? [target, origin] : [origin, target];
  const [fromPort, port] = [portName(sender), portName(receiver)];
  return {
    from: sender.card.id,
    to: receiver.card.id,
    carries: origin.socket.port.medium,
    ...(port !== undefined && { port }),
    ...(fromPort !== undefined && { fromPort }),
  };
}

export function fits({ port: a }: Socket, { port: b }: Socket): boolean {
  return a.medium === b.medium && (a.direction === 'both' || a.direction !== b.direction);
}

function mismatch({ socket: { port } }: CardSocket, card: Card): string {
  const cargo = port.medium === 'item' ? 'items' : port.medium;
  if (port.direction === 'both') return `${card.name} has no ${port.medium} port.`;
  return `${card.name} does not ${port.direction === 'in' ? 'give' : 'take'} ${cargo}.`;
}

/** A drop on a socket that fits takes that one; anywhere else on a card, the first of its ports that will do. */
export function planLink(scene: Scene, origin: CardSocket, at: Position, refusal: Refusal): LinkPlan {
  const away = (point: Position): number => Math.hypot(point.x - at.x, point.y - at.y);
  const [card] = scene
    .cardsIn(grow({ ...at, width: 0, height: 0 }, SOCKET_SIZE))
    .sort((a, b) => away(centreOf(a)) - away(centreOf(b)));
  if (!card) return { outcome: 'nothing' };
  if (card.folded) return { outcome: 'refused', reason: `Expand ${card.name} to link to a node in it.` };
  const reach = (socket: Socket): number => away(anchorOf(card, socket));
  if (card.id === origin.card.id && reach(origin.socket) < 2 * SOCKET_SIZE) return { outcome: 'nothing' };

  const fitting = card.sockets.filter((socket) => fits(origin.socket, socket));
  const aimed = fitting.filter((socket) => reach(socket) <= SOCKET_SIZE).sort((a, b) => reach(a) - reach(b));
  const byRank = fitting.sort((a, b) => Number(a.port.minor ?? false) - Number(b.port.minor ?? false));
  let reason: string | undefined;
  for (const socket of aimed.length > 0 ? aimed.slice(0, 1) : byRank) {
    const link = draftBetween(origin, { card, socket });
    const refused = refusal(link);
    if (refused === undefined) return { outcome: 'link', link, target: { card, socket } };
    reason ??= refused;
  }
  return { outcome: 'refused', reason: reason ?? mismatch(origin, card) };
}
