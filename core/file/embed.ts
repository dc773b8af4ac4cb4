import { BUILT_IN } from '../../assets/catalog/index.ts';
import { isRecord, patched, revised } from '../base/plain-data.ts';
import type { Registry } from '../kinds/api/registry.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import { registryOf } from '../kinds/built-in/index.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import type { CatalogData } from '../model/catalog/catalog-data.ts';
import { patternsOf } from '../model/catalog/entries.ts';
import { LISTS, overPacks, withoutPacks } from '../model/catalog/layers.ts';
import type { Scenario } from '../model/scenario.ts';

type ListName = keyof CatalogData;

/** What a scenario can come to need. */
interface Needs {
  /** Items and fluids that can exist in a run. */
  readonly present: Set<string>;
  /** Those, and the ids and tags that are only asked for. */
  readonly named: Set<string>;
  readonly recipes: Set<string>;
  readonly variants: Set<string>;
  /** Named machines and generators. */
  readonly types: Set<string>;
}

/** Calls `visit` with each text in `value`, and the key that it stands under. */
function eachText(value: unknown, key: string, visit: (text: string, key: string) => void): void {
  if (typeof value === 'string') visit(value, key);
  else if (Array.isArray(value)) for (const each of value) eachText(each, key, visit);
  else if (isRecord(value)) for (const name in value) eachText(value[name], name, visit);
}

function needsOf(scenario: Scenario, packs: CatalogData, registry: Registry): Needs {
  const catalog = catalogOf(overPacks(scenario, packs));
  const needs: Needs = {
    present: new Set(),
    named: new Set(),
    recipes: new Set(),
    variants: new Set(),
    types: new Set(),
  };
  const { present, named, recipes, variants, types } = needs;
  const note = (text: string, key: string): void => {
    if (key === 'recipe' || key === 'recipes') recipes.add(text);
    else if (key === 'variant') variants.add(text);
    else if (key === 'machineType' || key === 'generatorType') types.add(text);
    else if (text.includes(':')) (text.startsWith('#') || key === 'filter' ? named : present).add(text);
  };
  for (const { kind, settings, attachments } of scenario.nodes) {
    eachText([{ variant: registry.kind(kind)?.fields.variant?.default, ...settings }, attachments], '', note);
  }
  eachText([scenario.links, scenario.events, scenario.attachments], '', note);
  eachText([LISTS.map((list) => scenario[list]), scenario.checks], '', (text) => named.add(text));

  const follow = (id: string): void => {
    recipes.add(id);
    const { inputs = [], outputs = [] } = catalog.recipe(id) ?? {};
    for (const of of ['item', 'fluid'] as const) {
      for (const entry of inputs) for (const pattern of patternsOf(entry, of)) named.add(pattern);
      for (const entry of outputs) for (const made of patternsOf(entry, of)) present.add(made);
    }
  };
  for (const id of recipes) follow(id);
  for (const id of types) {
    const { fuels = [], boils } = catalog.generatorType(id) ?? {};
    const taken = [catalog.machineType(id)?.steam, boils?.water, ...fuels.map(({ item, fluid }) => item ?? fluid)];
    for (const each of taken) if (each) named.add(each);
    if (boils) present.add(boils.steam);
  }

  const cooks = new Set([...variants].map((id) => catalog.furnaceType(id)?.cooks ?? 'minecraft:smelting'));
  const fuelTags = [...BUILT_IN.fuels, ...(scenario.fuels ?? [])].filter(({ item }) => item.startsWith('#'));
  const fluids = new Set(catalog.fluidIds);
  // A set's iterator visits what is added on the way, so this follows each chain to its end.
  for (const id of present) {
    named.add(id);
    for (const type of cooks) {
      // A pack may have replaced the built-in recipe with one that no longer takes this item.
      for (const each of [catalog, catalogOf({})]) {
        const recipe = each.cooking(type, id);
        if (recipe) follow(recipe.id);
      }
    }
    for (const { item } of fuelTags) if (catalog.matches(item, id, 'item')) named.add(item);
    const drained = catalog.drain(id);
    const fill = ({ empty }: { empty: string }): (string | undefined)[] => {
      const poured = empty === id ? [...present] : present.has(empty) ? [id] : [];
      return poured.filter((fluid) => fluids.has(fluid)).map((fluid) => catalog.fill(empty, fluid)?.full);
    };
    const related = [catalog.remainder(id), drained?.empty, drained?.fluid, ...catalog.containers.flatMap(fill)];
    for (const next of related) if (next) present.add(next);
  }

  const values = new Map<string, (readonly string[])[]>();
  for (const tag of [...BUILT_IN.tags, ...(packs.tags ?? [])]) {
    values.set(`#${tag.id}`, [...(values.get(`#${tag.id}`) ?? []), tag.values]);
  }
  for (const id of named) for (const value of values.get(id)?.flat() ?? []) named.add(value);
  return needs;
}

/** The same for equal entries, whatever the order of their keys. */
function spelling(entry: unknown): string {
  return JSON.stringify(entry, (_, value) => (isRecord(value) ? Object.entries(value).sort() : value));
}

const SPELLINGS = new WeakMap<readonly unknown[], ReadonlySet<string>>();

function isAmong(entry: unknown, list: readonly unknown[] | undefined): boolean {
  if (!list) return false;
  if (!SPELLINGS.has(list)) SPELLINGS.set(list, new Set(list.map(spelling)));
  return SPELLINGS.get(list)?.has(spelling(entry)) ?? false;
}

function listOf(data: CatalogData, list: ListName): readonly unknown[] {
  return data[list] ?? [];
}

/** The scenario without the entries that it has in common with `packs`. */
export function withoutCopies(scenario: Scenario, packs: CatalogData): Scenario {
  const lists = LISTS.map((list) => {
    const own = revised(listOf(scenario, list), (entry) => (isAmong(entry, packs[list]) ? undefined : entry));
    return [list, own.length > 0 ? own : null];
  });
  return patched(scenario, Object.fromEntries(lists));
}

/**
 * The scenario with just those entries of `packs` that it uses, so that it runs alike without them. Copies that it no
 * longer uses go; its own definitions stay, and win. Lists that come out the same keep their identity.
 */
export function embedPacks(given: Scenario, packs: CatalogData | undefined, options?: ScenarioOptions): Scenario {
  if (!packs) return given;
  const scenario = withoutPacks(given);
  const own = withoutCopies(scenario, packs);
  const { present, named, recipes, variants, types } = needsOf(own, packs, registryOf(options));
  for (const { id } of own.recipes ?? []) recipes.delete(id);
  for (const { id } of [...(own.machineTypes ?? []), ...(own.generatorTypes ?? [])]) types.delete(id);
  const used: CatalogData = {
    items: packs.items?.filter(({ id }) => named.has(id)),
    fluids: packs.fluids?.filter(({ id }) => named.has(id)),
    fuels: packs.fuels?.filter(({ item }) => present.has(item)),
    tags: packs.tags?.filter(({ id }) => named.has(`#${id}`)),
    recipes: packs.recipes?.filter(({ id }) => recipes.has(id)),
    containers: packs.containers?.filter(({ empty }) => present.has(empty)),
    furnaceTypes: packs.furnaceTypes?.filter(({ id }) => variants.has(id)),
    machineTypes: packs.machineTypes?.filter(({ id }) => types.has(id)),
    generatorTypes: packs.generatorTypes?.filter(({ id }) => types.has(id)),
    heatBlacklist: packs.heatBlacklist?.filter((id) => variants.has(id === 'minecraft:furnace' ? 'furnace' : id)),
  };
  const changes = LISTS.flatMap((list) => {
    const entries = [...listOf(used, list), ...listOf(own, list)];
    return spelling(entries) === spelling(listOf(scenario, list)) ? [] : [[list, entries.length > 0 ? entries : null]];
  });
  return changes.length > 0 ? patched(scenario, Object.fromEntries(changes)) : scenario;
}
