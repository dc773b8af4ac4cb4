import type { ReactElement } from 'react';
import { useSelection } from '../../selection/selection-store.ts';
import { useStage } from '../stage.ts';
import { paintFarCards, paintFarSelection, paintFarWires } from './paint-far.ts';
import { type Layer, startPainting, useLayer } from './use-layer.ts';

function createFarLayer(): Layer {
  return {
    readingsEvery: 200,
    paint(canvas) {
      const { view, detail } = useStage.getState();
      const painting = startPainting(canvas, view);
      if (!painting) return false;
      const { nodes } = useSelection.getState();
      paintFarWires(painting, detail.wires);
      if (nodes.size > 0)
        paintFarSelection(
          painting,
          detail.cards.filter(({ id }) => nodes.has(id)),
        );
      paintFarCards(painting, detail.cards);
      return false;
    },
  };
}

/** The factory from afar, in simple shapes. */
export function FarLayer(): ReactElement {
  return <canvas ref={useLayer(createFarLayer)} className="canvas-layer" data-layer="far" />;
}
