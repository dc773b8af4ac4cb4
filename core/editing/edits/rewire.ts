import { patched } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Scenario, ScenarioLink } from '../../model/scenario.ts';
import { type EditWithId, refused, unlessEqual, withLists } from './edit.ts';
import { addLink, canBeTwoWay, type NewLink } from './links.ts';

export type LinkEnds = Pick<ScenarioLink, 'from' | 'to' | 'carries' | 'port' | 'fromPort'>;

/** Gives a link other ends. It keeps its id, settings and place in the list, and so its events and checks. */
export function moveLink(scenario: Scenario, id: string, ends: LinkEnds, options?: ScenarioOptions): EditWithId {
  const old = scenario.links.find((link) => link.id === id);
  if (!old) return refused(`There is no link ${quote(id)}.`);
  const twoWay = canBeTwoWay(scenario, ends, options) ? old.twoWay : null;
  const wanted = patched(old, { ...ends, twoWay, port: ends.port ?? null, fromPort: ends.fromPort ?? null });
  const added = addLink(
    { ...scenario, links: scenario.links.filter((link) => link !== old) },
    wanted as NewLink,
    options,
  );
  if (!added.ok) return added;
  const moved = unlessEqual(old, added.scenario.links[scenario.links.length - 1]);
  const links = moved === old ? scenario.links : scenario.links.map((link) => (link === old ? moved : link));
  return { ...added, scenario: withLists(scenario, { links }) };
}

/** Makes two links of one. The first is the old link; the second gets its pace, and the way in which it entered. */
export function splitLink(
  scenario: Scenario,
  id: string,
  first: LinkEnds,
  second: LinkEnds,
  options?: ScenarioOptions,
): EditWithId {
  const moved = moveLink(scenario, id, first, options);
  if (!moved.ok) return moved;
  const { rate, interval, toSide, intake, twoWay } = scenario.links.find((link) => link.id === id) as ScenarioLink;
  const links = moved.scenario.links.map((link) =>
    link.id === id ? patched(link, { toSide: null, intake: null }) : link,
  );
  const kept = { rate, interval, toSide, intake, twoWay: canBeTwoWay(scenario, second, options) ? twoWay : null };
  return addLink({ ...moved.scenario, links }, patched(second, kept) as NewLink, options);
}
