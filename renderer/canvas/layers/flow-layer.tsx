import type { ReactElement } from 'react';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import { useLive } from '../../state/run/live-store.ts';
import { useCanvas } from '../canvas-store.ts';
import type { Detail } from '../detail.ts';
import { FlowPainter } from './flow-painter.ts';
import { prefersReducedMotion } from './surface.ts';
import { type Layer, startPainting, useLayer } from './use-layer.ts';

/** Marks move 30 times a second, which is smooth enough and leaves every other frame free. */
const STEP_MS = 30;
const LONGEST_STEP_MS = 100;

function createFlowLayer(): Layer {
  const painter = new FlowPainter();
  let shown: { detail?: Detail; wires: readonly Wire[] } = { wires: [] };
  let paintedAt = 0;
  return {
    readingsEvery: 50,
    paint(canvas, changes, now) {
      const { scene, view, detail } = useCanvas.getState();
      if (shown.detail !== detail) shown = { detail, wires: FlowPainter.wiresToShow(detail) };
      canvas.hidden = shown.wires.length === 0;
      if (canvas.hidden) return false;
      const moving = useLive.getState().state === 'running' && !prefersReducedMotion();
      if (moving && now - paintedAt < STEP_MS && !changes.has('view') && !changes.has('scene')) return true;
      const seconds = moving ? Math.min(now - paintedAt, LONGEST_STEP_MS) / 1000 : 0;
      paintedAt = now;
      const painting = startPainting(canvas, view);
      if (painting) painter.paint(painting, scene, shown.wires, detail.far, seconds);
      return moving;
    },
  };
}

/** What moves along the links. The marks stand still while the run does, or when the user asks for less motion. */
export function FlowLayer(): ReactElement {
  return <canvas ref={useLayer(createFlowLayer)} className="canvas-layer" data-layer="flow" />;
}
