import { addNode, type EditWithId, moveNodes } from '../../../../core/editing/edits.ts';
import type { Position, Scenario } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import { CARD_SIZE, centreOf } from '../../../../core/editing/scene/geometry.ts';
import { addAndSelect } from '../../../library/place-entry.ts';
import { registryOptions } from '../../../state/registry.ts';
import { useSelection } from '../../../state/selection-store.ts';
import { type DraggedLink, join, planToNode } from './joining.ts';
import type { NodeChoice } from './node-choices.ts';
import { clearOf, cornerAround, LINK_ROOM, onGrid, snap } from './snapping.ts';

/** A link that ends this near the level of its start is made straight. */
const LEVEL_REACH = 40;

/** Puts a card's socket at the end of the link, and leaves room for the link's label. */
function cornerAtEnd({ card, socket }: DraggedLink, socketY: number, at: Position): Position {
  const { direction } = socket.port;
  const leftwards = direction === 'in' || (direction === 'both' && at.x < centreOf(card).x);
  const isLevel = Math.abs(at.y - card.y - socket.y) <= LEVEL_REACH;
  const corner = onGrid({ x: leftwards ? at.x - CARD_SIZE.width : at.x, y: at.y - socketY });
  const least = CARD_SIZE.width + LINK_ROOM;
  const x = isLevel && Math.abs(corner.x - card.x) < least ? card.x + (leftwards ? -least : least) : corner.x;
  return { x, y: isLevel ? card.y : corner.y };
}

function addChoice(scenario: Scenario, { node }: NodeChoice, at: Position, loose?: DraggedLink): EditWithId {
  const clear = (corner: Position): Position => clearOf(useCanvas.getState().scene, { ...corner, ...CARD_SIZE });
  const added = addNode(
    scenario,
    { ...node, position: clear(snap(useCanvas.getState().scene, cornerAround(at)).at) },
    registryOptions,
  );
  if (!added.ok || !loose) return added;
  const plan = planToNode(added.scenario, loose, added.scenario.nodes[scenario.nodes.length]);
  if (plan.outcome !== 'link') return { ok: false, reason: 'reason' in plan ? plan.reason : 'That does not fit.' };
  const corner = clear(cornerAtEnd(loose, plan.target.socket.y, at));
  const joined = join(moveNodes(added.scenario, new Map([[added.id, corner]])), loose, plan.link);
  return joined.ok ? { ...joined, id: added.id } : joined;
}

/** Adds the choice at a flow position, with its link, as one step. Returns why it was refused. */
export function placeChoice(choice: NodeChoice, at: Position, loose?: DraggedLink): string | undefined {
  const refused = addAndSelect(`Add ${choice.name}`, (scenario) => addChoice(scenario, choice, at, loose));
  if (refused === undefined) canvasApi.bringIn(useSelection.getState().nodes);
  return refused;
}
