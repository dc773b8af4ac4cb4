import { isFlow } from '../../base/medium.ts';
import { patched } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { removalsOf, withAttached } from '../../file/strip.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import type { Scenario, ScenarioNode } from '../../model/scenario.ts';
import { type Parts, reviseChosen } from './attachments.ts';
import { type Done, type Edit, refused, unlessEqual, withLists } from './edit.ts';
import { setNodeSettings } from './node-settings.ts';
import { refit } from './refit.ts';

function passingValues(scenario: Scenario): Record<string, null> {
  return removalsOf(scenario, ({ kept }) => kept === false);
}

/** Restores every default setting, and drops the attachments that are not kept. Names and places stay. */
export function resetParts(scenario: Scenario, parts: Parts, options?: ScenarioOptions): Done {
  const ids = new Set(parts.nodes);
  const passing = passingValues(scenario);
  const usual = Object.fromEntries([...Object.keys(LINK_FIELDS), 'port', 'fromPort'].map((key) => [key, null]));
  const nodes = reviseChosen(scenario.nodes, ids, (node) =>
    unlessEqual(node, withAttached(patched(node, { settings: null }), passing)),
  );
  const links = reviseChosen(scenario.links, parts.links, (link) =>
    unlessEqual(link, withAttached(patched(link, usual), passing)),
  );
  return refit(withLists(scenario, { nodes, links }), (id) => ids.has(id), options);
}

/** What the new node needs so that the old one's links may fit: their medium, and a power port. */
function settingsToFit({ links }: Scenario, id: string): Record<string, unknown>[] {
  const media = links.filter(({ from, to }) => from === id || to === id).map(({ carries }) => carries);
  const flow = media.find(isFlow);
  return [...(flow ? [{ carries: flow }] : []), ...(media.includes('power') ? [{ needsPower: true }] : [])];
}

/** Makes nodes fresh ones of another kind. They keep their ids, names, places, kept attachments and the links that fit. */
export function replaceKind(
  scenario: Scenario,
  nodeIds: Iterable<string>,
  kind: string,
  options?: ScenarioOptions,
): Edit {
  if (!registryOf(options).kind(kind)) return refused(`There is no kind ${quote(kind)}.`);
  const wanted = new Set(nodeIds);
  const ids = new Set(scenario.nodes.filter((node) => wanted.has(node.id) && node.kind !== kind).map(({ id }) => id));
  const passing = passingValues(scenario);
  const replace = (old: ScenarioNode): ScenarioNode =>
    settingsToFit(scenario, old.id).reduce<ScenarioNode>(
      (node, set) => {
        const tried = setNodeSettings({ ...scenario, nodes: [node], links: [], events: [] }, [node.id], set, options);
        return tried.ok ? tried.scenario.nodes[0] : node;
      },
      withAttached(patched(old, { kind, settings: null }), passing),
    );
  return refit(
    withLists(scenario, { nodes: reviseChosen(scenario.nodes, ids, replace) }),
    (id) => ids.has(id),
    options,
  );
}
