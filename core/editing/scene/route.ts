import type { Position } from '../../model/scenario.ts';
import { type Anchor, type Box, boxBetween, contains, grow, overlaps, type Side } from './geometry.ts';

/** The course of a link. */
export interface Route {
  /** SVG path data. */
  readonly path: string;
  /** The same line in short straight steps. */
  readonly points: readonly Position[];
  /** How far along the line each point is. */
  readonly distances: readonly number[];
  readonly length: number;
  readonly label: Position;
}

export interface RouteRequest {
  readonly start: Anchor;
  readonly end: Anchor;
  /** Counts the links before this one between the same two cards; each keeps clear of the others. */
  readonly lane: number;
  /** Counts those of them that also share both its sockets. */
  readonly twin: number;
}

export type CardsIn = (area: Box) => readonly Box[];

const OUTWARD: Record<Side, Position> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  top: { x: 0, y: -1 },
  bottom: { x: 0, y: 1 },
};
const CURVE_STEPS = 20;
const CORNER_RADIUS = 14;
const CORNER_STEPS = 4;
/** How far a detour stays from cards, and how much further each later lane does. */
const CLEARANCE = 24;
const LANE_GAP = 24;
/** A label sits above its line, so a line under a card keeps further off. */
const LABEL_ROOM = 4;
const STUB_GAP = 14;
const LABEL_SIZE = { width: 70, height: 21 };
/** Where a card would cover a label, it is lowered by this much, onto its line. */
const LABEL_DROP = 13;

function mix(a: Position, b: Position, share: number): Position {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function distance(a: Position, b: Position): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** Points along the Bézier curve with these control points. */
function sample(controls: readonly Position[], steps: number): Position[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    let level = controls;
    while (level.length > 1) {
      const above = level;
      level = above.slice(1).map((point, index) => mix(above[index], point, step / steps));
    }
    return level[0];
  });
}

function pair({ x, y }: Position): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

function measured(path: string, points: readonly Position[], label: Position): Route {
  let length = 0;
  const distances = points.map((point, index) => {
    length += index === 0 ? 0 : distance(points[index - 1], point);
    return length;
  });
  return { path, points, distances, length, label };
}

/** A smooth curve that leaves and enters square to the cards. Twins bow out to alternate sides. */
export function curveBetween(start: Anchor, end: Anchor, twin = 0): Route {
  const out = OUTWARD[start.side];
  const span = (end.x - start.x) * out.x + (end.y - start.y) * out.y;
  const reach = Math.max(span / 2, Math.min(40, distance(start, end) / 2));
  const bow = Math.ceil(twin / 2) * (twin % 2 === 1 ? 1 : -1) * LANE_GAP * 1.5;
  const control = ({ x, y, side }: Anchor): Position => ({
    x: x + OUTWARD[side].x * reach * (bow ? 0.4 : 1) + Math.abs(out.y) * bow,
    y: y + OUTWARD[side].y * reach * (bow ? 0.4 : 1) + Math.abs(out.x) * bow,
  });
  const controls = [start, control(start), control(end), end];
  const points = sample(controls, CURVE_STEPS);
  return measured(`M${pair(start)}C${controls.slice(1).map(pair).join(' ')}`, points, points[CURVE_STEPS / 2]);
}

function rounded(corners: readonly Position[], label: Position): Route {
  const points = [corners[0]];
  let path = `M${pair(corners[0])}`;
  for (let index = 1; index < corners.length - 1; index++) {
    const corner = corners[index];
    const towards = (other: Position): Position =>
      mix(corner, other, Math.min(0.5, CORNER_RADIUS / (distance(corner, other) || 1)));
    const [before, after] = [towards(corners[index - 1]), towards(corners[index + 1])];
    points.push(...sample([before, corner, after], CORNER_STEPS));
    path += `L${pair(before)}Q${pair(corner)} ${pair(after)}`;
  }
  const last = corners[corners.length - 1];
  return measured(`${path}L${pair(last)}`, [...points, last], label);
}

/** A line by way of these corners, its ends included. */
export function routeThrough(corners: readonly Position[]): Route {
  return rounded(corners, mix(corners[corners.length - 2], corners[corners.length - 1], 0.5));
}

/** Out from the start, along the nearest level that no card is on, and in to the end. */
function detour({ start, end, lane }: RouteRequest, cardsIn: CardsIn): Route {
  const stub = CLEARANCE + lane * STUB_GAP;
  const [outX, inX] = [start.x + OUTWARD[start.side].x * stub, end.x + OUTWARD[end.side].x * stub];
  const cornersAt = (y: number): Position[] => [
    start,
    { x: outX, y: start.y },
    { x: outX, y },
    { x: inX, y },
    { x: inX, y: end.y },
    end,
  ];
  const ends = boxBetween({ x: outX, y: start.y }, { x: inX, y: end.y });
  const cards = cardsIn(grow(ends, 200));
  const cost = (y: number): number => {
    const [, a, b, c, d] = cornersAt(y);
    const legs = [boxBetween(a, b), boxBetween(b, c), boxBetween(c, d)].map((leg) => grow(leg, 10));
    const crossed = cards.filter((card) => legs.some((leg) => overlaps(leg, card))).length;
    const grazed = cards.filter((card) => overlaps(grow(boxBetween(b, c), CLEARANCE - 1), card)).length;
    // Among equals, a link that runs back passes below and one that runs on passes above.
    return (
      crossed * 1e4 + grazed * 20 + Math.abs(y - start.y) + Math.abs(y - end.y) + (inX < outX === y > start.y ? 0 : 1)
    );
  };
  const margin = CLEARANCE + lane * LANE_GAP;
  const levels = [...new Set(cards.flatMap((card) => [card.y - margin, card.y + card.height + margin + LABEL_ROOM]))]
    .sort((a, b) => Math.abs(a - start.y) - Math.abs(b - start.y))
    .slice(0, 12);
  const level = levels.map((y) => ({ y, cost: cost(y) })).sort((a, b) => a.cost - b.cost)[0]?.y ?? start.y + margin;
  const stacked = level > Math.min(start.y, end.y) && level < Math.max(start.y, end.y);
  const x = outX + (inX - outX) * (stacked ? 0.27 : 0.5);
  const above = { ...LABEL_SIZE, x: x - LABEL_SIZE.width / 2, y: level - LABEL_SIZE.height };
  return rounded(cornersAt(level), { x, y: level + (cards.some((card) => overlaps(above, card)) ? LABEL_DROP : 0) });
}

/** A curve where the way is clear; a detour where the link runs backwards or a card is in the way. */
export function routeLink(request: RouteRequest, cardsIn: CardsIn): Route {
  const { start, end, twin } = request;
  const curve = curveBetween(start, end, twin);
  if (OUTWARD[start.side].x === 0) return curve;
  const ahead = (end.x - start.x) * OUTWARD[start.side].x;
  if (ahead < 0) return detour(request, cardsIn);
  const inner = curve.points.slice(1, -1);
  const blocked = cardsIn(boxBetween(start, end)).some((card) => inner.some((at) => contains(grow(card, -1), at)));
  return blocked ? detour(request, cardsIn) : curve;
}

export function pointAlong({ points, distances }: Route, along: number): Position {
  let index = 1;
  while (index < points.length - 1 && distances[index] < along) index++;
  const step = distances[index] - distances[index - 1];
  return mix(points[index - 1], points[index], step === 0 ? 0 : (along - distances[index - 1]) / step);
}
