import { addPart, takePart } from '../../../../core/editing/edits/part.ts';
import { removeParts } from '../../../../core/editing/edits.ts';
import { placeMissing } from '../../../../core/editing/layout/layout.ts';
import { clearOf } from '../../../../core/editing/layout/make-room.ts';
import { centreOf } from '../../../../core/editing/scene/geometry.ts';
import { describeProblem, readScenario } from '../../../../core/file/read.ts';
import { writeScenario } from '../../../../core/file/write.ts';
import type { Position, Scenario } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { sceneOfPart, useCanvas } from '../../../canvas/canvas-store.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario, edit, useDocument } from '../../../state/document/document-store.ts';
import { registryOptions } from '../../../state/registry.ts';
import { select, useSelection } from '../../../state/selection-store.ts';
import { counted } from '../../../ui/counted.ts';
import { toast } from '../../../ui/toast-store.ts';
import { onGrid } from '../gestures/snapping.ts';

/** The selection as a part whose settings may still name nodes outside it, which only this document can make sense of. */
function attachedPart(): Scenario {
  const [scenario, ids] = [currentScenario(), useSelection.getState().nodes];
  return { ...takePart(scenario, ids, registryOptions), nodes: scenario.nodes.filter(({ id }) => ids.has(id)) };
}

let lastCopy: { readonly text: string; readonly part: Scenario; readonly opened: number } | undefined;

/** The selected nodes as the text of a scenario. */
export function copySelection(): string {
  const text = writeScenario(
    takePart(currentScenario(), useSelection.getState().nodes, registryOptions),
    registryOptions,
  );
  lastCopy = { text, part: attachedPart(), opened: useDocument.getState().opened };
  return text;
}

export function cutSelection(): string {
  const text = copySelection();
  edit('Cut', (scenario) => removeParts(scenario, useSelection.getState(), registryOptions));
  return text;
}

/** Adds a part with its middle at `centre`, or where it was, and then as little lower as is clear. Returns why it was refused. */
function place(label: string, part: Scenario, centre?: Position): string | undefined {
  const { bounds } = sceneOfPart(part);
  if (!bounds) return 'It has no nodes.';
  const from = centreOf(bounds);
  const wanted = centre ? onGrid({ x: bounds.x + centre.x - from.x, y: bounds.y + centre.y - from.y }) : bounds;
  const corner = clearOf(useCanvas.getState().scene, { ...bounds, ...wanted });
  let ids: string[] = [];
  const refused = applyEdit(label, (scenario) => {
    const added = addPart(scenario, part, { x: corner.x - bounds.x, y: corner.y - bounds.y }, registryOptions);
    if (added.ok) ids = added.ids;
    return added;
  });
  if (refused !== undefined) return refused;
  select({ nodes: ids });
  canvasApi.bringIn(ids);
  return undefined;
}

export function duplicateSelection(): void {
  const refused = place('Duplicate', attachedPart());
  if (refused !== undefined) toast(`That cannot be duplicated. ${refused}`, 'warning');
}

function pasteScenario(text: string, centre: Position): string | undefined {
  if (text.trim() === '') return 'The clipboard holds no text.';
  if (!text.includes('{')) return 'The clipboard holds text that is not a scenario.';
  const read = readScenario(text, registryOptions);
  if (!read.ok) return `The text is not a valid scenario. ${describeProblem('Clipboard', read.problems[0])}`;
  const refused = place('Paste', placeMissing(read.scenario, registryOptions), centre);
  const { events, checks, notes = [] } = read.scenario;
  const left = Object.entries({ event: events, check: checks, note: notes }).filter(([, list]) => list.length > 0);
  if (refused === undefined && left.length > 0) {
    toast(`Pasted the nodes and links, without ${left.map(([noun, list]) => counted(list.length, noun)).join(', ')}.`);
  }
  return refused;
}

/** Adds the nodes and links of any scenario's text around a flow position, or says why not. */
export function pasteText(text: string, centre: Position): void {
  // Windows gives the text back with its own line ends.
  const own = lastCopy?.opened === useDocument.getState().opened && lastCopy.text === text.replaceAll('\r\n', '\n');
  if (own && lastCopy && place('Paste', lastCopy.part, centre) === undefined) return;
  const refused = pasteScenario(text, centre);
  if (refused !== undefined) toast(`Nothing was pasted. ${refused}`, 'warning');
}
