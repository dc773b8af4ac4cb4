import { patched } from '../base/plain-data.ts';
import type { Problem } from '../base/problem.ts';
import { readContextWithin } from '../editing/edits/edit.ts';
import { SHAPING_KEYS } from '../engine/revision.ts';
import type { ReadResult } from '../file/read.ts';
import { readScenario } from '../file/read.ts';
import { BASELINE_OUTLINE } from '../file/sections/baseline.ts';
import { EventReader, inTickOrder } from '../file/sections/events.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { SavedBaseline, SavedChange, SavedEdit } from '../model/baseline.ts';
import type { Scenario, ScenarioLink, ScenarioNode } from '../model/scenario.ts';
import type { Intervention, Timeline } from './timeline.ts';

const OTHER_KEYS = [...SHAPING_KEYS, 'events'] as const;

type Essence = Partial<Scenario>;

export type BaselineRead =
  | { readonly ok: true; readonly ticks: number; readonly scenario: Scenario; readonly interventions: Intervention[] }
  | { readonly ok: false; readonly reason: string };

/** All of a scenario that bears on its run, as plain JSON. Positions do only through the zones of power sources. */
function essenceOf(scenario: Scenario): Essence {
  const hasPower = scenario.links.some(({ carries }) => carries === 'power');
  const linkKeys = ['id', 'from', 'to', 'carries', 'port', 'fromPort', ...Object.keys(LINK_FIELDS)];
  const essence = {
    ...Object.fromEntries(OTHER_KEYS.map((key) => [key, scenario[key]])),
    nodes: scenario.nodes.map(({ id, kind, settings, position }) => ({
      id,
      kind,
      position: hasPower ? position : undefined,
      settings,
    })),
    links: scenario.links.map((link) => Object.fromEntries(linkKeys.map((key) => [key, link[key]]))),
  };
  return JSON.parse(JSON.stringify(essence));
}

const isSame = (first: unknown, second: unknown): boolean => JSON.stringify(first) === JSON.stringify(second);

const unlessEmpty = <Entry>(list: Entry[]): Entry[] | undefined => (list.length > 0 ? list : undefined);

function listChange<Entry extends ScenarioNode | ScenarioLink>(
  before: readonly Entry[] = [],
  after: readonly Entry[] = [],
): [changed?: Entry[], removed?: string[]] {
  const [old, ids] = [new Map(before.map((entry) => [entry.id, entry])), new Set(after.map(({ id }) => id))];
  return [
    unlessEmpty(after.filter((entry) => !isSame(old.get(entry.id), entry))),
    unlessEmpty([...old.keys()].filter((id) => !ids.has(id))),
  ];
}

function editBetween(before: Essence, after: Essence): SavedEdit {
  const [nodes, removedNodes] = listChange(before.nodes, after.nodes);
  const [links, removedLinks] = listChange(before.links, after.links);
  const keys = unlessEmpty(OTHER_KEYS.filter((key) => !isSame(before[key], after[key])));
  return {
    nodes,
    links,
    removedNodes,
    removedLinks,
    keys: keys && Object.fromEntries(keys.map((key) => [key, after[key] ?? null])),
  };
}

function changedList<Entry extends ScenarioNode | ScenarioLink>(
  list: readonly Entry[] = [],
  changed: readonly Entry[] = [],
  removed: readonly string[] = [],
): Entry[] {
  const byId = new Map([...list, ...changed].map((entry) => [entry.id, entry]));
  for (const id of removed) byId.delete(id);
  return [...byId.values()];
}

function afterEdit(before: Essence, { nodes, links, removedNodes, removedLinks, keys = {} }: SavedEdit): Essence {
  return {
    ...patched(before, keys),
    nodes: changedList(before.nodes, nodes, removedNodes),
    links: changedList(before.links, links, removedLinks),
  };
}

/** The run so far, as a scenario keeps it. Undefined if the timeline has forgotten how it began. */
export function saveBaseline({ history, end }: Timeline): SavedBaseline | undefined {
  if (!history) return undefined;
  const scenario = essenceOf(history.scenario);
  let latest = scenario;
  const changes = history.interventions.map((each): SavedChange => {
    if ('change' in each) return { tick: each.tick, ...each.change };
    const before = latest;
    latest = essenceOf(each.scenario);
    return { tick: each.tick, edit: editBetween(before, latest) };
  });
  return JSON.parse(JSON.stringify({ ticks: end, scenario, changes: unlessEmpty(changes) }));
}

/** Checks what a file has as its baseline by the rules of any scenario, and gives what a timeline needs to repeat it. */
export function readBaseline(raw: unknown, options?: ScenarioOptions): BaselineRead {
  if (!BASELINE_OUTLINE.safeParse(raw).success) return { ok: false, reason: 'The file’s "baseline" is no saved run.' };
  const saved = raw as SavedBaseline;
  const read = (essence: Essence): ReadResult =>
    readScenario(JSON.stringify({ format: 'tickworks', version: 1, ...essence }), options);
  const refusal = ({ message }: Problem): BaselineRead => ({ ok: false, reason: message });

  const first = read(saved.scenario);
  if (!first.ok) return refusal(first.problems[0]);
  let [essence, { scenario }] = [saved.scenario, first];
  const interventions: Intervention[] = [];
  for (const each of inTickOrder(saved.changes ?? [])) {
    const { tick } = each;
    if (!('edit' in each)) {
      const reading = readContextWithin(scenario, options);
      const set = new EventReader(reading).read(each);
      if (!set) return refusal(reading.errors[0]);
      interventions.push({ tick, change: 'node' in each ? { node: each.node, set } : { link: each.link, set } });
      continue;
    }
    essence = afterEdit(essence, each.edit);
    const next = read(essence);
    if (!next.ok) return refusal(next.problems[0]);
    scenario = next.scenario;
    interventions.push({ tick, scenario });
  }
  return { ok: true, ticks: saved.ticks, scenario: first.scenario, interventions };
}
