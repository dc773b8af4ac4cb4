import { getViewportForBounds, type Viewport } from '@xyflow/react';
import { type Box, boundsOf, centreOf, encloses, grow } from '../../core/editing/scene/geometry.ts';
import type { Position } from '../../core/model/scenario.ts';
import { areaOf, settleView, useCanvas } from './canvas-store.ts';
import { prefersReducedMotion } from './layers/surface.ts';

/** What the canvas on screen lends to `canvasApi`. */
interface Mounted {
  readonly element: HTMLElement;
  readonly setViewport: (viewport: Viewport, options: { duration: number }) => unknown;
}

export const MAX_ZOOM = 3;
/** In screen pixels. */
export const MINIMAP_SIZE = { width: 144, height: 88 } as const;
const ZOOM_BUTTONS_SIZE = { width: 160, height: 32 } as const;
const FIT_ZOOM = 1.25;
const FIT_PADDING = 20;
/** Room for the links that pass round the outermost cards. */
const FIT_MARGIN = 28;
/** In screen pixels. */
const LINKING_ROOM = 90;
const READABLE_ZOOM = 0.4;
const ZOOM_STEP = 1.3;
const GLIDE_MS = 180;

let mounted: Mounted | undefined;

export function mountCanvas(canvas: Mounted | undefined): void {
  mounted = canvas;
}

function goTo(viewport: Viewport, glide: boolean): void {
  mounted?.setViewport(viewport, { duration: glide && !prefersReducedMotion() ? GLIDE_MS : 0 });
}

function framing(bounds: Box, mostZoom: number, kept = { width: 0, height: 0 }): Viewport {
  const { width, height } = useCanvas.getState().view;
  const [across, down] = [Math.max(100, width - kept.width), Math.max(100, height - kept.height)];
  return getViewportForBounds(grow(bounds, FIT_MARGIN), across, down, 0, mostZoom, `${FIT_PADDING}px`);
}

/** Shows everything, as large as it can be with no card under the minimap or the zoom buttons. */
function fittedViewport(): Viewport {
  const { scene, view } = useCanvas.getState();
  const { bounds } = scene;
  if (!bounds) return { x: 0, y: 0, zoom: 1 };
  const covered: Box[] = [
    { x: view.width - MINIMAP_SIZE.width, y: view.height - MINIMAP_SIZE.height, ...MINIMAP_SIZE },
    { x: 0, y: view.height - ZOOM_BUTTONS_SIZE.height, ...ZOOM_BUTTONS_SIZE },
  ].map((corner) => grow(corner, FIT_PADDING));
  const isClear = ({ x, y, zoom }: Viewport): boolean =>
    covered.every((box) => scene.cardsIn(areaOf({ ...box, x: x - box.x, y: y - box.y, zoom })).length === 0);
  const framings = [0, MINIMAP_SIZE.width]
    .flatMap((width) => [0, ZOOM_BUTTONS_SIZE.height, MINIMAP_SIZE.height].map((height) => ({ width, height })))
    .map((kept) => framing(bounds, FIT_ZOOM, kept))
    .sort((a, b) => b.zoom - a.zoom);
  return framings.find(isClear) ?? framings[framings.length - 1];
}

/** Far enough out to see the whole scene with room around it. It changes seldom, since it is a power of two. */
export function leastZoom(): number {
  const { bounds } = useCanvas.getState().scene;
  const extent = Math.max(bounds?.width ?? 0, bounds?.height ?? 0, 2000);
  return 2 ** Math.floor(Math.log2(200 / extent));
}

function centreOn({ x, y }: Position, wanted = useCanvas.getState().view.zoom, glide = false): void {
  const { width, height } = useCanvas.getState().view;
  const zoom = Math.min(MAX_ZOOM, Math.max(leastZoom(), wanted));
  goTo({ x: width / 2 - x * zoom, y: height / 2 - y * zoom, zoom }, glide);
}

function centre(): Position {
  return centreOf(areaOf(useCanvas.getState().view));
}

/** Steers the canvas from outside it. With no canvas on screen, the moves do nothing. */
export const canvasApi = {
  fitView(): void {
    goTo(fittedViewport(), false);
    settleView();
  },
  zoomIn: (): void => centreOn(centre(), useCanvas.getState().view.zoom * ZOOM_STEP),
  zoomOut: (): void => centreOn(centre(), useCanvas.getState().view.zoom / ZOOM_STEP),
  resetZoom: (): void => centreOn(centre(), 1),
  /** The flow position in the middle of the view. */
  centre,
  centreOn,

  /** From a pointer event's `clientX` and `clientY`. */
  toFlowPosition(client: Position): Position {
    const { x, y, zoom } = useCanvas.getState().view;
    const { left, top } = mounted?.element.getBoundingClientRect() ?? { left: 0, top: 0 };
    return { x: (client.x - left - x) / zoom, y: (client.y - top - y) / zoom };
  },

  /** Shows these nodes with room to draw the next link: with all the rest while that can be read, or else by the least pan. */
  bringIn(ids: Iterable<string>): void {
    const { scene, view } = useCanvas.getState();
    const bounds = boundsOf([...ids].flatMap((id) => scene.cardOf(id) ?? []));
    const underMinimap = { width: 0, height: MINIMAP_SIZE.height };
    const area = areaOf({ ...view, height: view.height - underMinimap.height });
    if (!bounds) return;
    const shift = (from: 'x' | 'y', size: 'width' | 'height', room: number): number => {
      const before = area[from] - (bounds[from] - room);
      const after = bounds[from] + bounds[size] + room - (area[from] + area[size]);
      return (Math.max(0, before) - Math.max(0, after)) * view.zoom;
    };
    const x = shift('x', 'width', LINKING_ROOM / view.zoom);
    const y = shift('y', 'height', FIT_PADDING);
    if (x === 0 && y === 0) return;
    const all = scene.bounds ?? bounds;
    const whole = framing(all, view.zoom, { ...underMinimap, width: LINKING_ROOM * 1.5 });
    const centred = { ...whole, x: whole.x + LINKING_ROOM * 0.75 };
    goTo(whole.zoom >= READABLE_ZOOM ? centred : { x: view.x + x, y: view.y + y, zoom: view.zoom }, true);
  },

  /** Brings these nodes into view, near enough to read if they fit. It leaves alone a view that shows them already. */
  reveal(ids: Iterable<string>, glide = true): void {
    const { scene, view, detail } = useCanvas.getState();
    const bounds = boundsOf([...ids].flatMap((id) => scene.cardOf(id) ?? []));
    if (!bounds || (!detail.far && encloses(areaOf(view), bounds))) return;
    goTo(framing(bounds, detail.far ? 1 : view.zoom), glide);
    if (!glide) settleView();
  },
};
