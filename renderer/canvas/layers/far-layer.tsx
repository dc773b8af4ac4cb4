import type { ReactElement } from 'react';
import { useSelection } from '../../state/selection-store.ts';
import { areaOf, useCanvas, type View } from '../canvas-store.ts';
import { overlaps } from '../../../core/editing/scene/geometry.ts';
import type { Card, Wire } from '../../../core/editing/scene/scene.ts';
import { farStates, paintFarCards, paintFarSelection, paintFarWires, sameStates } from './paint-far.ts';
import { type Layer, LIVE_READINGS, startPainting, useLayer } from './use-layer.ts';

/** Screen pixels painted beyond each edge, for a pan to bring in. */
const OVERSCAN = 160;
/** While the view moves, the picture is slid and scaled, and painted again only after this long for each card on it. */
const REST_MS_PER_CARD = 0.04;
const LEAST_REST_MS = 80;

interface Painted {
  readonly view: View;
  readonly at: number;
  readonly cards: readonly Card[];
  readonly wires: readonly Wire[];
  readonly states: readonly unknown[];
}

function repaint(canvas: HTMLCanvasElement, at: number): Painted {
  const { scene, view, detail } = useCanvas.getState();
  const drawnInFull = new Set<Card | Wire>(detail.far ? [] : [...detail.cards, ...detail.wires]);
  const [width, height] = [view.width + 2 * OVERSCAN, view.height + 2 * OVERSCAN];
  const wide = { zoom: view.zoom, x: view.x + OVERSCAN, y: view.y + OVERSCAN, width, height };
  const area = areaOf(wide);
  const cards = [...scene.cards.values()].filter((card) => overlaps(card, area) && !drawnInFull.has(card));
  const wires = [...scene.wires.values()].filter((wire) => overlaps(wire.span, area) && !drawnInFull.has(wire));
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const painting = startPainting(canvas, wide);
  if (painting) {
    const { nodes } = useSelection.getState();
    paintFarWires(painting, wires);
    paintFarCards(painting, cards);
    paintFarSelection(painting, nodes.size > 0 ? cards.filter(({ id }) => nodes.has(id)) : []);
  }
  return { view, at, cards, wires, states: farStates(LIVE_READINGS, cards, wires) };
}

function createFarLayer(): Layer {
  let painted: Painted | undefined;
  return {
    readingsEvery: 200,
    paint(canvas, changes, now) {
      const { view } = useCanvas.getState();
      const isStale = ({ view: then, at, cards, wires, states }: Painted): boolean =>
        then === view
          ? changes.has('readings') && !sameStates(states, farStates(LIVE_READINGS, cards, wires))
          : now - at > LEAST_REST_MS + cards.length * REST_MS_PER_CARD;
      if (!painted || changes.has('scene') || changes.has('look') || isStale(painted)) painted = repaint(canvas, now);
      const scale = view.zoom / painted.view.zoom;
      const shift = (axis: 'x' | 'y', from: View): number => view[axis] - (from[axis] + OVERSCAN) * scale;
      canvas.style.transform = `translate(${shift('x', painted.view)}px, ${shift('y', painted.view)}px) scale(${scale})`;
      return painted.view !== view;
    },
  };
}

/** The factory from afar, in simple shapes. */
export function FarLayer(): ReactElement {
  return <canvas ref={useLayer(createFarLayer)} className="canvas-layer sliding" data-layer="far" />;
}
