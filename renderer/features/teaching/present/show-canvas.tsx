import { CardSockets } from '../../../canvas/cards/node-card.tsx';
import { NameLayer } from '../../../canvas/layers/far-layer.tsx';
import { canvasParts } from '../../../canvas/slots.ts';
import { drawParts } from '../../../ui/slots.tsx';
import '@xyflow/react/dist/base.css';
import '../../../canvas/canvas.css';
import '../../../canvas/cards/cards.css';
import '../../../canvas/pictures/pictures.css';
import '../../../canvas/wires/wires.css';
import '../../../canvas/groups/groups.css';
import '../../../canvas/notes/notes.css';
import {
  ConnectionMode,
  getViewportForBounds,
  type NodeProps,
  ReactFlow,
  type ReactFlowProps,
  ReactFlowProvider,
  useReactFlow,
  useReactFlowStoreApi,
} from '@xyflow/react';
import { type ReactElement, useEffect, useLayoutEffect } from 'react';
import { grow } from '../../../../core/editing/scene/geometry.ts';
import type { Step } from '../../../../core/model/step.ts';
import { hideParts, isPanningLargeScene, setView, useCanvas } from '../../../canvas/canvas-store.ts';
import { CardFace, GhostCard } from '../../../canvas/cards/node-card.tsx';
import { type CardNode, useFlowElements, type WireEdge } from '../../../canvas/flow-elements.ts';
import { FoldedCard } from '../../../canvas/groups/folded-card.tsx';
import { FarLayer } from '../../../canvas/layers/far-layer.tsx';
import { FlowLayer } from '../../../canvas/layers/flow-layer.tsx';
import { prefersReducedMotion } from '../../../canvas/layers/surface.ts';
import { CartTracks } from '../../../canvas/wires/cart-tracks.tsx';
import { LinkEdge } from '../../../canvas/wires/link-edge.tsx';
import { Zones } from '../../../canvas/zones.tsx';
import { useLive } from '../../../state/run/live-store.ts';
import { Backdrop } from './backdrop.tsx';
import { Spotlight } from './spotlight.tsx';

const GLIDE_MS = 450;
const FIT_MARGIN = 28;
/** Fitting stops enlarging when the canvas is this many position units wide, so that a lone card is no poster. */
const NARROWEST_FIT = 640;

/** Without the marks of notes, which may be the presenter's own. */
function ShownCard({ data: { card, linked } }: NodeProps<CardNode>): ReactElement {
  return (
    <>
      <CardFace card={card} />
      {drawParts(canvasParts('cardMarks'), { card })}
      <CardSockets card={card} linked={linked} />
    </>
  );
}

const FLOW_PROPS: ReactFlowProps<CardNode, WireEdge> = {
  nodeTypes: { card: ShownCard, folded: FoldedCard, ghost: GhostCard, end: GhostCard },
  edgeTypes: { wire: LinkEdge },
  connectionMode: ConnectionMode.Loose,
  nodesDraggable: false,
  nodesConnectable: false,
  nodesFocusable: false,
  edgesFocusable: false,
  elementsSelectable: false,
  panOnDrag: false,
  zoomOnScroll: false,
  zoomOnPinch: false,
  zoomOnDoubleClick: false,
  deleteKeyCode: null,
  minZoom: 0.001,
  maxZoom: 100,
};

/** Hides what the step hides, glides to its view, and keeps to that view as the canvas changes size. */
function useCamera({ view, hide }: Step): void {
  const { setViewport } = useReactFlow();
  const { viewportStore, optionsStore } = useReactFlowStoreApi();
  useLayoutEffect(() => {
    hideParts(hide);
    return () => hideParts(undefined);
  }, [hide]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: what is hidden decides the bounds.
  useEffect(() => {
    const aim = (duration: number): void => {
      const { width, height } = viewportStore.getState();
      const { bounds } = useCanvas.getState().scene;
      const area = view ?? (bounds && grow(bounds, FIT_MARGIN));
      if (!area || width === 0) return;
      const viewport = getViewportForBounds(area, width, height, 0, view ? Infinity : width / NARROWEST_FIT, 0);
      void setViewport(viewport, { duration, interpolate: 'linear' });
    };
    const stops = [
      viewportStore.subscribe(({ transform: [x, y, zoom], width, height }, before) => {
        setView({ x, y, zoom, width, height });
        if (width !== before.width || height !== before.height) aim(0);
      }),
      optionsStore.subscribe(({ panZoom }, before) => panZoom !== before.panZoom && aim(0)),
    ];
    aim(prefersReducedMotion() ? 0 : GLIDE_MS);
    return () => {
      for (const stop of stops) stop();
    };
  }, [view, hide, setViewport, viewportStore, optionsStore]);
}

function Layers({ step }: { step: Step }): ReactElement {
  const { nodes, edges } = useFlowElements();
  const far = useCanvas(({ detail }) => detail.far);
  const sweeping = useCanvas(isPanningLargeScene);
  const running = useLive(({ state }) => state === 'running');
  useCamera(step);
  return (
    <div className="canvas" data-detail={far ? 'far' : 'near'} data-running={running || undefined}>
      {!sweeping && <FlowLayer />}
      {(far || sweeping) && <FarLayer />}
      <ReactFlow {...FLOW_PROPS} nodes={nodes} edges={edges} aria-label="Factory">
        <Zones />
        <Backdrop />
        <CartTracks />
      </ReactFlow>
      <NameLayer />
      {step.highlight && <Spotlight parts={step.highlight} />}
    </div>
  );
}

/** The factory as a step shows it. Only its switches answer. It shares the stage with `Canvas`: mount one or the other. */
export function ShowCanvas({ step }: { step: Step }): ReactElement {
  return (
    <ReactFlowProvider>
      <Layers step={step} />
    </ReactFlowProvider>
  );
}
