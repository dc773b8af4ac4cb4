import type { Card } from '../../../core/editing/scene/card.ts';
import type { Box } from '../../../core/editing/scene/geometry.ts';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import type { View } from '../canvas-store.ts';
import { areaOf, useCanvas } from '../canvas-store.ts';
import type { Painting } from './paint-far.ts';
import { farStates, sameStates } from './paint-far.ts';
import type { Layer } from './use-layer.ts';
import { LIVE_READINGS, startPainting } from './use-layer.ts';

/** Screen pixels painted beyond each edge, for a pan to bring in. */
const OVERSCAN = 160;
/** While the view moves, the picture is slid and scaled, and painted again only after this long for each card on it. */
const REST_MS_PER_CARD = 0.04;
const LEAST_REST_MS = 80;

/** Paints what lies in an area, and returns the cards and wires whose states the picture shows. */
type Paint = (painting: Painting, area: Box) => { cards: readonly Card[]; wires: readonly Wire[] };

/** A layer that is too dear to paint on every frame of a pan. */
export function slidingLayer(paint: Paint): () => Layer {
  return () => {
    let painted: (ReturnType<Paint> & { view: View; at: number; states: readonly unknown[] }) | undefined;
    const repaint = (canvas: HTMLCanvasElement, view: View, at: number): NonNullable<typeof painted> => {
      const [width, height] = [view.width + 2 * OVERSCAN, view.height + 2 * OVERSCAN];
      const wide = { zoom: view.zoom, x: view.x + OVERSCAN, y: view.y + OVERSCAN, width, height };
      Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
      const painting = startPainting(canvas, wide);
      const { cards, wires } = painting ? paint(painting, areaOf(wide)) : { cards: [], wires: [] };
      return { view, at, cards, wires, states: farStates(LIVE_READINGS, cards, wires) };
    };
    return {
      readingsEvery: 200,
      paint(canvas, changes, now) {
        const { view } = useCanvas.getState();
        const isStale = ({ view: then, at, cards, wires, states }: NonNullable<typeof painted>): boolean =>
          then === view
            ? changes.has('readings') && !sameStates(states, farStates(LIVE_READINGS, cards, wires))
            : now - at > LEAST_REST_MS + cards.length * REST_MS_PER_CARD;
        if (!painted || changes.has('scene') || changes.has('look') || isStale(painted))
          painted = repaint(canvas, view, now);
        const scale = view.zoom / painted.view.zoom;
        const shift = (axis: 'x' | 'y', from: View): number => view[axis] - (from[axis] + OVERSCAN) * scale;
        canvas.style.transform = `translate(${shift('x', painted.view)}px, ${shift('y', painted.view)}px) scale(${scale})`;
        return painted.view !== view;
      },
    };
  };
}
