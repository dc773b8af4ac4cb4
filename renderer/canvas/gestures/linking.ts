import type { FinalConnectionState } from '@xyflow/react';
import { catalogOf } from '../../../core/catalog/catalog.ts';
import { builtInRegistry } from '../../../core/kinds/built-in.ts';
import { Wiring } from '../../../core/kinds/wiring.ts';
import { addLink } from '../../../core/scenario/edits.ts';
import type { Position, Scenario } from '../../../core/scenario/scenario.ts';
import { applyEdit } from '../../document/apply-edit.ts';
import { currentScenario } from '../../document/document-store.ts';
import { canvasApi } from '../canvas-api.ts';
import { type LinkPlan, type Plug, planLink } from '../scene/link-plan.ts';
import { useStage } from '../stage.ts';
import { sayAt } from './pointer-note.tsx';

let last: { scenario: Scenario; wiring: Wiring } | undefined;

function currentWiring(): Wiring {
  const scenario = currentScenario();
  if (last?.scenario !== scenario) {
    last = { scenario, wiring: new Wiring(scenario.nodes, catalogOf(scenario), builtInRegistry) };
    for (const link of scenario.links) last.wiring.add(link);
  }
  return last.wiring;
}

export function plugOf(handle: { nodeId: string; id?: string | null } | null): Plug | undefined {
  const card = handle ? useStage.getState().scene.cards.get(handle.nodeId) : undefined;
  const socket = card?.sockets.find(({ id }) => id === handle?.id);
  return card && socket && { card, socket };
}

export function planFrom(origin: Plug, at: Position): LinkPlan {
  return planLink(useStage.getState().scene, origin, at, (link) => currentWiring().refusal(link));
}

/** Makes the link that was dragged, or says at the pointer why not. */
export function finishLink(event: MouseEvent | TouchEvent, { fromHandle }: FinalConnectionState): void {
  const origin = plugOf(fromHandle);
  if (!origin) return;
  const { clientX: x, clientY: y } = 'changedTouches' in event ? event.changedTouches[0] : event;
  const plan = planFrom(origin, canvasApi.toFlowPosition({ x, y }));
  if (plan.outcome === 'nothing') return;
  const refused =
    plan.outcome === 'refused' ? plan.reason : applyEdit('Link', (scenario) => addLink(scenario, plan.link));
  if (refused !== undefined) sayAt({ x, y }, refused);
}
