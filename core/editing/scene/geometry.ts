import type { Medium } from '../../base/medium.ts';
import { NODE_HEIGHT, NODE_WIDTH } from '../../model/node-size.ts';
import { BLOCK_SIZE, type Position } from '../../model/scenario.ts';

export interface Box extends Position {
  readonly width: number;
  readonly height: number;
}

export type Side = 'left' | 'right' | 'top' | 'bottom';

/** The end of a line, and the side of the card that it leaves. */
export interface Anchor extends Position {
  readonly side: Side;
}

export const CARD_SIZE = { width: NODE_WIDTH, height: NODE_HEIGHT } as const;

/** The square that a socket answers the pointer in, and the distance between neighbours. */
export const SOCKET_SIZE = 20;

export function anchorOf(card: Position, { x, y, side }: Anchor): Anchor {
  return { x: card.x + x, y: card.y + y, side };
}

/** The sides by which a link leaves one card and enters another. Power takes the sides that face each other. */
export function sidesBetween(from: Box, to: Box, medium: Medium): readonly [Side, Side] {
  if (medium !== 'power' || to.x >= from.x + from.width + SOCKET_SIZE) return ['right', 'left'];
  if (from.x >= to.x + to.width + SOCKET_SIZE) return ['left', 'right'];
  return to.y >= from.y ? ['bottom', 'top'] : ['top', 'bottom'];
}

/** A zone is measured between positions, so a card is in it when its centre is inside this square. */
export function zoneAround(card: Box, radius: number): Box {
  return grow({ ...centreOf(card), width: 0, height: 0 }, radius * BLOCK_SIZE);
}

export function centreOf(box: Box): Position {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function grow({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function boxBetween(a: Position, b: Position): Box {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

export function contains(box: Box, { x, y }: Position): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function encloses(outer: Box, inner: Box): boolean {
  return contains(outer, inner) && contains(outer, { x: inner.x + inner.width, y: inner.y + inner.height });
}

export function boundsOf(boxes: Iterable<Box>): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left === Infinity ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}
