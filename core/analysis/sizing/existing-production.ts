import type { Production } from '../../kinds/api/kind.ts';
import { productionOf } from '../../kinds/api/wiring.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import type { Stack } from '../../kinds/parts/common-fields.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { MachineChoice } from '../../model/catalog/machines.ts';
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

function heldBy(node: ScenarioNode): Good[] {
  const { items = [], input = [], fluid } = (node.settings ?? {}) as { items?: Stack[]; input?: Stack; fluid?: string };
  return [...[items, input].flat().map(({ item }) => goodOf('item', item)), ...(fluid ? [goodOf('fluid', fluid)] : [])];
}

/** A machine names its recipe. A furnace uses those for the items that can reach it along links. */
export function existingProduction(scenario: Scenario, options?: ScenarioOptions): ExistingProduction {
  const catalog = catalogOf(scenario);
  const byId = new Map<string, Production & { node: ScenarioNode }>();
  const supplied = new Set<Good>();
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
    const production = productionOf(node, catalog, registryOf(options));
    const { recipes = [], overclockers = 0, endless } = production;
    byId.set(node.id, { ...production, node });
    const { machineType, upgrades } = (node.settings ?? {}) as MachineChoice;
    for (const recipe of recipes) {
      runs(node, machineMethod(catalog.recipe(recipe.id) ?? recipe, overclockers, catalog, { machineType, upgrades }));
    }
    const given = endless ? [goodOf(endless.medium, endless.id)] : [];
    for (const good of given) supplied.add(good);
    for (const good of [...given, ...heldBy(node)]) arrivals.push([node.id, good]);
  }
  const seen = new Set<string>();
  for (const [id, good] of arrivals) {
    const { node, variant, cooks, recipes } = byId.get(id) ?? {};
    if (!node || mediumOf(good) !== 'item' || seen.has(`${good} ${id}`)) continue;
    seen.add(`${good} ${id}`);
    const recipe = cooks && catalog.cooking(cooks, idOf(good));
    if (variant) runs(node, recipe ? furnaceMethod(recipe, variant, catalog) : undefined);
    else if (!recipes) send(id, good);
  }
  return {
    makers: methodsByProduct(methods.values()),
    nodes: new Map([...nodes].map(([id, running]) => [id, [...running]])),
    supplied,
    held: new Set([...supplied, ...scenario.nodes.flatMap(heldBy)]),
  };
}
