import type { MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { centreOf, contains } from '../../../../core/editing/scene/geometry.ts';
import type { Position } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { currentElement } from '../../../canvas/focus.ts';
import { soleCard, soleGroup } from '../../../canvas/selected-parts.ts';
import { isTextField } from '../../../host/commit-typing.ts';
import { type Selection, select, useSelection } from '../../../state/selection-store.ts';

export type MenuSubject = 'node' | 'link' | 'group' | 'canvas';

/** `at` is in the window's pixels. */
export const useContextMenu = create<{ readonly open?: { readonly subject: MenuSubject; readonly at: Position } }>(
  () => ({}),
);

/** Where on the canvas the open menu was asked for. */
export function menuPosition(): Position | undefined {
  const { open } = useContextMenu.getState();
  return open && canvasApi.toFlowPosition(open.at);
}

function selectedSubject(): MenuSubject {
  const { nodes, links } = useSelection.getState();
  if (nodes.size > 0) return soleGroup() && !soleCard() ? 'group' : 'node';
  return links.size > 0 ? 'link' : 'canvas';
}

function openAt(at: Position): void {
  flushSync(() => useContextMenu.setState({ open: { subject: selectedSubject(), at } }));
}

export function openMenuOnSelection(): void {
  const box = (currentElement() ?? document.querySelector('.canvas'))?.getBoundingClientRect();
  if (box) openAt(centreOf(box));
}

/** A part of the selection stands for all of it. */
function include(part: keyof Selection, id: string): void {
  if (!useSelection.getState()[part].has(id)) select({ [part]: [id] });
}

/** Selects what is under the pointer, and opens its menu. */
export function openMenuAtPointer(event: MouseEvent): void {
  const target = event.target as Element;
  if (isTextField(target) || !target.closest('.canvas')) return;
  event.preventDefault();
  const at = { x: event.clientX, y: event.clientY };
  const point = canvasApi.toFlowPosition(at);
  const { scene } = useCanvas.getState();
  const idOf = (selector: string): string | undefined => target.closest<HTMLElement>(selector)?.dataset.id;
  const link = idOf('.react-flow__edge');
  const node = idOf('.react-flow__node') ?? scene.cardsIn({ ...point, width: 0, height: 0 }).at(-1)?.id;
  if (link !== undefined) include('links', link);
  else if (node !== undefined) include('nodes', node);
  else select({ nodes: scene.frames.findLast((frame) => contains(frame, point))?.cards.map(({ id }) => id) });
  openAt(at);
}
