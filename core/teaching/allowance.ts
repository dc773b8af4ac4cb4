import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Cable, Lock, Part } from '../model/lesson.ts';
import type { Scenario, ScenarioLink, ScenarioNode } from '../model/scenario.ts';
import { additionsTo, isCable, isPart, takeStock } from './breaches.ts';

export interface Remaining<Entry> {
  readonly entry: Entry;
  /** `Infinity` where there is no limit. */
  readonly left: number;
}

function stockOf<Entry extends Part | Cable, Thing>(
  entries: readonly Entry[] | undefined,
  added: readonly Thing[],
  fits: (entry: Entry, thing: Thing) => boolean,
): Remaining<Entry>[] | undefined {
  if (!entries) return undefined;
  const { used } = takeStock(entries, added, fits);
  return entries.map((entry) => ({ entry, left: (entry.most ?? Infinity) - (used.get(entry) ?? 0) }));
}

/** Undefined where the lesson allows any node. */
export function partsLeft(start: Scenario, answer: Scenario, options?: ScenarioOptions): Remaining<Part>[] | undefined {
  return stockOf(start.lesson?.parts, additionsTo(start, answer).nodes, (part, node) => isPart(part, node, options));
}

/** Undefined where the lesson allows any link. */
export function cablesLeft(start: Scenario, answer: Scenario): Remaining<Cable>[] | undefined {
  return stockOf(start.lesson?.cables, additionsTo(start, answer).links, isCable);
}

export function lockOn({ lesson }: Scenario, part: 'node' | 'link', id: string): Lock | undefined {
  return lesson?.locks?.find((lock) => lock[part] === id);
}

function freeIn(entries: readonly (Part | Cable)[] | undefined): readonly string[] | undefined {
  return entries?.length ? entries.flatMap(({ except = [] }) => except) : undefined;
}

/** The settings of this node that a student may change. Undefined where that is all of them. */
export function freeNodeSettings(
  start: Scenario,
  node: ScenarioNode,
  options?: ScenarioOptions,
): readonly string[] | undefined {
  const isGiven = start.nodes.some(({ id, kind }) => id === node.id && kind === node.kind);
  if (!isGiven) return freeIn(start.lesson?.parts?.filter((part) => isPart(part, node, options)));
  const lock = lockOn(start, 'node', node.id);
  return lock && (lock.except ?? []);
}

/** Likewise for a link. */
export function freeLinkSettings(start: Scenario, link: ScenarioLink): readonly string[] | undefined {
  const isAdded = additionsTo(start, { ...start, nodes: [], links: [link] }).links.length > 0;
  if (isAdded) return freeIn(start.lesson?.cables?.filter((cable) => isCable(cable, link)));
  const lock = lockOn(start, 'link', link.id);
  return lock && (lock.except ?? []);
}
