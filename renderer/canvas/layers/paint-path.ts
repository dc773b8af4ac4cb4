import type { Cause } from '../../../core/analysis/causes/cause.ts';
import { isFault } from '../../../core/analysis/causes/cause.ts';
import { type Box, centreOf, grow } from '../../../core/editing/scene/geometry.ts';
import { labelsOf } from '../../../core/editing/scene/labels.ts';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import type { Position } from '../../../core/model/scenario.ts';
import { areaOf, useCanvas } from '../canvas-store.ts';
import type { Painting } from './paint-far.ts';
import type { Context2D } from './surface.ts';

const VEIL = 0.72;
/** Room round a lit card for its sockets and tags, and round a lit link for its label. */
const CARD_MARGIN = 16;
const LABEL = { width: 170, height: 60 };

/** The line of a link as the canvas draws it: straight from afar, and along its route from near. */
export function courseOf(wire: Wire): { points: readonly Position[]; middle: Position } {
  const { scene, detail } = useCanvas.getState();
  if (detail.far) return { points: [wire.start, ...(wire.bends ?? []), wire.end], middle: centreOf(wire.span) };
  const { points, label } = scene.routeOf(wire);
  return { points, middle: labelsOf(scene).placeOf(wire)?.at ?? label };
}

export function strokeWire(pen: Context2D, wire: Wire): void {
  pen.beginPath();
  for (const { x, y } of courseOf(wire).points) pen.lineTo(x, y);
  pen.stroke();
}

function outline(pen: Context2D, { x, y, width, height }: Box, radius: number): void {
  pen.beginPath();
  pen.roundRect(x, y, width, height, radius);
}

/** Words on a rounded tag that stands on `foot`. It stays legible as the view zooms out. */
export function paintTag({ pen, zoom, palette }: Painting, words: string, foot: Position, colour: string): void {
  const size = Math.max(14, 11 / zoom);
  pen.font = `650 ${size}px ${palette.font}`;
  const [width, height] = [pen.measureText(words).width + size * 1.1, size * 1.55];
  outline(pen, { x: foot.x - width / 2, y: foot.y - height, width, height }, height / 2);
  pen.fillStyle = colour;
  pen.fill();
  pen.fillStyle = palette.surface;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.fillText(words, foot.x, foot.y - height * 0.47);
}

/** Veils all but the path, and names its root cause. */
export function paintPath(painting: Painting, { nodes, links, cause }: LitPath, veil: string): void {
  const { pen, zoom, palette } = painting;
  const { scene, view } = useCanvas.getState();
  const cards = [...nodes].flatMap((id) => scene.cardOf(id) ?? []);
  const wires = [...links].flatMap((id) => scene.wires.get(id) ?? []);
  const { x, y, width, height } = areaOf(view);
  pen.save();
  pen.globalAlpha = VEIL;
  pen.fillStyle = veil;
  pen.fillRect(x, y, width, height);
  pen.globalAlpha = 1;
  pen.globalCompositeOperation = 'destination-out';
  pen.lineWidth = Math.max(16, 6 / zoom);
  for (const wire of wires) {
    strokeWire(pen, wire);
    const { middle } = courseOf(wire);
    outline(pen, { x: middle.x - LABEL.width / 2, y: middle.y - LABEL.height / 2, ...LABEL }, 12);
    pen.fill();
  }
  for (const card of cards) {
    outline(pen, grow(card, CARD_MARGIN), 16);
    pen.fill();
  }
  pen.globalCompositeOperation = 'source-over';
  pen.globalAlpha = 0.22;
  pen.strokeStyle = palette.accent;
  for (const wire of wires) strokeWire(pen, wire);
  pen.restore();

  if (!cause) return;
  const note = cause.type === 'controlled' ? 'Held off' : 'Sets the pace';
  const [words, colour] = isFault(cause) ? ['Root cause', palette.danger] : [note, palette.accent];
  const wire = cause.link === undefined ? undefined : scene.wires.get(cause.link);
  const card = scene.cardOf(cause.nodes[0]);
  const middle = wire && courseOf(wire).middle;
  if (middle) paintTag(painting, words, { x: middle.x, y: middle.y - LABEL.height / 2 }, colour);
  else if (card) paintTag(painting, words, { x: centreOf(card).x, y: card.y - 8 }, colour);
}

/** The way between a root cause and what it holds up. */
export interface LitPath {
  readonly nodes: ReadonlySet<string>;
  readonly links: ReadonlySet<string>;
  readonly cause?: Cause;
}
