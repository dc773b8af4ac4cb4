import { type RefObject, useEffect, useRef } from 'react';
import { worstOf } from '../../../core/editing/scene/folding.ts';
import type { Status } from '../../../core/model/status.ts';
import { linkReading, linkState, onReadings } from '../../state/run/readings.ts';
import { useSelection } from '../../state/selection-store.ts';
import { useTheme } from '../../state/theme.ts';
import { useCanvas, type View } from '../canvas-store.ts';
import { standingStatus } from '../cards/face.ts';
import type { Painting, Readings } from './paint-far.ts';
import { currentPalette } from './palette.ts';
import { clearedContext } from './surface.ts';

/** What has changed since a layer was last painted. */
type Change = 'scene' | 'view' | 'readings' | 'look';

export interface Layer {
  /** The least time between paints for new readings alone, in milliseconds. */
  readonly readingsEvery: number;
  /** Returns true to be called on the next frame as well. */
  paint(canvas: HTMLCanvasElement, changes: ReadonlySet<Change>, now: number): boolean;
}

function cardStatus(id: string): Status | undefined {
  const { scene } = useCanvas.getState();
  const members = scene.folded.length > 0 ? scene.cards.get(id)?.folded?.members : undefined;
  return standingStatus(members ? worstOf(members, standingStatus).id : id);
}

export const LIVE_READINGS: Readings = { status: cardStatus, linkState, link: linkReading };

export function startPainting(canvas: HTMLCanvasElement, view: View): Painting | undefined {
  const pen = clearedContext(canvas, view.width, view.height, view);
  return pen ? { pen, zoom: view.zoom, palette: currentPalette(), readings: LIVE_READINGS } : undefined;
}

/** Paints a 2D canvas whenever what it shows has changed, at most once a frame and never through React. */
export function useLayer(createLayer: () => Layer): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const layer = createLayer();
    let changes = new Set<Change>();
    let frame: number | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const paint = (now: number): void => {
      const seen = changes;
      changes = new Set();
      frame = canvas.current && layer.paint(canvas.current, seen, now) ? requestAnimationFrame(paint) : undefined;
    };
    const note = (change: Change): void => {
      changes.add(change);
      frame ??= requestAnimationFrame(paint);
    };
    const stops = [
      useCanvas.subscribe((stage, before) => {
        if (stage.scene !== before.scene || stage.detail.far !== before.detail.far) note('scene');
        if (stage.view !== before.view) note('view');
      }),
      useSelection.subscribe(() => note('look')),
      useTheme.subscribe(() => note('look')),
      onReadings(() => {
        timer ??= setTimeout(() => {
          timer = undefined;
          note('readings');
        }, layer.readingsEvery);
      }),
    ];
    note('scene');
    return () => {
      for (const stop of stops) stop();
      clearTimeout(timer);
      if (frame !== undefined) cancelAnimationFrame(frame);
    };
  }, [createLayer]);
  return canvas;
}
