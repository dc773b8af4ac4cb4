import Fraction from 'fraction.js';
import { parseFluidAmount } from '../../base/fluid-amount.ts';
import { fullId, wordsFromId } from '../../base/id.ts';
import { overclocked } from '../../kinds/parts/overclock.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe, RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { furnaceVariant } from '../../model/catalog/furnace-variant.ts';
import { machineNameOf } from '../../model/catalog/machine-name.ts';
import { type MachineChoice, namedMachine } from '../../model/catalog/machines.ts';
import { operationOf } from '../../model/catalog/operation.ts';
import { USUAL_SPEED } from '../../model/catalog/rotation-pace.ts';
import type { Settings } from '../../model/scenario.ts';
import { type Good, goodOf, idOf } from './good.ts';

/** One entry of a recipe, for one craft, in items or buckets. */
export interface MethodEntry {
  /** Any one of these will do. An output has just one. */
  readonly options: readonly Good[];
  /** The same for entries with the same options. With one option, it is that. */
  readonly key: string;
  readonly amount: Fraction;
  /** `amount` times its chance: 0 for a catalyst. */
  readonly mean: Fraction;
}

/** A recipe, and the node that runs it. */
export interface Method {
  /** The recipe's id, then `@` and a furnace variant, or `+` and a number of overclockers. */
  readonly id: string;
  /** What a player would call the machine. */
  readonly name: string;
  readonly tier?: string;
  readonly recipe: Recipe;
  readonly kind: 'machine' | 'furnace' | 'filler';
  readonly settings: Settings;
  /** Of a furnace. */
  readonly variant?: string;
  /** Of one machine's time, for one craft. */
  readonly ticks: number;
  /** What one machine that runs on rotation loads its network by, at the usual speed. */
  readonly stress?: number;
  /** E per tick for one machine at its fastest, where that is more than `energy`. */
  readonly topEnergy?: number;
  /** Per tick of work, for one machine or furnace. */
  readonly energy: number;
  readonly heat: number;
  readonly inputs: readonly MethodEntry[];
  readonly outputs: readonly MethodEntry[];
}

const FILLING_TICKS = 20;

function narrowed(entry: Omit<MethodEntry, 'key' | 'options'>, options: readonly Good[]): MethodEntry {
  return { ...entry, options, key: options.join('|') };
}

function entryOf(entry: RecipeEntry, catalog: Catalog): MethodEntry {
  const [medium, patterns, amount] =
    'item' in entry
      ? (['item', [entry.item, ...(entry.or ?? [])], new Fraction(entry.count ?? 1)] as const)
      : (['fluid', [entry.fluid], parseFluidAmount(entry.amount)] as const);
  const ids = patterns.flatMap((pattern) => (pattern.startsWith('#') ? catalog.members(pattern, medium) : pattern));
  const mean = entry.chance === undefined ? amount : amount.mul(new Fraction(entry.chance));
  return narrowed(
    { amount, mean },
    ids.map((id) => goodOf(medium, id)),
  );
}

/** A tag takes the member that the recipe gives back, as a tool is. A recipe's only product is not made from itself. */
function entriesOf(recipe: Recipe, catalog: Catalog): Pick<Method, 'inputs' | 'outputs'> {
  const outputs = recipe.outputs.map((entry) => entryOf(entry, catalog));
  const inputs = recipe.inputs.map((each) => {
    const entry = entryOf(each, catalog);
    const back = entry.options.length > 1 && outputs.find(({ options }) => entry.options.includes(options[0]));
    if (!back) return entry;
    return narrowed(entry, outputs.length > 1 ? back.options : entry.options.filter((good) => good !== back.key));
  });
  return { inputs, outputs };
}

/** A machine that warms up is counted cold, since it cools whenever it waits. One that runs on rotation is built plain. */
export function machineMethod(
  given: Recipe,
  overclockers: number,
  catalog: Catalog,
  choice: MachineChoice = {},
): Method {
  const named = operationOf(given, choice, catalog);
  const built = named.stress === undefined ? choice : {};
  const { recipe, lanes, warmUp } = built === choice ? named : operationOf(given, built, catalog);
  const cold = warmUp && Math.ceil(warmUp.total / warmUp.rates[0]);
  const { ticks, energy } =
    warmUp && cold ? { ticks: cold, energy: warmUp.total / cold } : overclocked(recipe, overclockers);
  return {
    id: overclockers > 0 ? `${recipe.id}+${overclockers}` : recipe.id,
    name:
      (machineNameOf(recipe, choice, catalog) ?? recipe.name ?? wordsFromId(recipe.id)) +
      (overclockers > 0 ? `, overclocked ×${overclockers}` : ''),
    tier: namedMachine(choice, catalog)?.tier,
    recipe,
    kind: 'machine',
    settings: { recipe: recipe.id, ...built, overclockers: overclockers || undefined },
    ticks: ticks / lanes,
    stress: named.stress && named.stress * USUAL_SPEED,
    topEnergy: warmUp && Math.max(...warmUp.rates) * lanes,
    energy: energy * lanes,
    heat: 0,
    ...entriesOf(recipe, catalog),
  };
}

/** Undefined if such a furnace never cooks this recipe. */
export function furnaceMethod(recipe: Recipe, variant: string, catalog: Catalog): Method | undefined {
  const { burn, cooks } = furnaceVariant(variant, catalog);
  if (recipe.type === undefined || fullId(recipe.type) !== fullId(cooks)) return undefined;
  const { inputs, outputs } = entriesOf(recipe, catalog);
  const options = inputs[0]?.options.filter((good) => catalog.cooking(cooks, idOf(good)) === recipe);
  if (!options?.length) return undefined;
  return {
    id: `${recipe.id}@${variant}`,
    name: catalog.furnaceType(variant)?.name ?? wordsFromId(variant),
    recipe,
    kind: 'furnace',
    settings: { variant },
    variant,
    ticks: recipe.ticks,
    energy: 0,
    heat: burn,
    inputs: [narrowed(inputs[0], options)],
    outputs,
  };
}

/** Undefined unless the item is a full container. */
export function fillerMethod(item: string, catalog: Catalog): Method | undefined {
  const contents = catalog.drain(item);
  if (!contents) return undefined;
  const inputs = [{ item: contents.empty }, { fluid: contents.fluid, amount: contents.amount }];
  const recipe: Recipe = { id: `${item}@filler`, ticks: FILLING_TICKS, inputs, outputs: [{ item }] };
  return { ...machineMethod(recipe, 0, catalog), name: 'Filler', kind: 'filler', settings: { ticks: FILLING_TICKS } };
}

/** What one craft adds to each key, in floating point; negative for what it takes. What comes back in full is left out. */
export function roughNet({ inputs, outputs }: Method): Map<string, number> {
  const net = new Map<string, number>();
  for (const { key, mean } of outputs) net.set(key, (net.get(key) ?? 0) + mean.valueOf());
  for (const { key, mean } of inputs) net.set(key, (net.get(key) ?? 0) - mean.valueOf());
  for (const [key, amount] of net) if (Math.abs(amount) < 1e-12) net.delete(key);
  return net;
}

/** Methods by what they give. One that needs an empty tag can never run, and is left out. */
export function methodsByProduct(methods: Iterable<Method>): Map<Good, Method[]> {
  const makers = new Map<Good, Method[]>();
  for (const method of methods) {
    if (method.inputs.some(({ options }) => options.length === 0)) continue;
    for (const good of new Set(method.outputs.flatMap(({ options, mean }) => (mean.gt(0) ? options : [])))) {
      if (!makers.get(good)?.push(method)) makers.set(good, [method]);
    }
  }
  return makers;
}
