import type { LinkReading, NodeReading } from '../../../core/kinds/reading.ts';
import { STATUSES } from '../../../core/kinds/status.ts';
import type { Card, Wire } from '../scene/scene.ts';
import type { Palette } from './palette.ts';
import type { Pen } from './surface.ts';

export interface Readings {
  readonly node: (id: string) => NodeReading | undefined;
  readonly link: (id: string) => LinkReading | undefined;
}

export interface Painting {
  readonly pen: Pen;
  readonly zoom: number;
  readonly palette: Palette;
  readonly readings: Readings;
}

/** From this zoom a card has room for its name. */
const NAMED_ZOOM = 0.24;
/** In screen pixels: the least size of a card, and of the mark on an overloaded one. */
const LEAST_CARD = 2;
const LEAST_HAZARD = 7;

export function isAlarming(reading: LinkReading | undefined): boolean {
  return reading?.state === 'overloaded' || reading?.state === 'tripped';
}

function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Straight lines of one device pixel, which need no outline worked out and so cost least without a GPU. */
export function paintFarWires({ pen, zoom, palette, readings }: Painting, wires: readonly Wire[]): void {
  const byColour = new Map<string, Wire[]>();
  for (const wire of wires) {
    if ((wire.span.width + wire.span.height) * zoom < LEAST_CARD) continue;
    addTo(byColour, palette[isAlarming(readings.link(wire.id)) ? 'danger' : wire.link.carries], wire);
  }
  pen.lineWidth = 1 / (zoom * window.devicePixelRatio);
  for (const [colour, group] of byColour) {
    pen.strokeStyle = colour;
    pen.beginPath();
    for (const { start, end } of group) {
      pen.moveTo(start.x, start.y);
      pen.lineTo(end.x, end.y);
    }
    pen.stroke();
  }
}

function paintHazard({ pen, zoom, palette }: Painting, card: Card): void {
  const size = Math.max(card.height * 0.3, LEAST_HAZARD / zoom);
  const [x, y] = [card.x + card.width / 2, card.y + card.height * (zoom < NAMED_ZOOM ? 0.5 : 0)];
  pen.beginPath();
  pen.moveTo(x, y - size);
  pen.lineTo(x + size * 1.1, y + size * 0.8);
  pen.lineTo(x - size * 1.1, y + size * 0.8);
  pen.closePath();
  pen.fillStyle = palette.danger;
  pen.strokeStyle = palette.surface;
  pen.lineWidth = 2.5 / zoom;
  pen.stroke();
  pen.fill();
  pen.fillStyle = palette.surface;
  pen.fillRect(x - size * 0.11, y - size * 0.4, size * 0.22, size * 0.6);
  pen.fillRect(x - size * 0.11, y + size * 0.35, size * 0.22, size * 0.22);
}

function paintName({ pen, palette }: Painting, card: Card): void {
  pen.fillStyle = palette.text;
  pen.fillText(
    card.name.length > 12 ? `${card.name.slice(0, 11)}…` : card.name,
    card.x + 12,
    card.y + 46,
    card.width - 24,
  );
}

/** A block in its status's colour. Shape says it too: what is off is hollow, and what is overloaded has a hazard sign. */
export function paintFarCards(painting: Painting, cards: readonly Card[]): void {
  const { pen, zoom, palette, readings } = painting;
  const byTone = new Map<(typeof STATUSES)[NodeReading['status']]['tone'], Card[]>();
  for (const card of cards) addTo(byTone, STATUSES[readings.node(card.id)?.status ?? 'idle'].tone, card);
  const least = LEAST_CARD / zoom;
  const edge = Math.max(1 / zoom, 6);
  const named = zoom >= NAMED_ZOOM;
  for (const [tone, group] of byTone) {
    pen.fillStyle = palette[tone];
    for (const { x, y, width, height } of group) pen.fillRect(x, y, Math.max(width, least), Math.max(height, least));
    if (tone !== 'off' && !named) continue;
    pen.fillStyle = palette.surface;
    const foot = tone === 'off' ? edge : 40;
    for (const { x, y, width, height } of group) {
      if (height > 3 * edge) pen.fillRect(x + edge, y + edge, width - 2 * edge, height - edge - foot);
    }
  }
  if (named) {
    pen.font = `600 30px ${palette.font}`;
    for (const card of cards) paintName(painting, card);
  }
  for (const card of byTone.get('danger') ?? []) paintHazard(painting, card);
}

export function paintFarSelection({ pen, zoom, palette }: Painting, cards: readonly Card[]): void {
  const gap = 2 / zoom;
  pen.fillStyle = palette.accent;
  for (const { x, y, width, height } of cards) pen.fillRect(x - gap, y - gap, width + 2 * gap, height + 2 * gap);
}
