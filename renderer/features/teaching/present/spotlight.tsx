import { type ReactElement, useCallback } from 'react';
import type { StepParts } from '../../../../core/model/step.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { paintPath } from '../../../canvas/layers/paint-path.ts';
import { type Layer, startPainting, useLayer } from '../../../canvas/layers/use-layer.ts';

function spotlightOn(parts: StepParts): Layer {
  const [nodes, chosen] = [new Set(parts.nodes), parts.links ?? []];
  return {
    readingsEvery: 1000,
    paint(canvas) {
      const { scene, view } = useCanvas.getState();
      const between = [...scene.wires.values()].filter(({ link }) => nodes.has(link.from) && nodes.has(link.to));
      const links = new Set([...chosen, ...between.map(({ id }) => id)]);
      const isAnyShown = [...nodes].some((id) => scene.cardOf(id)) || chosen.some((id) => scene.wires.has(id));
      const painting = startPainting(canvas, view);
      if (painting && isAnyShown)
        paintPath(painting, { nodes, links }, getComputedStyle(canvas).getPropertyValue('--canvas'));
      return false;
    },
  };
}

/** Dims all but these parts, and the links between their nodes. */
export function Spotlight({ parts }: { parts: StepParts }): ReactElement {
  const layer = useLayer(useCallback(() => spotlightOn(parts), [parts]));
  return <canvas ref={layer} className="canvas-layer spotlight" data-layer="spotlight" />;
}
