import type { DragEvent } from 'react';
import { z } from 'zod';
import { addNode } from '../../../core/scenario/edits.ts';
import { edit } from '../../document/document-store.ts';
import { select } from '../../selection/selection-store.ts';
import { canvasApi } from '../canvas-api.ts';
import { CARD_SIZE } from '../scene/geometry.ts';
import { onGrid } from './moving.ts';
import { sayAt } from './pointer-note.tsx';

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

export function allowDrop(event: DragEvent): void {
  if (!event.dataTransfer.types.includes(NODE_DRAG_TYPE)) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'copy';
}

/** Adds the node dragged from the library, centred on the pointer, and selects it. */
export function dropNode(event: DragEvent): void {
  if (!event.dataTransfer.types.includes(NODE_DRAG_TYPE)) return;
  event.preventDefault();
  const pointer = { x: event.clientX, y: event.clientY };
  const node = readDragged(event.dataTransfer.getData(NODE_DRAG_TYPE));
  const { x, y } = canvasApi.toFlowPosition(pointer);
  const position = onGrid({ x: x - CARD_SIZE.width / 2, y: y - CARD_SIZE.height / 2 });
  let id = '';
  const refused = edit('Add node', (scenario) => {
    if (!node) return { refused: 'That is not a node from the library.' };
    const added = addNode(scenario, { ...node, position });
    if (!added.ok) return { refused: added.reason };
    id = added.id;
    return added.scenario;
  });
  if (refused === undefined) select({ nodes: [id] });
  else sayAt(pointer, refused);
}
