import type { DragEvent } from 'react';
import { z } from 'zod';
import { addNode, type NewNode } from '../../../../core/editing/edits.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { addAndSelect } from '../../../library/place-entry.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { showMarks } from './drag-marks.tsx';
import { type Insertion, insertionAt, insertNode } from './inserting.ts';
import { showPointerNote } from './pointer-note.tsx';
import { cornerAround, type Guide, snap } from './snapping.ts';

const NODE_DRAG_TYPE = 'application/x-tickworks-node';

const DRAGGED_NODE = z.object({
  kind: z.string(),
  label: z.string().optional(),
  settings: z.record(z.string(), z.unknown()).optional(),
});

function readDragged(text: string): z.infer<typeof DRAGGED_NODE> | undefined {
  try {
    return DRAGGED_NODE.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** A drag's data can be read only at its start and its end. */
let inHand: NewNode | undefined;
window.addEventListener('dragstart', ({ dataTransfer }) => {
  inHand = readDragged(dataTransfer?.getData(NODE_DRAG_TYPE) ?? '');
});
window.addEventListener('dragend', () => {
  inHand = undefined;
  showMarks({});
});

function planDrop(event: DragEvent, node?: NewNode): { at: Position; guides: Guide[]; insertion?: Insertion } {
  const pointer = canvasApi.toFlowPosition({ x: event.clientX, y: event.clientY });
  const { at, guides } = snap(useCanvas.getState().scene, cornerAround(pointer));
  const added = node && addNode(currentScenario(), node, registryOptions);
  const read = added?.ok ? added.scenario.nodes.at(-1) : undefined;
  return { at, guides, insertion: read && insertionAt(currentScenario(), read, at, true) };
}

export function allowDrop(event: DragEvent): void {
  if (!event.dataTransfer.types.includes(NODE_DRAG_TYPE)) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'copy';
  const { guides, insertion } = planDrop(event, inHand);
  showMarks(insertion ? { into: insertion.wire } : { guides });
}

/** Adds the node dragged from the library, centred on the pointer and in the link that is there, and selects it. */
export function dropNode(event: DragEvent): void {
  if (!event.dataTransfer.types.includes(NODE_DRAG_TYPE)) return;
  event.preventDefault();
  showMarks({});
  const node = readDragged(event.dataTransfer.getData(NODE_DRAG_TYPE));
  const { at, insertion } = planDrop(event, node);
  const refused = addAndSelect(insertion ? 'Insert node' : 'Add node', (scenario) => {
    if (!node) return { ok: false, reason: 'That is not a node from the library.' };
    const added = addNode(scenario, { ...(insertion?.node ?? node), position: at }, registryOptions);
    if (!added.ok || !insertion) return added;
    const inserted = insertNode(added.scenario, added.id, at, insertion);
    return inserted.ok ? { ...inserted, id: added.id } : inserted;
  });
  if (refused !== undefined) showPointerNote({ x: event.clientX, y: event.clientY }, refused);
}
