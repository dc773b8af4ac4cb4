import { SimulationError } from '../engine/simulation.ts';
import { readScenario } from '../scenario/read.ts';
import type { Scenario } from '../scenario/scenario.ts';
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

/**
 * Tries an answer against the lesson in `start`. Only the answer's nodes and links are taken from it: goals, locks,
 * events, recipes, fuels and the seed are the teacher's, so changing those in an answer gains nothing.
 */
export function markAnswer(start: Scenario, answer: Scenario): Mark {
  const refused = (...breaches: string[]): Mark => ({ passed: false, breaches, goals: [] });
  const [given, answered] = [start, answer].map(({ nodes, links }) => nodes.length + links.length);
  if (answered > given + MOST_ADDED) return refused(`It adds more than ${MOST_ADDED} nodes and links.`);
  const breaches = breachesOf(start, answer);
  if (breaches.length > 0) return refused(...breaches);

  const [nodeIds, linkIds] = [answer.nodes, answer.links].map((parts) => new Set(parts.map(({ id }) => id)));
  const events = start.events.filter((event) => ('node' in event ? nodeIds.has(event.node) : linkIds.has(event.link)));
  const read = readScenario(
    JSON.stringify({ ...start, nodes: answer.nodes, links: answer.links, events, checks: [], groups: undefined }),
  );
  if (!read.ok) return refused(`It does not fit the lesson: ${read.problems[0].message}`);
  try {
    const goals = tryGoals(start.lesson?.goals ?? [], read.scenario);
    return { passed: goals.every(({ miss }) => !miss), breaches, goals };
  } catch (error) {
    if (error instanceof SimulationError) return refused(error.message);
    throw error;
  }
}
