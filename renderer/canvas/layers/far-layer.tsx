import type { ReactElement } from 'react';
import type { Card } from '../../../core/editing/scene/card.ts';
import { overlaps } from '../../../core/editing/scene/geometry.ts';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import { useSelection } from '../../state/selection-store.ts';
import { useCanvas } from '../canvas-store.ts';
import { revealedWires } from '../flow-elements.ts';
import { ALL_NAMES_ZOOM } from './names.ts';
import { paintFarCards, paintFarSelection, paintFarWires } from './paint-far.ts';
import { paintNames } from './paint-names.ts';
import { slidingLayer } from './sliding-layer.ts';
import { useLayer } from './use-layer.ts';

const farLayer = slidingLayer((painting, area) => {
  const { scene, detail } = useCanvas.getState();
  const selection = useSelection.getState();
  const drawnInFull = new Set<Card | Wire>(detail.far ? [] : [...detail.cards, ...detail.wires]);
  const cards = [...scene.cards.values()].filter((card) => overlaps(card, area) && !drawnInFull.has(card));
  const wires = [...scene.wires.values()].filter(
    (wire) => overlaps(wire.span, area) && !drawnInFull.has(wire) && !scene.isTucked(wire),
  );
  paintFarWires(painting, detail.far ? [...wires, ...revealedWires(scene, selection)] : wires);
  paintFarCards(painting, cards);
  paintFarSelection(painting, selection.nodes.size > 0 ? cards.filter(({ id }) => selection.nodes.has(id)) : []);
  if (detail.far) paintNames(painting, scene, cards, area, true);
  return { cards, wires };
});

/** The factory from afar, in simple shapes and names. */
export function FarLayer(): ReactElement {
  return <canvas ref={useLayer(farLayer)} className="canvas-layer sliding" data-layer="far" />;
}

/** Below this zoom the text on a card is hard to read. */
const NAMES_ZOOM = 0.42;

const nameLayer = slidingLayer((painting, area) => {
  const { scene } = useCanvas.getState();
  const cards = scene.cardsIn(area);
  paintNames(painting, scene, cards, area, painting.zoom < ALL_NAMES_ZOOM);
  return { cards, wires: [] };
});

function Names(): ReactElement {
  return <canvas ref={useLayer(nameLayer)} className="canvas-layer sliding above" data-layer="names" />;
}

/** Names over cards that are drawn in full but are too small to read. */
export function NameLayer(): ReactElement | false {
  return useCanvas(({ view, detail }) => !detail.far && view.zoom < NAMES_ZOOM) && <Names />;
}
