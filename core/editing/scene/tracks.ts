import type { Position } from '../../model/scenario.ts';
import type { Card } from './card.ts';
import { type Anchor, anchorOf, type Side, SOCKET_SIZE, sidesBetween } from './geometry.ts';
import { pointAlong, type Route, routeLink } from './route.ts';
import type { Scene } from './scene.ts';

/** The rails from one of a cart's stops to the next. The way back uses the same rails, `reversed`. */
export interface Leg {
  readonly route: Route;
  readonly reversed: boolean;
}

/** A standing cart waits this far along the rails, clear of its station's card. */
const PLATFORM = 26;

/** Rails meet a station level with its name, above its sockets. */
function railEnd(card: Card, side: Side): Anchor {
  const x = { left: 0, right: card.width, top: card.width / 2, bottom: card.width / 2 }[side];
  const y = { left: SOCKET_SIZE, right: SOCKET_SIZE, top: 0, bottom: card.height }[side];
  return anchorOf(card, { x, y, side });
}

/** One leg for each of a cart's stops; none where a station is missing or the next stop is the same. */
export function legsOf(scene: Scene, cart: Card): (Leg | undefined)[] {
  const stations = (cart.look.stations ?? []).map((id) => scene.cardOf(id));
  return stations.map((here, stop) => {
    const next = stations[(stop + 1) % stations.length];
    if (!here || !next || here === next) return undefined;
    const reversed = next.id < here.id;
    const [from, to] = reversed ? [next, here] : [here, next];
    const [leaves, enters] = sidesBetween(from, to, 'power');
    const ends = { start: railEnd(from, leaves), end: railEnd(to, enters) };
    return { route: routeLink({ ...ends, lane: 0, twin: 0 }, scene.cardsIn), reversed };
  });
}

export function placeOn({ route, reversed }: Leg, progress: number): Position {
  const platform = Math.min(PLATFORM, route.length / 2);
  return pointAlong(route, platform + (route.length - 2 * platform) * (reversed ? 1 - progress : progress));
}
