import type { NodeChangeset } from '@xyflow/react';
import type { KeyboardEvent } from 'react';
import { moveNodes } from '../../../../core/editing/edits.ts';
import type { Move } from '../../../../core/editing/scene/scene.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { rebuildScene, useCanvas } from '../../../canvas/canvas-store.ts';
import type { CardNode } from '../../../canvas/flow-elements.ts';
import { pick } from '../../../canvas/selecting.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { byId } from '../../../state/document/by-id.ts';
import { currentScenario, edit } from '../../../state/document/document-store.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { toast } from '../../../ui/toast-store.ts';
import { showMarks } from './drag-marks.tsx';
import { type Insertion, insertionAt, insertNode } from './inserting.ts';
import { GRID_STEP, snap } from './snapping.ts';

const ARROWS = new Map<string, Position>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

function positionOf(id: string): Position {
  return byId(currentScenario().nodes).get(id)?.position ?? { x: 0, y: 0 };
}

function commit({ ids, by }: Move, gesture?: string): void {
  const moved = new Map([...ids].map((id) => [id, { x: positionOf(id).x + by.x, y: positionOf(id).y + by.y }]));
  edit('Move', (scenario) => moveNodes(scenario, moved), gesture);
}

/** The node in hand. The whole selection follows it, nodes out of sight included. */
let drag: { readonly id: string; readonly isLoose: boolean; move?: Move; insertion?: Insertion } | undefined;

export function startDrag(event: MouseEvent | TouchEvent, { id, data }: CardNode): void {
  if (!useSelection.getState().nodes.has(id)) pick('nodes', id, event);
  const isAlone = useSelection.getState().nodes.size === 1 && !data.card.folded;
  drag = { id, isLoose: isAlone && !currentScenario().links.some(({ from, to }) => from === id || to === id) };
  // It stays in hand if the view turns far, and the drag ends even if React Flow has lost the node.
  useCanvas.setState({ pointed: id });
  window.addEventListener('pointerup', endDrag, { once: true });
}

export function followNodeDrag(changes: NodeChangeset<CardNode>): void {
  const position = changes.getByType('position').find(({ id }) => id === drag?.id)?.position;
  if (!drag || !position) return;
  const { nodes: ids } = useSelection.getState();
  const { at: to, guides } = snap(useCanvas.getState().scene, position, ids);
  const from = positionOf(drag.id);
  const by = { x: to.x - from.x, y: to.y - from.y };
  if (by.x === drag.move?.by.x && by.y === drag.move.by.y) return;
  drag.move = { ids, by };
  rebuildScene(drag.move);
  const node = drag.isLoose ? byId(currentScenario().nodes).get(drag.id) : undefined;
  drag.insertion = node && insertionAt(currentScenario(), node, to, false);
  showMarks(drag.insertion ? { into: drag.insertion.wire } : { guides });
}

function endDrag(): void {
  const ended = drag;
  drag = undefined;
  showMarks({});
  if (!ended?.move) return;
  const { id, move, insertion } = ended;
  const before = currentScenario();
  if (insertion) {
    const corner = { x: positionOf(id).x + move.by.x, y: positionOf(id).y + move.by.y };
    const refused = applyEdit('Insert node', (scenario) => insertNode(scenario, id, corner, insertion));
    if (refused !== undefined) toast(refused, 'warning');
  } else if (move.by.x !== 0 || move.by.y !== 0) commit(move);
  if (currentScenario() === before) rebuildScene();
}

/** Enter selects the card or link in focus. Arrows move the selection by a grid step, or with Shift by a block. */
export function pressKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (target.closest('button, input, textarea') || event.altKey) return;
  const { id } = target.dataset;
  if (event.key === 'Enter' && id !== undefined)
    pick(target.matches('.react-flow__edge') ? 'links' : 'nodes', id, event);
  const arrow = ARROWS.get(event.key);
  const { nodes: ids } = useSelection.getState();
  if (!arrow || ids.size === 0 || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const step = GRID_STEP * (event.shiftKey ? 4 : 1);
  commit({ ids, by: { x: arrow.x * step, y: arrow.y * step } }, `nudge ${[...ids].join()}`);
}
