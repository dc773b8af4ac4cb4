import { getViewportForBounds } from '@xyflow/react';
import type { PointerEvent, ReactElement } from 'react';
import type { Position } from '../../../core/scenario/scenario.ts';
import { canvasApi, MINIMAP_SIZE } from '../canvas-api.ts';
import { boxBetween, grow } from '../scene/geometry.ts';
import { areaOf, useStage, type View } from '../stage.ts';
import { paintFarCards } from './paint-far.ts';
import { type Layer, startPainting, useLayer } from './use-layer.ts';

const { width, height } = MINIMAP_SIZE;
const MOST_ZOOM = 0.1;

function mapView(): View {
  const bounds = useStage.getState().scene.bounds ?? { x: 0, y: 0, width, height };
  return { ...getViewportForBounds(grow(bounds, 40), width, height, 0, MOST_ZOOM, '8px'), width, height };
}

/** The cards are kept on a canvas of their own, so that a pan redraws only the frame round the view. */
function createMinimap(): Layer {
  const cards = document.createElement('canvas');
  return {
    readingsEvery: 700,
    paint(canvas, changes) {
      const { scene, view } = useStage.getState();
      const map = mapView();
      if (changes.size > Number(changes.has('view'))) {
        const painting = startPainting(cards, map);
        if (painting) paintFarCards(painting, [...scene.cards.values()]);
      }
      const painting = startPainting(canvas, map);
      if (!painting) return false;
      const { pen, palette } = painting;
      const [all, seen] = [areaOf(map), areaOf(view)];
      pen.globalAlpha = 0.75;
      pen.drawImage(cards, all.x, all.y, all.width, all.height);
      pen.globalAlpha = 1;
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
      return false;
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
  const empty = useStage(({ scene }) => scene.cards.size === 0);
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
