import { getViewportForBounds } from '@xyflow/react';
import type { PointerEvent, ReactElement } from 'react';
import { boxBetween, grow } from '../../../core/editing/scene/geometry.ts';
import type { Position } from '../../../core/model/scenario.ts';
import { canvasApi, MINIMAP_SIZE } from '../canvas-api.ts';
import { areaOf, useCanvas, type View } from '../canvas-store.ts';
import { farStates, paintFarCards, sameStates } from './paint-far.ts';
import { type Layer, LIVE_READINGS, startPainting, useLayer } from './use-layer.ts';

const { width, height } = MINIMAP_SIZE;
const MOST_ZOOM = 0.1;
const HAZARD_PIXELS = 2;
/** The map of a large factory is brought up to date less often, and never in the frame that shows an edit. */
const REST_MS_PER_CARD = 0.1;

function mapView(): View {
  const bounds = useCanvas.getState().scene.bounds ?? { x: 0, y: 0, width, height };
  return { ...getViewportForBounds(grow(bounds, 40), width, height, 0, MOST_ZOOM, '8px'), width, height };
}

/** The cards, and a frame round what the view shows. */
function paintMap(canvas: HTMLCanvasElement, cards: HTMLCanvasElement, map: View, view: View): void {
  const painting = startPainting(canvas, map);
  if (!painting) return;
  const { pen, palette } = painting;
  const [all, seen] = [areaOf(map), areaOf(view)];
  pen.drawImage(cards, all.x, all.y, all.width, all.height);
  pen.strokeStyle = palette.accent;
  pen.lineWidth = 1.5 / map.zoom;
  const inside = grow(all, -3 / map.zoom);
  const clamp = (x: number, y: number): Position => ({
    x: Math.min(Math.max(x, inside.x), inside.x + inside.width),
    y: Math.min(Math.max(y, inside.y), inside.y + inside.height),
  });
  const frame = boxBetween(clamp(seen.x, seen.y), clamp(seen.x + seen.width, seen.y + seen.height));
  pen.beginPath();
  pen.roundRect(frame.x, frame.y, frame.width, frame.height, 4 / map.zoom);
  pen.stroke();
}

/** The cards are kept on a canvas of their own, so that a pan redraws only the frame round the view. */
function createMinimap(): Layer {
  const cards = document.createElement('canvas');
  let states: readonly unknown[] = [];
  let map = mapView();
  let [redrawDue, checkDue, restUntil] = [true, false, 0];
  return {
    readingsEvery: 100,
    paint(canvas, changes, now) {
      const { scene, view } = useCanvas.getState();
      redrawDue ||= changes.has('scene') || changes.has('look');
      checkDue ||= changes.has('readings');
      let redrawn = false;
      if ((redrawDue || checkDue) && now >= restUntil && !changes.has('scene')) {
        const all = [...scene.cards.values()];
        const latest = farStates(LIVE_READINGS, all, []);
        redrawn = redrawDue || !sameStates(states, latest);
        map = mapView();
        const painting = redrawn && startPainting(cards, map);
        if (painting) paintFarCards(painting, all, HAZARD_PIXELS);
        states = latest;
        [redrawDue, checkDue, restUntil] = [false, false, now + all.length * REST_MS_PER_CARD];
      }
      if (redrawn || changes.has('view')) paintMap(canvas, cards, map, view);
      return redrawDue || checkDue;
    },
  };
}

function steer(event: PointerEvent<HTMLCanvasElement>): void {
  if (event.buttons !== 1) return;
  event.currentTarget.setPointerCapture(event.pointerId);
  const { left, top } = event.currentTarget.getBoundingClientRect();
  const { x, y, zoom } = mapView();
  canvasApi.centreOn({ x: (event.clientX - left - x) / zoom, y: (event.clientY - top - y) / zoom });
}

/** The whole factory in a corner. Press or drag on it to look there. */
export function Minimap(): ReactElement {
  const empty = useCanvas(({ scene }) => scene.cards.size === 0);
  return (
    <canvas
      ref={useLayer(createMinimap)}
      className="minimap"
      role="img"
      aria-label="Minimap"
      hidden={empty}
      style={MINIMAP_SIZE}
      onPointerDown={steer}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && steer(event)}
    />
  );
}
