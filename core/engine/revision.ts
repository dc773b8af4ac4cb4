import type { FluidAmount } from '../base/fluid-amount.ts';
import { formatFraction, parseFluidAmount } from '../base/fluid-amount.ts';
import type { Fields } from '../kinds/api/field.ts';
import { mapValues, withDefaults } from '../kinds/api/field.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { Scenario, SettingChange, Settings } from '../model/scenario.ts';
import type { Touched } from './carry-over.ts';
import type { Overrides } from './compile-input.ts';
import type { LiveNode } from './live-node.ts';
import type { World } from './world.ts';

/** A change to a run, sorted into what needs a new compilation and what only turns something on or off. */
export interface Revision {
  readonly recompiles: boolean;
  readonly overrides: Overrides;
  /** For each node, the settings that got another value, and the starting stock that was set. */
  readonly touched: Map<string, Touched>;
  /** In order. A value that is not a flag stands for the default. */
  readonly toggles: { readonly node?: string; readonly link?: string; readonly value: unknown }[];
}

function isToggle(world: World, node: string, key: string): boolean {
  return key === 'on' && world.nodesById.get(node)?.behaviour.toggle !== undefined;
}

/** Equal once defaults are filled in, however a fluid amount is spelt. */
function effective(fields: Fields, settings: Settings): Settings {
  return mapValues(fields, withDefaults(fields, settings), ({ type }, value) =>
    type === 'fluidAmount' ? formatFraction(parseFluidAmount(value as FluidAmount)) : value,
  );
}

/** Notes which of `keys` matter to a node whose settings go from `before` to `after`, and says whether any does. */
function touch(all: Revision['touched'], node: LiveNode, keys: string[], before: Settings, after: Settings): boolean {
  const [was, is] = [before, after].map((settings) => effective(node.kind.fields, settings));
  const stock = [...node.stores.values()].flatMap(({ rule }) => rule.stockedBy ?? []);
  const changed = keys.filter((key) => differs(was[key], is[key]));
  const restocked = keys.filter((key) => stock.includes(key));
  const earlier = all.get(node.id);
  all.set(node.id, {
    changed: [...(earlier?.changed ?? []), ...changed],
    set: [...(earlier?.set ?? []), ...changed, ...restocked],
  });
  return changed.length + restocked.length > 0;
}

/** Events or clicks, as listed. They lie over the scenario until the run is reset. */
export function reviseByChanges(world: World, changes: readonly SettingChange[]): Revision {
  const touched: Revision['touched'] = new Map();
  const toggles: Revision['toggles'] = [];
  let { nodes, links } = world.input.overrides;
  const overlay = (map: Overrides['nodes'], id: string, set: Settings): Overrides['nodes'] => {
    const isOwnCopy = map !== world.input.overrides.nodes && map !== world.input.overrides.links;
    return (isOwnCopy ? (map as Map<string, Settings>) : new Map(map)).set(id, { ...map.get(id), ...set });
  };

  for (const change of changes) {
    if ('link' in change) {
      const { enabled: value, ...set } = change.set;
      if ('enabled' in change.set) toggles.push({ link: change.link, value });
      const link = world.linksById.get(change.link);
      const before = { ...link?.settings, ...links.get(change.link), carries: link?.carries };
      if (differs(effective(LINK_FIELDS, before), effective(LINK_FIELDS, { ...before, ...set })))
        links = overlay(links, change.link, set);
      continue;
    }
    const node = world.nodesById.get(change.node);
    if (!node) continue;
    const flips = 'on' in change.set && isToggle(world, node.id, 'on');
    if (flips) toggles.push({ node: node.id, value: change.set.on });
    const set = without(change.set, flips ? ['on'] : []) ?? {};
    const before = { ...node.settings, ...nodes.get(node.id) };
    if (touch(touched, node, Object.keys(set), before, { ...before, ...set })) nodes = overlay(nodes, node.id, set);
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
  'machineTypes',
  'generatorTypes',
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
    if (hasZones && differs(old.position, node.position)) recompiles = true;
    const kept = keys.includes('carries') ? undefined : without(world.input.overrides.nodes.get(node.id), keys);
    if (kept) overrides.nodes.set(node.id, kept);
    const live = keys.length > 0 && world.nodesById.get(node.id);
    if (live) touch(touched, live, keys, live.settings, { ...node.settings, ...kept });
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
