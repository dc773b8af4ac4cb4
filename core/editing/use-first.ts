import { isFlow } from '../base/medium.ts';
import { append } from '../base/plain-data.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Scenario, ScenarioLink } from '../model/scenario.ts';
import type { Edit } from './edits/edit.ts';
import { setLinkSettings } from './edits/links.ts';
import { islands } from './layout/graph.ts';

/** For each list of links, the feeds of each node or grid, under the id of every one of them. */
const FEEDS = new WeakMap<readonly ScenarioLink[], ReadonlyMap<string, readonly ScenarioLink[]>>();

function feedsOf(links: readonly ScenarioLink[]): ReadonlyMap<string, readonly ScenarioLink[]> {
  const ties = links.filter(({ twoWay }) => twoWay);
  const grids = islands([...new Set(ties.flatMap(({ from, to }) => [from, to]))], ties);
  const gridOf = new Map(grids.flatMap((ids) => ids.map((id) => [id, ids[0]])));
  const ownerOf = (id: string): string => gridOf.get(id) ?? id;
  const byReceiver = new Map<string, ScenarioLink[]>();
  for (const link of links) {
    if (isFlow(link.carries) && ownerOf(link.from) !== ownerOf(link.to))
      append(byReceiver, `${link.carries} ${ownerOf(link.to)}`, link);
  }
  return new Map([...byReceiver.values()].flatMap((feeds) => feeds.map(({ id }) => [id, feeds])));
}

/** The other links that bring the same medium into the same node or grid. */
export function rivalsOf({ links }: Pick<Scenario, 'links'>, id: string): ScenarioLink[] {
  const feeds = FEEDS.get(links) ?? feedsOf(links);
  FEEDS.set(links, feeds);
  return feeds.get(id)?.filter((link) => link.id !== id) ?? [];
}

const intakeOf = ({ intake }: ScenarioLink): number => Number(intake ?? 0);

export function isUsedFirst(scenario: Pick<Scenario, 'links'>, link: ScenarioLink): boolean {
  const rivals = rivalsOf(scenario, link.id);
  return rivals.length > 0 && rivals.every((rival) => intakeOf(rival) < intakeOf(link));
}

/** Gives a link a higher intake than all its rivals or, if it has that already, that of the best of them. */
export function toggleUseFirst(scenario: Scenario, link: ScenarioLink, options?: ScenarioOptions): Edit {
  const best = rivalsOf(scenario, link.id).reduce((most, rival) => Math.max(most, intakeOf(rival)), -Infinity);
  const intake = best === -Infinity ? 0 : best + Number(!isUsedFirst(scenario, link));
  return setLinkSettings(scenario, [link.id], { intake: intake || null }, options);
}
