import type { Scenario, SettingChange, Settings } from '../model/scenario.ts';
import type { Overrides } from './compile-input.ts';
import type { World } from './world.ts';

/** A change to a run, sorted into what needs a new compilation and what only turns something on or off. */
export interface Revision {
  readonly recompiles: boolean;
  readonly overrides: Overrides;
  /** For each node, the settings that were set. */
  readonly touched: Map<string, Set<string>>;
  /** In order. A value that is not a flag stands for the default. */
  readonly toggles: { readonly node?: string; readonly link?: string; readonly value: unknown }[];
}

function isToggle(world: World, node: string, key: string): boolean {
  return key === 'on' && world.nodesById.get(node)?.behaviour.toggle !== undefined;
}

/** Events or clicks, as listed. They lie over the scenario until the run is reset. */
export function reviseByChanges(world: World, changes: readonly SettingChange[]): Revision {
  const touched: Revision['touched'] = new Map();
  const toggles: Revision['toggles'] = [];
  let { nodes, links } = world.input.overrides;
  const overlay = (map: Overrides['nodes'], id: string, key: string, value: unknown): Overrides['nodes'] => {
    const isOwnCopy = map !== world.input.overrides.nodes && map !== world.input.overrides.links;
    return (isOwnCopy ? (map as Map<string, Settings>) : new Map(map)).set(id, { ...map.get(id), [key]: value });
  };
  for (const change of changes) {
    for (const [key, value] of Object.entries(change.set)) {
      if ('link' in change) {
        if (key === 'enabled') toggles.push({ link: change.link, value });
        else links = overlay(links, change.link, key, value);
      } else if (isToggle(world, change.node, key)) toggles.push({ node: change.node, value });
      else {
        nodes = overlay(nodes, change.node, key, value);
        touched.set(change.node, (touched.get(change.node) ?? new Set<string>()).add(key));
      }
    }
  }
  const recompiles = nodes !== world.input.overrides.nodes || links !== world.input.overrides.links;
  return { recompiles, overrides: { nodes, links }, touched, toggles };
}

/** Beside nodes, links and events, the keys of a scenario that bear on its run. */
export const SHAPING_KEYS = [
  'seed',
  'items',
  'fluids',
  'fuels',
  'tags',
  'recipes',
  'containers',
  'fluidProperties',
  'furnaceTypes',
  'heatBlacklist',
] as const satisfies readonly (keyof Scenario)[];

/** An edit of the document. A setting that it changes is no longer overridden. */
export function reviseByEdit(world: World, before: Scenario, after: Scenario): Revision {
  const touched: Revision['touched'] = new Map();
  const toggles: Revision['toggles'] = [];
  const overrides = { nodes: new Map<string, Settings>(), links: new Map<string, Settings>() };
  const hasZones = world.nodes.some((node) => node.behaviour.source?.radius !== undefined);
  let recompiles =
    before.nodes.length !== after.nodes.length ||
    before.links.length !== after.links.length ||
    SHAPING_KEYS.some((key) => differs(before[key], after[key]));

  const oldNode = finderIn(before.nodes);
  for (const [index, node] of after.nodes.entries()) {
    const old = oldNode(node.id, index);
    if (old?.kind !== node.kind) {
      recompiles = true;
      continue;
    }
    const keys = changedKeys(old.settings, node.settings);
    for (const key of keys) {
      if (isToggle(world, node.id, key)) toggles.push({ node: node.id, value: node.settings?.[key] });
      else recompiles = true;
    }
    if (keys.length > 0) touched.set(node.id, new Set(keys));
    if (hasZones && differs(old.position, node.position)) recompiles = true;
    const kept = keys.includes('carries') ? undefined : without(world.input.overrides.nodes.get(node.id), keys);
    if (kept) overrides.nodes.set(node.id, kept);
  }

  const oldLink = finderIn(before.links);
  for (const [index, link] of after.links.entries()) {
    const old = oldLink(link.id, index);
    const keys = changedKeys(old, link);
    if (old && keys.includes('enabled')) toggles.push({ link: link.id, value: link.enabled });
    if (keys.some((key) => key !== 'enabled')) recompiles = true;
    const kept = keys.includes('carries') ? undefined : without(world.input.overrides.links.get(link.id), keys);
    if (kept) overrides.links.set(link.id, kept);
  }
  return { recompiles, overrides, touched, toggles };
}

/** Most edits leave every entry in its place, and then no index is built. */
function finderIn<Entry extends { readonly id: string }>(
  list: readonly Entry[],
): (id: string, likelyPlace: number) => Entry | undefined {
  let byId: Map<string, Entry> | undefined;
  return (id, likelyPlace) => {
    if (list[likelyPlace]?.id === id) return list[likelyPlace];
    byId ??= new Map(list.map((entry) => [entry.id, entry]));
    return byId.get(id);
  };
}

function differs(first: unknown, second: unknown): boolean {
  return first !== second && JSON.stringify(first) !== JSON.stringify(second);
}

function changedKeys(before: Settings = {}, after: Settings = {}): string[] {
  if (before === after) return [];
  return Object.keys({ ...before, ...after }).filter((key) => differs(before[key], after[key]));
}

function without(settings: Settings | undefined, keys: readonly string[]): Settings | undefined {
  return settings && Object.fromEntries(Object.entries(settings).filter(([key]) => !keys.includes(key)));
}
