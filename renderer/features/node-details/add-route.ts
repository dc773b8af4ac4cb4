import { addNode } from '../../../core/editing/edits.ts';
import { freeSpot } from '../../../core/editing/layout/free-spot.ts';
import type { Kind } from '../../../core/kinds/api/kind.ts';
import { NODE_HEIGHT, NODE_WIDTH } from '../../../core/model/node-size.ts';
import type { ScenarioNode } from '../../../core/model/scenario.ts';
import { canvasApi } from '../../canvas/canvas-api.ts';
import { addAndSelect } from '../../library/place-entry.ts';
import { currentScenario } from '../../state/document/document-store.ts';
import { currentRegistry, registryOptions } from '../../state/registry.ts';
import { useSelection } from '../../state/selection-store.ts';
import { toast } from '../../ui/toast-store.ts';

/** The kind that calls at this node: one whose `stops` may name it. */
function cartKindFor({ kind }: ScenarioNode): Kind | undefined {
  return currentRegistry().kinds.find(({ fields: { stops } }) => {
    const station = stops?.type === 'list' && stops.of.type === 'record' ? stops.of.fields.station : undefined;
    return station?.type === 'node' && station.kinds?.includes(kind);
  });
}

export function stationsAmong(nodes: readonly ScenarioNode[]): ScenarioNode[] {
  return nodes.filter(cartKindFor);
}

/** Adds a cart that calls at these stations in order. It stays until empty where links only unload. */
export function addCartOnRoute(stations: readonly ScenarioNode[]): void {
  const scenario = currentScenario();
  const media = new Set(stations.map(({ settings }) => settings?.carries ?? 'item'));
  if (media.size > 1) {
    toast('These stations carry different things, and a cart carries one. Set Carries alike first.', 'warning');
    return;
  }
  const stops = stations.map(({ id }) => {
    const loads = scenario.links.some(({ to }) => to === id);
    const unloads = scenario.links.some(({ from }) => from === id);
    // Waiting to be full could last for ever, so a loading stop keeps the rule that always ends.
    return unloads && !loads ? { station: id, leave: 'empty' } : { station: id };
  });
  const middle = (axis: 'x' | 'y'): number =>
    stations.reduce((sum, { position }) => sum + (position?.[axis] ?? 0), 0) / stations.length;
  const position = freeSpot(scenario.nodes, { x: middle('x') + NODE_WIDTH / 2, y: middle('y') + 2 * NODE_HEIGHT });
  const cart = { kind: cartKindFor(stations[0])?.id ?? '', position, settings: { carries: [...media][0], stops } };
  const refusal = addAndSelect('Add Cart', (latest) => addNode(latest, cart, registryOptions));
  if (refusal) toast(refusal, 'warning');
  else canvasApi.reveal(useSelection.getState().nodes);
}
