import { type Box, grow, overlaps } from '../../core/editing/scene/geometry.ts';
import type { Card, Scene, Wire } from '../../core/editing/scene/scene.ts';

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
const MOST_NEAR_CARDS = 110;
const MOST_NEAR_WIRES = 400;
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
  for (const wire of scene.wires.values()) if (whole || overlaps(wire.span, wireArea)) wires.push(wire);
  const share = wasFar ? RETURN_SHARE : 1;
  const far = zoom < FAR_ZOOM || cards.length > MOST_NEAR_CARDS * share || wires.length > MOST_NEAR_WIRES * share;
  return { far, area, zoom, cards, wires };
}
