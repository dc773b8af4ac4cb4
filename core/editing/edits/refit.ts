import { revised } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { EventReader, inTickOrder } from '../../file/sections/events.ts';
import { Wiring } from '../../kinds/api/wiring.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { Scenario, ScenarioEvent } from '../../model/scenario.ts';
import { type Done, readContextWithin, withLists } from './edit.ts';
import { removeParts } from './remove.ts';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function refitLinks(scenario: Scenario, isChanged: (node: string) => boolean, options?: ScenarioOptions): Done {
  const wiring = new Wiring(scenario.nodes, catalogOf(scenario), registryOf(options));
  const dropped: string[] = [];
  const links: string[] = [];
  for (const link of scenario.links) {
    const refusal = isChanged(link.from) || isChanged(link.to) ? wiring.refusal(link) : undefined;
    if (refusal === undefined) wiring.add(link);
    else {
      links.push(link.id);
      dropped.push(`Removed the link ${quote(link.id)}: ${refusal}`);
    }
  }
  const next = links.length > 0 ? removeParts(scenario, { links }, options) : scenario;
  for (const list of ['events', 'checks'] as const) {
    const lost = scenario[list].length - next[list].length;
    if (lost > 0) dropped.push(`Removed ${counted(lost, list.slice(0, -1))} on ${counted(links.length, 'link')}.`);
  }
  return { ok: true, scenario: next, dropped };
}

/** Drops the links and events that no longer fit the nodes that changed, and says which. */
export function refit(scenario: Scenario, isChanged: (node: string) => boolean, options?: ScenarioOptions): Done {
  const linked = refitLinks(scenario, isChanged, options);
  const dropped = [...linked.dropped];
  const reading = readContextWithin(linked.scenario, options);
  const reader = new EventReader(reading);
  const misfits = new Set<ScenarioEvent>();
  for (const event of inTickOrder(linked.scenario.events)) {
    if (!('node' in event) || !isChanged(event.node) || reader.read(event)) continue;
    misfits.add(event);
    dropped.push(`Removed the event on ${quote(event.node)} at tick ${event.tick}: ${reading.errors[0].message}`);
    reading.errors.length = 0;
  }
  const events = revised(linked.scenario.events, (event) => (misfits.has(event) ? undefined : event));
  return { ok: true, scenario: withLists(linked.scenario, { events }), dropped };
}
