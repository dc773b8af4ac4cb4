import { enterGroup } from '../state/group-actions.ts';
import { drawParts } from '../ui/slots.tsx';
import { NameLayer } from './layers/far-layer.tsx';
import { ThingLayer } from './layers/thing-layer.tsx';
import { forgetThing } from './selecting.ts';
import { canvasParts } from './slots.ts';
import './selected-parts.ts';
import '@xyflow/react/dist/base.css';
import './canvas.css';
import './cards/cards.css';
import './pictures/pictures.css';
import './wires/wires.css';
import './groups/groups.css';
import './notes/notes.css';
import { ConnectionMode, ReactFlow, type ReactFlowProps, ReactFlowProvider } from '@xyflow/react';
import { type ReactElement, useRef } from 'react';
import { useLive } from '../state/run/live-store.ts';
import { leastZoom, MAX_ZOOM } from './canvas-api.ts';
import { isPanningLargeScene, useCanvas } from './canvas-store.ts';
import { GhostCard, NodeCard } from './cards/node-card.tsx';
import { type CardNode, useFlowElements, type WireEdge } from './flow-elements.ts';
import { FoldedCard } from './groups/folded-card.tsx';
import { DotGrid } from './layers/dot-grid.tsx';
import { FarLayer } from './layers/far-layer.tsx';
import { FlowLayer } from './layers/flow-layer.tsx';
import { Minimap } from './layers/minimap.tsx';
import { clickPane, followPointer, pick, useBoxSelection } from './selecting.ts';
import { useView } from './use-view.ts';
import { CartTracks } from './wires/cart-tracks.tsx';
import { LinkEdge } from './wires/link-edge.tsx';
import { Zones } from './zones.tsx';
import { ZoomControls } from './zoom-controls.tsx';

const KEY_HINT =
  'Enter selects it, then opens its settings. Alt and an arrow go to the next node. ? lists all the keys.';

/** React Flow reports gestures and the stores decide what comes of them, since it knows only part of the scene. */
const FLOW_PROPS: ReactFlowProps<CardNode, WireEdge> = {
  nodeTypes: { card: NodeCard, folded: FoldedCard, ghost: GhostCard, end: GhostCard },
  edgeTypes: { wire: LinkEdge },
  maxZoom: MAX_ZOOM,
  zoomOnDoubleClick: false,
  deleteKeyCode: null,
  panActivationKeyCode: null,
  elevateEdgesOnSelect: false,

  ariaLabelConfig: {
    'node.a11yDescription.default': KEY_HINT,
    'node.a11yDescription.keyboardDisabled': KEY_HINT,
    'edge.a11yDescription.default': 'Press Enter to select it, and Delete to remove it.',
  },

  onNodeClick: (event, { id }) => pick('nodes', id, event),
  onNodeDoubleClick: (_, { data: { card } }) => card.folded && enterGroup(card.folded.group.id),
  onEdgeClick: (event, { id }) => pick('links', id, event),
  onPaneClick: clickPane,

  connectionMode: ConnectionMode.Loose,
  nodesDraggable: false,
  nodesConnectable: false,
};

function Graph(): ReactElement {
  const { nodes, edges } = useFlowElements();
  return (
    <ReactFlow
      {...Object.assign({}, FLOW_PROPS, ...canvasParts('flowProps'))}
      nodes={nodes}
      edges={edges}
      minZoom={leastZoom()}
      aria-label="Factory"
      tabIndex={-1}
    >
      <Zones />
      <CartTracks />
      {drawParts(canvasParts('sceneParts'), {})}
    </ReactFlow>
  );
}

function Layers(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const far = useCanvas(({ detail }) => detail.far);
  const moving = useCanvas((canvas) => canvas.moving);
  const sweeping = useCanvas(isPanningLargeScene);
  const running = useLive(({ state }) => state === 'running');
  useView(frame);
  useBoxSelection();
  return (
    <div
      ref={frame}
      className="canvas"
      data-detail={far ? 'far' : 'near'}
      data-moving={moving || undefined}
      data-running={running || undefined}
      {...Object.assign({}, ...canvasParts('canvasHandlers'))}
      onPointerMove={followPointer}
      onPointerLeave={forgetThing}
    >
      {!far && !sweeping && <DotGrid />}
      {!sweeping && <FlowLayer />}
      {(far || sweeping) && <FarLayer />}
      <Graph />
      <NameLayer />
      <ThingLayer />
      {drawParts(canvasParts('canvasOverlays'), {})}
      <ZoomControls />
      <Minimap />
    </div>
  );
}

/** The factory: its nodes and links with their live state. It fills its parent. */
export function Canvas(): ReactElement {
  return (
    <ReactFlowProvider>
      <Layers />
    </ReactFlowProvider>
  );
}
