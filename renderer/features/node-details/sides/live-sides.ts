import type { SideSettings } from '../../../../core/kinds/api/sides.ts';
import type { ScenarioEvent, ScenarioLink } from '../../../../core/model/scenario.ts';
import { byId } from '../../../state/document/by-id.ts';
import { currentScenario, useDocument } from '../../../state/document/document-store.ts';
import { nodeName } from '../../../state/document/node-name.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { useNodeDetails } from '../../../state/run/watch.ts';
import { barsOn, sidesOf } from './side-words.ts';

const turnedByEvents = new WeakMap<readonly ScenarioEvent[], ReadonlySet<string>>();

function nodesTurnedBy(events: readonly ScenarioEvent[]): ReadonlySet<string> {
  const ids =
    turnedByEvents.get(events) ??
    new Set(
      events.flatMap((event) => ('node' in event && ('facing' in event.set || 'sides' in event.set) ? event.node : [])),
    );
  turnedByEvents.set(events, ids);
  return ids;
}

/** A node's facing and sides as they stand in the run. Only nodes that an event turns are watched. */
export function useLiveSides(id: string): SideSettings {
  const settings = useDocument(({ scenario }) => byId(scenario.nodes).get(id)?.settings);
  const isTurned = useDocument(({ scenario }) => nodesTurnedBy(scenario.events).has(id));
  return sidesOf({ ...settings, ...useNodeDetails(isTurned ? id : undefined)?.overrides });
}

/** Why a link that reads as closed is so. */
export function useClosedReason(link: ScenarioLink): string {
  const events = useDocument(({ scenario }) => scenario.events)
    .filter((event) => 'link' in event && event.link === link.id)
    .sort((a, b) => a.tick - b.tick);
  const past = useLive(({ tick }) => events.filter((event) => event.tick <= tick).length);
  const settings = Object.assign({}, link, ...events.slice(0, past).map(({ set }) => set));
  const from = { name: nodeName(currentScenario(), link.from), sides: useLiveSides(link.from) };
  const to = { name: nodeName(currentScenario(), link.to), sides: useLiveSides(link.to) };
  return barsOn(settings, from, to).join(' ') || 'One of its ends has no port for it at present.';
}
