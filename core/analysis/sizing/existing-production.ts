import { furnaceVariant } from '../../kinds/built-in/furnace.ts';
import type { Stack } from '../../kinds/parts/common-fields.ts';
import { type Catalog, catalogOf } from '../../model/catalog/catalog.ts';
import type { Scenario, ScenarioNode } from '../../model/scenario.ts';
import { type Good, goodOf, idOf, mediumOf } from './good.ts';
import { furnaceMethod, type Method, machineMethod, methodsByProduct } from './method.ts';

/** What a scenario already makes and has. */
export interface ExistingProduction {
  readonly makers: ReadonlyMap<Good, readonly Method[]>;
  /** The nodes that run each method, by its id. */
  readonly nodes: ReadonlyMap<string, readonly ScenarioNode[]>;
  /** What comes without end. */
  readonly supplied: ReadonlySet<Good>;
  /** That, and what nodes start with. */
  readonly held: ReadonlySet<Good>;
}

function suppliedBy({ kind, settings = {} }: ScenarioNode): Good[] {
  const named = (settings.resource ?? settings.fluid) as string | undefined;
  if (kind === 'supply' && settings.carries === 'item') return [goodOf('item', named ?? 'minecraft:cobblestone')];
  const givesFluid = kind === 'pump' || (kind === 'supply' && settings.carries === 'fluid');
  return givesFluid ? [goodOf('fluid', named ?? 'minecraft:water')] : [];
}

function heldBy(node: ScenarioNode): Good[] {
  const { items = [], input = [], fluid } = (node.settings ?? {}) as { items?: Stack[]; input?: Stack; fluid?: string };
  const stacks = [items, input].flat().map(({ item }) => goodOf('item', item));
  return [...suppliedBy(node), ...stacks, ...(fluid ? [goodOf('fluid', fluid)] : [])];
}

function cookedIn({ settings }: ScenarioNode, good: Good, catalog: Catalog): Method | undefined {
  const variant = String(settings?.variant ?? 'furnace');
  const recipe = catalog.cooking(furnaceVariant(variant, catalog).cooks, idOf(good));
  return recipe && furnaceMethod(recipe, variant, catalog);
}

/** A machine names its recipe. A furnace uses those for the items that can reach it along links. */
export function existingProduction(scenario: Scenario): ExistingProduction {
  const catalog = catalogOf(scenario);
  const byId = new Map(scenario.nodes.map((node) => [node.id, node]));
  const receivers = new Map<string, string[]>();
  for (const { from, to, carries, port } of scenario.links) {
    if (carries === 'item' && port !== 'fuel' && !receivers.get(from)?.push(to)) receivers.set(from, [to]);
  }
  const methods = new Map<string, Method>();
  const nodes = new Map<string, Set<ScenarioNode>>();
  const arrivals: [node: string, good: Good][] = [];
  const send = (from: string, good: Good): void => {
    for (const to of receivers.get(from) ?? []) arrivals.push([to, good]);
  };
  const runs = (node: ScenarioNode, method: Method | undefined): void => {
    if (!method) return;
    methods.set(method.id, method);
    nodes.set(method.id, (nodes.get(method.id) ?? new Set<ScenarioNode>()).add(node));
    for (const good of method.outputs.flatMap(({ options }) => options)) send(node.id, good);
  };

  for (const node of scenario.nodes) {
    const recipe = node.kind === 'machine' && catalog.recipe(String(node.settings?.recipe));
    if (recipe) runs(node, machineMethod(recipe, Number(node.settings?.overclockers ?? 0), catalog));
    for (const good of heldBy(node)) arrivals.push([node.id, good]);
  }
  const seen = new Set<string>();
  for (const [id, good] of arrivals) {
    const node = byId.get(id);
    if (!node || mediumOf(good) !== 'item' || seen.has(`${good} ${id}`)) continue;
    seen.add(`${good} ${id}`);
    if (node.kind === 'furnace') runs(node, cookedIn(node, good, catalog));
    else if (node.kind !== 'machine') send(id, good);
  }
  return {
    makers: methodsByProduct(methods.values()),
    nodes: new Map([...nodes].map(([id, running]) => [id, [...running]])),
    supplied: new Set(scenario.nodes.flatMap(suppliedBy)),
    held: new Set(scenario.nodes.flatMap(heldBy)),
  };
}
