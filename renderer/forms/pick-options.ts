import { fullId, wordsFromId } from '../../core/base/id.ts';
import { search } from '../../core/base/search.ts';
import type { Field } from '../../core/kinds/api/field.ts';
import { referable, referenced } from '../../core/kinds/api/references.ts';
import { type Catalog, catalogOf } from '../../core/model/catalog/catalog.ts';
import type { Scenario } from '../../core/model/scenario.ts';
import { displayUnits } from '../state/display-units.ts';
import { nodeName } from '../state/document/node-name.ts';
import { withPacks } from '../state/document/pack-store.ts';
import { currentRegistry } from '../state/registry.ts';
import { paceWords, recipeWords } from './recipe-words.ts';

export type PickedType = 'item' | 'fluid' | 'filter' | 'reference' | 'node';
type PickedField = Field & { readonly type: PickedType };

function itemsFor(role: 'fuel' | 'cookable' | undefined, catalog: Catalog): readonly string[] {
  if (role === 'fuel') return catalog.itemIds.filter((id) => catalog.burnTime(id) > 0);
  if (role === undefined) return catalog.itemIds;
  const types = catalog.furnaceTypes.map(({ cooks = 'minecraft:smelting' }) => cooks);
  return catalog.itemIds.filter((id) => types.some((type) => catalog.cooking(type, id)));
}

function idsFor(field: PickedField, scenario: Scenario): readonly string[] {
  const catalog = catalogOf(withPacks(scenario));
  switch (field.type) {
    case 'item':
      return itemsFor(field.role, catalog);
    case 'fluid':
      return catalog.fluidIds;
    case 'filter':
      return [...(field.of === 'item' ? catalog.itemIds : catalog.fluidIds), ...catalog.tagIds(field.of)];
    case 'node':
      return scenario.nodes.filter(({ kind }) => field.kinds?.includes(kind) ?? true).map(({ id }) => id);
    case 'reference':
      return referable(field.to, catalog, currentRegistry()).map(({ id }) => id);
  }
}

export function nameFor(field: PickedField, id: string, scenario: Scenario): string {
  const catalog = catalogOf(withPacks(scenario));
  if (field.type === 'node') return nodeName(scenario, id);
  if (field.type !== 'reference') return catalog.nameOf(id);
  return referenced(field.to, id, catalog, currentRegistry())?.name ?? wordsFromId(id);
}

/** The small print beside a name: how long a fuel burns or a recipe takes, or else the id. */
export function noteFor(field: PickedField, id: string, scenario: Scenario): string {
  if (field.type === 'item' && field.role === 'fuel') return `${catalogOf(withPacks(scenario)).burnTime(id)} ticks`;
  const recipe = field.type === 'reference' && field.to === 'recipe' && catalogOf(withPacks(scenario)).recipe(id);
  if (recipe) return paceWords(recipe, catalogOf(withPacks(scenario)), displayUnits());

  return id.replace('minecraft:', '');
}

interface PickOption {
  readonly id: string;
  readonly name: string;
  /** A second line, which is searched too: a recipe's inputs and outputs. */
  readonly detail?: string;
}

/**
 * What a picker suggests, by name. Fuels go by burn time, which puts coal ahead of a hundred wooden things, and the
 * recipes that the factory already runs come first.
 */
export function optionsFor(field: PickedField, scenario: Scenario): PickOption[] {
  const catalog = catalogOf(withPacks(scenario));
  const running = new Set(scenario.nodes.flatMap(({ settings }) => settings?.recipes ?? settings?.recipe));
  const worth = (id: string): number => {
    if (field.type === 'item' && field.role === 'fuel') return catalog.burnTime(id);
    return field.type === 'reference' && field.to === 'recipe' && running.has(id) ? 1 : 0;
  };
  const { compare } = new Intl.Collator('en', { numeric: true });
  const detailOf = (id: string): string | undefined => {
    const recipe = field.type === 'reference' && field.to === 'recipe' ? catalog.recipe(id) : undefined;
    return recipe && recipeWords(recipe, catalog);
  };
  return idsFor(field, scenario)
    .map((id) => ({ id, name: nameFor(field, id, scenario), detail: detailOf(id) }))
    .sort((a, b) => worth(b.id) - worth(a.id) || compare(a.name, b.name));
}

/** An exact name or id first, then names that start with the query, then the other matches. */
export function searchOptions(options: readonly PickOption[], query: string): PickOption[] {
  const exact = options.filter(({ id }) => id === query || id === fullId(query));
  // Nearly every id starts with the game's namespace, so it counts only for a query that has one.
  const wordsOf = ({ id, detail = '' }: PickOption): string =>
    ` ${detail} ${query.includes(':') ? id : id.replace('minecraft:', '')}`;
  return [...new Set([...exact, ...search(options, query, wordsOf)])];
}
