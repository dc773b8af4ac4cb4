import type { Edit } from '../../../../core/editing/edits/edit.ts';
import { addNode, type EditWithId, moveNodes } from '../../../../core/editing/edits.ts';
import { freeSpot } from '../../../../core/editing/layout/free-spot.ts';
import { clearOf } from '../../../../core/editing/layout/make-room.ts';
import type { CardSocket } from '../../../../core/editing/scene/card.ts';
import { shapeOf } from '../../../../core/editing/scene/card.ts';
import { centreOf } from '../../../../core/editing/scene/geometry.ts';
import { carriesThings, lookOf } from '../../../../core/editing/scene/node-looks.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { Position, Scenario } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';
import { select } from '../../../state/selection-store.ts';
import { joinAll, selectedWith } from './fan-out.ts';
import { type DraggedLink, planToNode } from './joining.ts';
import type { NodeChoice } from './node-choices.ts';
import { cornerAround, LINK_ROOM, onGrid, snap } from './snapping.ts';

/** A link that ends this near the level of its start is made straight. */
const LEVEL_REACH = 40;
const ROW_GAP = 40;
/** More copies than this go in further columns. */
const COPIES_PER_COLUMN = 8;

/** Puts a card's socket at the end of the link, and leaves room for the link's label. */
function cornerAtEnd({ card, socket }: DraggedLink, added: CardSocket, at: Position): Position {
  const { direction, medium } = socket.port;
  const leftwards = direction === 'in' || (direction === 'both' && at.x < centreOf(card).x);
  const isLevel = Math.abs(at.y - card.y - socket.y) <= LEVEL_REACH;
  const corner = onGrid({ x: leftwards ? at.x - added.card.width : at.x, y: at.y - added.socket.y });
  // The label of an item or a fluid has its name too.
  const room = carriesThings(medium) ? 1.5 * LINK_ROOM : LINK_ROOM;
  const [before, after] = [card.x - room - added.card.width, card.x + card.width + room];
  const x = isLevel && corner.x > before && corner.x < after ? (leftwards ? before : after) : corner.x;
  return { x, y: isLevel ? card.y + socket.y - added.socket.y : corner.y };
}

function addLinked(scenario: Scenario, { node }: NodeChoice, at: Position, loose: DraggedLink): EditWithId {
  const { scene } = useCanvas.getState();
  const added = addNode(scenario, node, registryOptions);
  if (!added.ok) return added;
  const plan = planToNode(added.scenario, loose, added.scenario.nodes[scenario.nodes.length]);
  if (plan.outcome !== 'link') return { ok: false, reason: 'reason' in plan ? plan.reason : 'That does not fit.' };
  const corner = clearOf(scene, { ...plan.target.card, ...cornerAtEnd(loose, plan.target, at) });
  const joined = joinAll(moveNodes(added.scenario, new Map([[added.id, corner]])), scene, loose, plan);
  return joined.ok ? { ...joined, id: added.id } : joined;
}

function addCopies(scenario: Scenario, { node, copies = 1 }: NodeChoice, at: Position | undefined): Edit {
  const { scene } = useCanvas.getState();
  const { width, height } = shapeOf(lookOf({ ...node, id: '' }, catalogOf(scenario), currentRegistry()));
  const pitch = { x: width + 2 * LINK_ROOM, y: height + ROW_GAP };
  const wanted = at ? snap(scene, cornerAround(at)).at : freeSpot(scenario.nodes, canvasApi.centre());
  const [columns, rows] = [Math.ceil(copies / COPIES_PER_COLUMN), Math.min(copies, COPIES_PER_COLUMN)];
  const corner = clearOf(scene, {
    ...wanted,
    width: width + (columns - 1) * pitch.x,
    height: height + (rows - 1) * pitch.y,
  });
  let edit: Edit = { ok: true, scenario, dropped: [] };
  for (let copy = 0; copy < copies && edit.ok; copy++) {
    const position = { x: corner.x + Math.floor(copy / rows) * pitch.x, y: corner.y + (copy % rows) * pitch.y };
    edit = addNode(edit.scenario, { ...node, position }, registryOptions);
  }
  return edit;
}

/**
 * Adds the choice at a flow position, or near the middle of the view, with its links, as one step. Returns why it was refused.
 * What was added is then selected, unless a whole selection was linked to it: that stays, for the next link.
 */
export function placeChoice(choice: NodeChoice, at: Position | undefined, loose?: DraggedLink): string | undefined {
  const before = currentScenario().nodes.length;
  const keepsSelection = loose && selectedWith(useCanvas.getState().scene, loose.card).length > 0;
  const refused = applyEdit(`Add ${choice.name}`, (scenario) =>
    loose && at ? addLinked(scenario, choice, at, loose) : addCopies(scenario, choice, at),
  );
  if (refused !== undefined) return refused;
  const added = currentScenario()
    .nodes.slice(before)
    .map(({ id }) => id);
  if (!keepsSelection) select({ nodes: added });
  if (added.length > 1) canvasApi.reveal(added, false);
  else canvasApi.bringIn(added);
  return undefined;
}
