import type { Utilisation } from '../../../../core/analysis/utilisation.ts';
import { formatPercent } from '../../../../core/base/format.ts';
import { centreOf, overlaps } from '../../../../core/editing/scene/geometry.ts';
import { areaOf, useCanvas } from '../../../canvas/canvas-store.ts';
import type { Painting } from '../../../canvas/layers/paint-far.ts';
import { courseOf, paintTag, strokeWire } from '../../../canvas/layers/paint-path.ts';

/** Lightest first. `from` is the least share in the band, and `width` that of a link's line. */
export const BANDS = [
  { from: 0, words: 'Under 50%', colour: 'idle', token: '--tone-idle', width: 6 },
  { from: 0.5, words: '50 to 95%', colour: 'accent', token: '--accent', width: 12 },
  { from: 0.95, words: 'At its limit', colour: 'heat', token: '--medium-heat', width: 20 },
] as const;

/** Further out than this, figures would cover each other. */
const FIGURES_ZOOM = 0.24;

function bandOf(share: number): (typeof BANDS)[number] {
  return BANDS[BANDS.filter(({ from }) => share >= from).length - 1] ?? BANDS[0];
}

/** Fills each card from the left as far as it is used, and widens each link, with figures where they fit. */
export function paintUtilisation(painting: Painting, { nodes, links }: Utilisation): void {
  const { pen, zoom, palette } = painting;
  const { scene, view, detail } = useCanvas.getState();
  const area = areaOf(view);
  const cards = [...nodes].flatMap(([id, share]) => {
    const card = scene.cards.get(id);
    return card && !card.folded && overlaps(card, area) ? [{ card, share, colour: palette[bandOf(share).colour] }] : [];
  });
  const wires = [...links].flatMap(([id, share]) => {
    const wire = scene.wires.get(id);
    return wire && overlaps(wire.span, area) ? [{ wire, share, colour: palette[bandOf(share).colour] }] : [];
  });

  pen.globalAlpha = detail.far ? 0.9 : 0.35;
  for (const { wire, share, colour } of wires) {
    pen.strokeStyle = colour;
    pen.lineWidth = Math.max(bandOf(share).width, bandOf(share).width / 6 / zoom);
    strokeWire(pen, wire);
  }
  for (const { card, share, colour } of cards) {
    const { x, y, width, height } = card;
    if (detail.far && zoom < FIGURES_ZOOM) {
      pen.globalAlpha = 1;
      pen.fillStyle = palette.surface;
      pen.fillRect(x, y, width, height);
      pen.fillStyle = colour;
      pen.fillRect(x, y, width * share, height);
      pen.globalAlpha = 0.25;
      pen.fillRect(x, y, width, height);
    } else {
      pen.globalAlpha = 0.18;
      pen.fillStyle = colour;
      pen.beginPath();
      pen.roundRect(x, y, width * share, height, share > 0.95 ? 14 : [14, 0, 0, 14]);
      pen.fill();
    }
  }
  pen.globalAlpha = 1;
  if (zoom < FIGURES_ZOOM) return;
  for (const { card, share, colour } of cards) {
    paintTag(painting, formatPercent(share), { x: centreOf(card).x, y: card.y + 8 }, colour);
  }
  for (const { wire, share, colour } of detail.far ? [] : wires) {
    const { middle } = courseOf(wire);
    paintTag(painting, formatPercent(share), { x: middle.x, y: middle.y - 28 }, colour);
  }
}
