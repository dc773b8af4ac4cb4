import type { Card } from '../../core/editing/scene/card.ts';
import { type Box, grow, overlaps } from '../../core/editing/scene/geometry.ts';
import type { Scene } from '../../core/editing/scene/scene.ts';
import type { Wire } from '../../core/editing/scene/wire.ts';

/** The part of a scene that is on or near the screen, and how closely it is drawn. */
export interface Detail {
  /** Far off, cards and wires are simple shapes on a 2D canvas, and React Flow is given none of them. */
  readonly far: boolean;
  /** What was looked at: the view and a margin. The detail holds until the view leaves it. */
  readonly area: Box;
  readonly zoom: number;
  readonly cards: readonly Card[];
  readonly wires: readonly Wire[];
}

/** A scene of up to this many cards is given to React Flow whole, so that Tab reaches every one. */
export const SMALL_SCENE = 60;
/** A large window may hold more: one for each so many of its pixels. */
const MOST_NEAR_CARDS = 110;
const PIXELS_PER_NEAR_CARD = 20_000;
const WIRES_PER_CARD = 3.6;
/** Coming back from afar asks for fewer, so that a view on the limit does not flicker. */
const RETURN_SHARE = 0.8;
export const FAR_ZOOM = 0.2;
/** In screen pixels. */
const VIEW_MARGIN = 80;
/** How far a route may stray from the box between its ends. */
const ROUTE_SLACK = 160;

export function detailOf(scene: Scene, view: Box, zoom: number, wasFar: boolean): Detail {
  const area = grow(view, VIEW_MARGIN / zoom);
  const whole = scene.cards.size <= SMALL_SCENE;
  const wireArea = grow(area, ROUTE_SLACK);
  const cards: Card[] = [];
  const wires: Wire[] = [];
  for (const card of scene.cards.values()) if (whole || overlaps(card, area)) cards.push(card);
  for (const wire of scene.wires.values())
    if ((whole || overlaps(wire.span, wireArea)) && !scene.isTucked(wire)) wires.push(wire);
  const most =
    Math.max(MOST_NEAR_CARDS, (view.width * view.height * zoom ** 2) / PIXELS_PER_NEAR_CARD) *
    (wasFar ? RETURN_SHARE : 1);
  const far = zoom < FAR_ZOOM || cards.length > most || wires.length > most * WIRES_PER_CARD;
  return { far, area, zoom, cards, wires };
}
