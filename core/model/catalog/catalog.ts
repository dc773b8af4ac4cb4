import { BUILT_IN } from '../../../assets/catalog/index.ts';
import { RESTACKED } from '../../../assets/catalog/items.ts';
import { fullId, wordsFromId } from '../../base/id.ts';
import type {
  CatalogData,
  ContainerDefinition,
  FluidDefinition,
  FluidPropertyDefinition,
  FuelDefinition,
  FurnaceType,
  IdOrTag,
  ItemDefinition,
  ItemEntry,
  Recipe,
  RecipeEntry,
} from './catalog-data.ts';
import { Containers, type Draining, type Filling } from './containers.ts';
import { patternsOf } from './entries.ts';
import { LISTS, overPacks, packsUnder } from './layers.ts';
import type { GeneratorType, MachineType } from './machine-type.ts';
import { Tags } from './tags.ts';

type Lists = Required<CatalogData>;
type Resource = 'item' | 'fluid';

const DEFAULT_STACK_SIZE = 64;

function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** A later definition changes only what it states, so naming the bucket does not change how it stacks. */
function mergeById<Entry extends { readonly id: string }>(entries: readonly Entry[]): Map<string, Entry> {
  const merged = new Map<string, Entry>();
  for (const entry of entries) merged.set(entry.id, { ...merged.get(entry.id), ...entry });
  return merged;
}

function onlyItem(entries: readonly RecipeEntry[]): ItemEntry | undefined {
  const [entry] = entries;
  if (entries.length !== 1 || !('item' in entry)) return undefined;
  return (entry.count ?? 1) === 1 && (entry.chance ?? 1) === 1 ? entry : undefined;
}

/** What is known of items, fluids, fuels and recipes. It takes full ids, and builds each index on first use. */
class Catalog {
  private readonly data: CatalogData;
  private readonly cookingByType = new Map<string, ReadonlyMap<string, Recipe>>();

  private readonly items = lazy(() => mergeById(this.all('items')));
  private readonly fluids = lazy(() => mergeById(this.all('fluids')));
  private readonly furnaces = lazy(() => mergeById(this.all('furnaceTypes')));
  private readonly machines = lazy(() => mergeById(this.all('machineTypes')));
  private readonly generators = lazy(() => mergeById(this.all('generatorTypes')));
  private readonly recipeById = lazy(() => new Map(this.all('recipes').map((recipe) => [recipe.id, recipe])));
  private readonly tags = {
    item: lazy(() => new Tags(this.all('tags').filter((tag) => tag.of !== 'fluid'))),
    fluid: lazy(() => new Tags(this.all('tags').filter((tag) => tag.of === 'fluid'))),
  };
  private readonly fuels = lazy(() => {
    const fuels = new Map<string, FuelDefinition>();
    for (const fuel of this.all('fuels')) {
      for (const id of this.tags.item().members(fuel.item)) fuels.set(id, { ...fuels.get(id), ...fuel });
    }
    return fuels;
  });
  private readonly fillable = lazy(() => new Containers(this.containers, this.tags.fluid(), this.fluidIds));
  private readonly lists = {
    recipes: lazy(() => [...new Set(this.all('recipes'))].filter((recipe) => this.recipe(recipe.id) === recipe)),
    containers: lazy(() => this.all('containers')),
    furnaceTypes: lazy(() => [...this.furnaces().values()]),
    machineTypes: lazy(() => [...this.machines().values()]),
    generatorTypes: lazy(() => [...this.generators().values()]),
    fluidProperties: lazy(() => [...mergeById(this.all('fluidProperties')).values()]),
    heatBlacklist: lazy(() => new Set(this.all('heatBlacklist'))),
    itemIds: lazy(() =>
      this.knownIds('item', [
        ...this.items().keys(),
        ...this.fuels().keys(),
        ...this.containers.flatMap(({ empty }) => [
          empty,
          ...this.fluidIds.map((fluid) => this.fill(empty, fluid)?.full ?? empty),
        ]),
      ]),
    ),
    fluidIds: lazy(() =>
      this.knownIds('fluid', [...this.fluids().keys(), ...this.containers.flatMap(({ fluid }) => fluid ?? [])]),
    ),
  };

  constructor(data: CatalogData) {
    this.data = data;
  }

  /** Of an item, fluid or tag. Words made from the id stand in for a name that nobody gave. */
  nameOf(id: IdOrTag): string {
    return this.item(id)?.name ?? this.fluid(id)?.name ?? wordsFromId(id);
  }

  item(id: string): ItemDefinition | undefined {
    return this.items().get(id);
  }

  fluid(id: string): FluidDefinition | undefined {
    return this.fluids().get(id);
  }

  /** A filled container does not stack unless its definition says so. */
  stackSize(id: string): number {
    return this.item(id)?.stackSize ?? (this.drain(id) ? 1 : DEFAULT_STACK_SIZE);
  }

  /** How high a node's starting stock may be piled, where proper stacks do not fit. @internal */
  startingStackSize(id: string): number {
    return Math.max(this.stackSize(id), RESTACKED.has(id) ? DEFAULT_STACK_SIZE : 0);
  }

  /** Ticks in a plain furnace; 0 for what does not burn. */
  burnTime(id: string): number {
    return this.fuels().get(id)?.burnTime ?? 0;
  }

  /** What burning one leaves behind. */
  remainder(id: string): string | undefined {
    return this.fuels().get(id)?.remainder;
  }

  matches(pattern: IdOrTag, id: string, of: Resource): boolean {
    return pattern.startsWith('#') ? this.tags[of]().members(pattern).has(id) : pattern === id;
  }

  members(pattern: IdOrTag, of: Resource): readonly string[] {
    return [...this.tags[of]().members(pattern)];
  }

  recipe(id: string): Recipe | undefined {
    return this.recipeById().get(id);
  }

  /** The latest recipe of this type that turns one such item into one other. */
  cooking(type: string, item: string): Recipe | undefined {
    let byInput = this.cookingByType.get(type);
    if (!byInput) {
      byInput = this.indexCooking(fullId(type));
      this.cookingByType.set(type, byInput);
    }
    return byInput.get(item);
  }

  furnaceType(id: string): FurnaceType | undefined {
    return this.furnaces().get(id);
  }

  machineType(id: string): MachineType | undefined {
    return this.machines().get(id);
  }

  generatorType(id: string): GeneratorType | undefined {
    return this.generators().get(id);
  }

  /** A definition for the exact fluid is tried first, then one for a tag, then one for any fluid. */
  fill(empty: string, fluid: string): Filling | undefined {
    return this.fillable().fill(empty, fluid);
  }

  drain(full: string): Draining | undefined {
    return this.fillable().drain(full);
  }

  get recipes(): readonly Recipe[] {
    return this.lists.recipes();
  }

  get containers(): readonly ContainerDefinition[] {
    return this.lists.containers();
  }

  get furnaceTypes(): readonly FurnaceType[] {
    return this.lists.furnaceTypes();
  }

  get machineTypes(): readonly MachineType[] {
    return this.lists.machineTypes();
  }

  get generatorTypes(): readonly GeneratorType[] {
    return this.lists.generatorTypes();
  }

  /** Temperature is always the first. */
  get fluidProperties(): readonly FluidPropertyDefinition[] {
    return this.lists.fluidProperties();
  }

  get heatBlacklist(): ReadonlySet<string> {
    return this.lists.heatBlacklist();
  }

  /** Every item that is defined or mentioned, sorted by id. */
  get itemIds(): readonly string[] {
    return this.lists.itemIds();
  }

  get fluidIds(): readonly string[] {
    return this.lists.fluidIds();
  }

  /** Every tag that is defined, with its `#`, sorted. */
  tagIds(of: Resource): readonly IdOrTag[] {
    return this.tags[of]().ids.sort();
  }

  private all<Name extends keyof Lists>(name: Name): Lists[Name][number][] {
    return [...BUILT_IN[name], ...(packsUnder(this.data)?.[name] ?? []), ...(this.data[name] ?? [])];
  }

  private knownIds(of: Resource, others: readonly IdOrTag[]): readonly string[] {
    const entries = this.recipes.flatMap(({ inputs, outputs }) => [...inputs, ...outputs]);
    const ids = new Set([...others, ...this.tags[of]().mentioned, ...entries.flatMap((each) => patternsOf(each, of))]);
    return [...ids].filter((id) => !id.startsWith('#')).sort();
  }

  private indexCooking(type: string): Map<string, Recipe> {
    const byInput = new Map<string, Recipe>();
    for (const recipe of this.recipes) {
      const input = recipe.type && fullId(recipe.type) === type && onlyItem(recipe.outputs) && onlyItem(recipe.inputs);
      for (const pattern of input ? patternsOf(input, 'item') : []) {
        for (const id of this.tags.item().members(pattern)) byInput.set(id, recipe);
      }
    }
    return byInput;
  }
}

export type { Catalog };

/** One level for each list, keyed by the list's identity. A catalog is freed with the lists that it was made from. */
interface CacheLevel {
  readonly next: WeakMap<object, CacheLevel>;
  catalog?: Catalog;
}

const CACHE: CacheLevel = { next: new WeakMap() };
const NONE: readonly never[] = [];

/** The built-in data, then any packs under `data`, then `data`. The same lists give the same object, so calling it after every edit is cheap. */
export function catalogOf(data: CatalogData): Catalog {
  let level = CACHE;
  const packs = packsUnder(data);
  for (const list of [packs ?? NONE, ...LISTS.map((name) => (data[name]?.length ? data[name] : NONE))]) {
    const next = level.next.get(list) ?? { next: new WeakMap() };
    level.next.set(list, next);
    level = next;
  }
  // Only the lists are kept, so that a catalog does not hold on to a whole scenario.
  level.catalog ??= new Catalog(overPacks(Object.fromEntries(LISTS.map((name) => [name, data[name]])), packs));
  return level.catalog;
}
