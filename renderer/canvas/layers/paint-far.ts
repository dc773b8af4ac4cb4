import type { Card } from '../../../core/editing/scene/card.ts';
import { centreOf } from '../../../core/editing/scene/geometry.ts';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import { NODE_WIDTH } from '../../../core/model/node-size.ts';
import type { LinkReading, LinkState } from '../../../core/model/reading.ts';
import { STATUSES, type Status, type Tone } from '../../../core/model/status.ts';
import { isAlarming } from '../link-words.ts';
import type { Palette } from './palette.ts';
import type { Context2D } from './surface.ts';

export interface Readings {
  readonly status: (id: string) => Status | undefined;
  readonly linkState: (id: string) => LinkState | undefined;
  readonly link: (id: string) => LinkReading | undefined;
}

export interface Painting {
  readonly pen: Context2D;
  readonly zoom: number;
  readonly palette: Palette;
  readonly readings: Readings;
}

/** From this width in screen pixels, a card is drawn as an outline with room for an icon or a name. */
export const ROOMY_CARD = 22;
/** In screen pixels: the least size of a card, and of the mark on an overloaded one. */
const LEAST_CARD = 2;
const HAZARD_PIXELS = 6;

function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Plain lines of one device pixel, which need no outline worked out and so cost least without a GPU. */
export function paintFarWires({ pen, zoom, palette, readings }: Painting, wires: readonly Wire[]): void {
  const byColour = new Map<string, Wire[]>();
  for (const wire of wires) {
    if ((wire.span.width + wire.span.height) * zoom < LEAST_CARD) continue;
    addTo(byColour, palette[isAlarming(readings.linkState(wire.id)) ? 'danger' : wire.link.carries], wire);
  }
  pen.lineWidth = 1 / (zoom * window.devicePixelRatio);
  for (const [colour, group] of byColour) {
    pen.strokeStyle = colour;
    pen.beginPath();
    for (const { start, bends = [], end } of group) {
      pen.moveTo(start.x, start.y);
      for (const { x, y } of bends) pen.lineTo(x, y);
      pen.lineTo(end.x, end.y);
    }
    pen.stroke();
  }
}

function paintHazard({ pen, zoom, palette }: Painting, card: Card, pixels: number): void {
  const size = Math.max(card.height * 0.25, pixels / zoom);
  const { x, y } = card.width * zoom < ROOMY_CARD ? centreOf(card) : { x: card.x + card.width - size, y: card.y };
  pen.beginPath();
  pen.moveTo(x, y - size);
  pen.lineTo(x + size * 1.1, y + size * 0.8);
  pen.lineTo(x - size * 1.1, y + size * 0.8);
  pen.closePath();
  pen.fillStyle = palette.danger;
  pen.strokeStyle = palette.surface;
  pen.lineWidth = size * 0.35;
  pen.stroke();
  pen.fill();
  if (size * zoom < HAZARD_PIXELS - 1) return;
  pen.fillStyle = palette.surface;
  pen.fillRect(x - size * 0.11, y - size * 0.4, size * 0.22, size * 0.6);
  pen.fillRect(x - size * 0.11, y + size * 0.35, size * 0.22, size * 0.22);
}

/** A block in its status's colour. Shape says it too: what is off is hollow, and what is overloaded has a hazard sign. */
export function paintFarCards(painting: Painting, cards: readonly Card[], hazardPixels = HAZARD_PIXELS): void {
  const { pen, zoom, palette, readings } = painting;
  const byTone = new Map<Tone, Card[]>();
  for (const card of cards) addTo(byTone, STATUSES[readings.status(card.id) ?? 'idle'].tone, card);
  const edge = Math.max(1 / zoom, 4);
  const named = NODE_WIDTH * zoom >= ROOMY_CARD;
  for (const [tone, group] of byTone) {
    // What is well is paler and may be smaller, so that trouble stands out.
    const well = tone === 'active' || tone === 'idle';
    const least = (well ? LEAST_CARD / 4 : LEAST_CARD) / zoom;
    pen.globalAlpha = well ? 0.5 : 1;
    pen.fillStyle = palette[tone];
    for (const { x, y, width, height } of group) pen.fillRect(x, y, Math.max(width, least), Math.max(height, least));
    pen.globalAlpha = 1;
    if (tone !== 'off' && !named) continue;
    pen.fillStyle = palette.surface;
    for (const { x, y, width, height } of group) {
      if (height > 2 * edge) pen.fillRect(x + edge, y + edge, width - 2 * edge, height - 2 * edge);
    }
  }

  for (const card of byTone.get('danger') ?? []) paintHazard(painting, card, hazardPixels);
}

export function paintFarSelection({ pen, zoom, palette }: Painting, cards: readonly Card[]): void {
  const gap = 1 / zoom;
  pen.strokeStyle = palette.accent;
  pen.lineWidth = 2 / zoom;
  for (const { x, y, width, height } of cards) pen.strokeRect(x - gap, y - gap, width + 2 * gap, height + 2 * gap);
}

/** Everything of the readings that the far picture shows, so that it is painted again only when this changes. */
export function farStates({ status, linkState }: Readings, cards: readonly Card[], wires: readonly Wire[]): unknown[] {
  return [...cards.map(({ id }) => status(id)), ...wires.map(({ id }) => isAlarming(linkState(id)))];
}

export function sameStates(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((state, index) => state === b[index]);
}
