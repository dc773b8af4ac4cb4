import { SimulationError } from '../engine/simulation.ts';
import { readScenario } from '../file/read.ts';
import { CATALOG_LISTS } from '../file/sections/catalog.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Scenario, ScenarioEvent } from '../model/scenario.ts';
import { breachesOf } from './breaches.ts';
import { type GoalResult, tryGoals } from './goals.ts';

export interface Mark {
  readonly passed: boolean;
  /** Broken locks, parts that are not allowed, or why it cannot run. With any, no goal is tried. */
  readonly breaches: readonly string[];
  readonly goals: readonly GoalResult[];
}

/** One huge answer must not hold up a whole class. */
const MOST_ADDED = 2000;

/** What a run takes from the teacher's file. Its other keys may name nodes that the answer has removed. */
const RUN_KEYS = new Set(['format', 'version', 'seed', ...Object.keys(CATALOG_LISTS)]);

/** The teacher's events, less those whose node or link the answer has removed or made into another sort. */
export function eventsFor(start: Scenario, answer: Scenario): ScenarioEvent[] {
  const [kindsGiven, kinds] = [start, answer].map(({ nodes }) => new Map(nodes.map(({ id, kind }) => [id, kind])));
  const [mediaGiven, media] = [start, answer].map(
    ({ links }) => new Map(links.map(({ id, carries }) => [id, carries])),
  );
  return start.events.filter((event) =>
    'node' in event
      ? kinds.get(event.node) === kindsGiven.get(event.node)
      : media.get(event.link) === mediaGiven.get(event.link),
  );
}

/**
 * Tries an answer against the lesson in `start`. Only the answer's nodes and links are taken from it: goals, locks,
 * events, recipes, fuels and the seed are the teacher's, so changing those in an answer gains nothing.
 */
export function markAnswer(start: Scenario, answer: Scenario, options?: ScenarioOptions): Mark {
  const refused = (...breaches: string[]): Mark => ({ passed: false, breaches, goals: [] });
  const [given, answered] = [start, answer].map(({ nodes, links }) => nodes.length + links.length);
  if (answered > given + MOST_ADDED) return refused(`It adds more than ${MOST_ADDED} nodes and links.`);
  const breaches = breachesOf(start, answer, options);
  if (breaches.length > 0) return refused(...breaches);

  const bare = (holder: object): object => ({ ...holder, attachments: undefined });
  const read = readScenario(
    JSON.stringify({
      ...Object.fromEntries(Object.entries(start).filter(([key]) => RUN_KEYS.has(key))),
      nodes: answer.nodes.map(bare),
      links: answer.links.map(bare),
      events: eventsFor(start, answer),
    }),
    options,
  );
  if (!read.ok) return refused(`It does not fit the lesson: ${read.problems[0].message}`);
  try {
    const goals = tryGoals(start.lesson?.goals ?? [], read.scenario, options);
    return { passed: goals.every(({ miss }) => !miss), breaches, goals };
  } catch (error) {
    if (error instanceof SimulationError) return refused(error.message);
    throw error;
  }
}
