import type { FinalConnectionState } from '@xyflow/react';
import { anchorOf, SOCKET_SIZE } from '../../../../core/editing/scene/geometry.ts';
import { Wiring } from '../../../../core/kinds/api/wiring.ts';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { Position, Scenario, ScenarioLink } from '../../../../core/model/scenario.ts';
import { canvasApi } from '../../../canvas/canvas-api.ts';
import { useCanvas } from '../../../canvas/canvas-store.ts';
import type { WireEdge } from '../../../canvas/flow-elements.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { currentRegistry } from '../../../state/registry.ts';
import { joinAll } from './fan-out.ts';
import type { DraggedLink } from './joining.ts';
import { type LinkPlan, linkEndAt, planLink } from './link-plan.ts';
import { openNodeSearch } from './node-search.tsx';
import { showPointerNote } from './pointer-note.tsx';

/** The link whose end has been pulled off. */
let lifted: ScenarioLink | undefined;
let last: { scenario: Scenario; without?: ScenarioLink; wiring: Wiring } | undefined;

function wiringWithout(without: ScenarioLink | undefined): Wiring {
  const scenario = currentScenario();
  if (last?.scenario !== scenario || last.without !== without) {
    last = { scenario, without, wiring: new Wiring(scenario.nodes, catalogOf(scenario), currentRegistry()) };
    for (const link of scenario.links) if (link !== without) last.wiring.add(link);
  }
  return last.wiring;
}

export function liftLink(_event: unknown, { data }: WireEdge): void {
  lifted = data?.wire.link;
}

export function draggedLinkFrom(handle: { nodeId: string; id?: string | null } | null): DraggedLink | undefined {
  const card = handle ? useCanvas.getState().scene.cards.get(handle.nodeId) : undefined;
  const socket = card?.sockets.find(({ id }) => id === handle?.id);
  return card && socket && { ...linkEndAt(useCanvas.getState().scene, { card, socket }), replaces: lifted };
}

export function planFrom(origin: DraggedLink, at: Position): LinkPlan {
  return planLink(useCanvas.getState().scene, origin, at, (link) => wiringWithout(origin.replaces).refusal(link));
}

/** Makes the link that was dragged, or says at the pointer why not. Over empty canvas, it asks for a node to link to. */
export function finishLink(event: MouseEvent | TouchEvent, { fromHandle }: FinalConnectionState): void {
  const origin = draggedLinkFrom(fromHandle);
  lifted = undefined;
  if (!origin) return;
  const { clientX: x, clientY: y } = 'changedTouches' in event ? event.changedTouches[0] : event;
  const at = canvasApi.toFlowPosition({ x, y });
  const plan = planFrom(origin, at);
  if (plan.outcome === 'nothing') {
    const start = anchorOf(origin.card, origin.socket);
    const hasLeft = Math.hypot(at.x - start.x, at.y - start.y) >= 2 * SOCKET_SIZE;
    if (hasLeft && document.elementFromPoint(x, y)?.closest('.canvas')) openNodeSearch(at, origin);
    return;
  }
  const refused =
    plan.outcome === 'refused'
      ? plan.reason
      : applyEdit(origin.replaces ? 'Reconnect' : 'Link', (scenario) =>
          joinAll(scenario, useCanvas.getState().scene, origin, plan),
        );
  if (refused !== undefined) showPointerNote({ x, y }, refused);
}
