import '@xyflow/react/dist/base.css';
import './canvas.css';
import './cards/cards.css';
import './pictures/pictures.css';
import './wires/wires.css';
import './groups/groups.css';
import './notes/notes.css';
import { ConnectionMode, ReactFlow, type ReactFlowProps, ReactFlowProvider } from '@xyflow/react';
import { type ReactElement, useRef } from 'react';
import { ExplainOverlay } from '../features/analysis/explain/explain-overlay.tsx';
import { useLive } from '../state/run/live-store.ts';
import { leastZoom, MAX_ZOOM } from './canvas-api.ts';
import { GhostCard, NodeCard } from './cards/node-card.tsx';
import { type CardNode, useFlowElements, type WireEdge } from './flow-elements.ts';
import { DragMarks } from '../features/editing/gestures/drag-marks.tsx';
import { allowDrop, dropNode } from '../features/editing/gestures/dropping.ts';
import { LinkPreview } from '../features/editing/gestures/link-preview.tsx';
import { finishLink, liftLink } from '../features/editing/gestures/linking.ts';
import { followDrag, pressKey, startDrag } from '../features/editing/gestures/moving.ts';
import { NodeSearch, searchOnDoubleClick } from '../features/editing/gestures/node-search.tsx';
import { PointerNote } from '../features/editing/gestures/pointer-note.tsx';
import { clickPane, followPointer, pick, useBoxSelection } from './selecting.ts';
import { FoldedCard } from './groups/folded-card.tsx';
import { GroupFrames } from '../features/editing/organise/group-frames.tsx';
import { DotGrid } from './layers/dot-grid.tsx';
import { FarLayer } from './layers/far-layer.tsx';
import { FlowLayer } from './layers/flow-layer.tsx';
import { Minimap } from './layers/minimap.tsx';
import { StickyNotes } from '../features/editing/organise/sticky-notes.tsx';
import { isSweeping, useStage } from './canvas-store.ts';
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
  proOptions: { hideAttribution: true },
  ariaLabelConfig: {
    'node.a11yDescription.default': KEY_HINT,
    'node.a11yDescription.keyboardDisabled': KEY_HINT,
    'edge.a11yDescription.default': 'Press Enter to select it, and Delete to remove it.',
  },

  onNodeClick: (event, { id }) => pick('nodes', id, event),
  onEdgeClick: (event, { id }) => pick('links', id, event),
  onPaneClick: clickPane,

  nodeDragThreshold: 3,
  onNodeDragStart: startDrag,
  onNodesChange: followDrag,

  // A link's target is found in the scene, by where the pointer is, so React Flow's own snapping is off.
  connectionMode: ConnectionMode.Loose,
  connectionRadius: -1,
  connectOnClick: false,
  isValidConnection: () => false,
  connectionLineComponent: LinkPreview,
  onConnectEnd: finishLink,
  // React Flow offers a link's ends only if it has this listener; `finishLink` does the work.
  onReconnect: () => undefined,
  onReconnectStart: liftLink,
};

function Graph(): ReactElement {
  const { nodes, edges } = useFlowElements();
  return (
    <ReactFlow
      {...FLOW_PROPS}
      nodes={nodes}
      edges={edges}
      minZoom={leastZoom()}
      aria-label="Factory"
      onKeyDown={pressKey}
      tabIndex={-1}
    >
      <Zones />
      <GroupFrames />
      <StickyNotes />
      <CartTracks />
      <DragMarks />
      <NodeSearch />
    </ReactFlow>
  );
}

function Layers(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const far = useStage(({ detail }) => detail.far);
  const moving = useStage((stage) => stage.moving);
  const sweeping = useStage(isSweeping);
  const running = useLive(({ state }) => state === 'running');
  useView(frame);
  useBoxSelection();
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the library also adds a node by key, without a drop.
    <div
      ref={frame}
      className="canvas"
      data-detail={far ? 'far' : 'near'}
      data-moving={moving || undefined}
      data-running={running || undefined}
      onDragOver={allowDrop}
      onDrop={dropNode}
      onDoubleClick={searchOnDoubleClick}
      onPointerMove={followPointer}
    >
      {far || sweeping ? <FarLayer /> : <DotGrid />}
      {!sweeping && <FlowLayer />}
      <Graph />
      <ExplainOverlay />
      <ZoomControls />
      <Minimap />
      <PointerNote />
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
