import type { DragEvent } from 'react';
import { create } from 'zustand';
import { addPart, takePart } from '../../../../core/editing/edits/part.ts';
import { centreOf, grow, overlaps } from '../../../../core/editing/scene/geometry.ts';
import { readScenario } from '../../../../core/file/read.ts';
import { writeScenario } from '../../../../core/file/write.ts';
import { groupName, groupTreeOf } from '../../../../core/model/group-tree.ts';
import type { Group, Position, Scenario } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { sceneOfPart, useCanvas } from '../../../canvas/canvas-store.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { select } from '../../../state/selection-store.ts';
import { toast } from '../../../ui/toast-store.ts';
import { onGrid } from '../gestures/snapping.ts';

/** Each group is a scenario's text in local storage under this and its name, so windows never overwrite each other's. */
const PREFIX = 'tickworks.group.';
/** Between a placed group and the rest, with room for both frames. */
const CLEARANCE = 90;

function storedNames(): string[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.map((key) => key.slice(PREFIX.length)).sort((a, b) => a.localeCompare(b));
}

/** The names in the user's own library. */
export const useSavedGroups = create<{ readonly names: readonly string[] }>(() => ({ names: storedNames() }));

function refresh(): void {
  useSavedGroups.setState({ names: storedNames() });
}
window.addEventListener('storage', refresh);

/** A name that another group has gets a number, so that saving never replaces anything. */
export function saveGroup(group: Group): void {
  const text = writeScenario(
    takePart(currentScenario(), new Set(groupTreeOf(currentScenario()).nodesIn(group)), registryOptions),
    registryOptions,
  );
  let name = groupName(group);
  for (let number = 2; (localStorage.getItem(PREFIX + name) ?? text) !== text; number++) {
    name = `${groupName(group)} ${number}`;
  }
  try {
    localStorage.setItem(PREFIX + name, text);
    toast(`Saved “${name}” to the library`);
  } catch {
    toast(`The library has no room for “${name}”. Remove a saved group and try again.`, 'warning');
  }
  refresh();
}

export function forgetGroup(name: string): void {
  localStorage.removeItem(PREFIX + name);
  refresh();
}

/** How far to move a part for it to be centred on a point, or as little below that as is clear. */
function shiftFor(part: Scenario, to: Position): Position {
  const { bounds } = sceneOfPart(part);
  if (!bounds) return { x: 0, y: 0 };
  const from = centreOf(bounds);
  const place = { ...bounds, x: bounds.x + to.x - from.x, y: bounds.y + to.y - from.y };
  const { scene } = useCanvas.getState();
  const taken = [...scene.cards.values(), ...scene.frames].sort((a, b) => a.y - b.y);
  for (const box of taken) {
    if (overlaps(grow(place, CLEARANCE), box)) place.y = Math.max(place.y, box.y + box.height + CLEARANCE);
  }
  return onGrid({ x: place.x - bounds.x, y: place.y - bounds.y });
}

/** Adds a copy of a saved group, and selects it. */
export function placeGroup(name: string, at: Position = canvasApi.centre()): void {
  const read = readScenario(localStorage.getItem(PREFIX + name) ?? '', registryOptions);
  const added = read.ok
    ? addPart(currentScenario(), read.scenario, shiftFor(read.scenario, at), registryOptions)
    : ({ ok: false, reason: read.problems[0].message } as const);
  if (!added.ok) {
    toast(`“${name}” cannot be placed. ${added.reason}`, 'warning');
    return;
  }
  applyEdit(`Add ${name}`, () => added);
  select({ nodes: added.ids });
  canvasApi.reveal(added.ids);
}

const GROUP_DRAG_TYPE = 'application/x-tickworks-group';

export function startGroupDrag({ dataTransfer }: DragEvent, name: string): void {
  dataTransfer.setData(GROUP_DRAG_TYPE, name);
  dataTransfer.effectAllowed = 'copy';
}

/** Lets a saved group be dragged over the canvas, and places it where it is dropped. */
export function takeGroupDrag(event: DragEvent): void {
  if (!event.dataTransfer.types.includes(GROUP_DRAG_TYPE)) return;
  event.preventDefault();
  const at = canvasApi.toFlowPosition({ x: event.clientX, y: event.clientY });
  if (event.type === 'drop') placeGroup(event.dataTransfer.getData(GROUP_DRAG_TYPE), at);
}
