import type { Viewport } from '@xyflow/react';

export type Context2D = CanvasRenderingContext2D;

/** Sizes a canvas to `width` by `height` screen pixels, clears it, and gives a pen that draws in flow positions. */
export function clearedContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  view: Viewport,
): Context2D | null {
  const density = window.devicePixelRatio;
  const [across, down] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== across) canvas.width = across;
  if (canvas.height !== down) canvas.height = down;
  const pen = canvas.getContext('2d');
  pen?.resetTransform();
  pen?.clearRect(0, 0, across, down);
  pen?.setTransform(view.zoom * density, 0, 0, view.zoom * density, view.x * density, view.y * density);
  return pen;
}

export function prefersReducedMotion(): boolean {
  return window.matchMedia('(prefers-reduced-motion: reduce)').matches;
}
