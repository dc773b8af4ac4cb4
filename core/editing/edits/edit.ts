import { ReadContext } from '../../file/values/read-context.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import type { Scenario } from '../../model/scenario.ts';

export interface Done {
  readonly ok: true;
  readonly scenario: Scenario;
  /** What had to go because it no longer fits, a sentence each. */
  readonly dropped: readonly string[];
}

export interface Refused {
  readonly ok: false;
  readonly reason: string;
}

export type Edit = Done | Refused;

/** An edit that adds something, and the id that it got. */
export type EditWithId = (Done & { readonly id: string }) | Refused;

export function refused(reason: string): Refused {
  return { ok: false, reason };
}

/** For reading new parts against a scenario's catalog. */
export function readContextFor(scenario: Scenario, options?: ScenarioOptions): ReadContext {
  return new ReadContext(registryOf(options), catalogOf(scenario));
}

/** A reading that also knows the scenario's nodes and links, as events and checks need. */
export function readContextWithin(scenario: Scenario, options?: ScenarioOptions): ReadContext {
  const reading = readContextFor(scenario, options);
  for (const node of scenario.nodes) reading.nodes.set(node.id, node);
  for (const link of scenario.links) reading.links.set(link.id, link);
  return reading;
}

/** Keeps the old object when an edit comes to nothing, so that it makes no undo step and no redraw. */
export function unlessEqual<Value>(old: Value, next: Value): Value {
  return isEqual(old, next) ? old : next;
}

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || Array.isArray(a) !== Array.isArray(b)) return false;
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return entries.length === others.size && entries.every(([key, value]) => isEqual(value, others.get(key)));
}

/** The scenario with these lists, or itself if they are the ones that it has. */
export function withLists(scenario: Scenario, lists: Partial<Scenario>): Scenario {
  const isSame = Object.entries(lists).every(([key, list]) => scenario[key as keyof Scenario] === list);
  return isSame ? scenario : { ...scenario, ...lists };
}
