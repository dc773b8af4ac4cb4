import { patched } from '../base/plain-data.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Cable, Goal, Lock, Part } from '../model/lesson.ts';
import type { Scenario, ScenarioLink, ScenarioNode } from '../model/scenario.ts';
import { lockOn } from './allowance.ts';
import { goalNodeName } from './goal-words.ts';

/** The locks, with one more for each of these that has none. */
export function withLocks(locks: readonly Lock[], nodes: Iterable<string>, links: Iterable<string>): Lock[] {
  const [lockedNodes, lockedLinks] = [new Set(locks.map(({ node }) => node)), new Set(locks.map(({ link }) => link))];
  return [
    ...locks,
    ...[...nodes].filter((id) => !lockedNodes.has(id)).map((node) => ({ node })),
    ...[...links].filter((id) => !lockedLinks.has(id)).map((link) => ({ link })),
  ];
}

export function partLike({ kind, label, settings }: Pick<ScenarioNode, 'kind' | 'label' | 'settings'>): Part {
  return patched<Part>({ kind, most: 1 }, { label, settings });
}

export function cableLike(link: ScenarioLink): Cable {
  return patched<Cable>(
    { carries: link.carries },
    Object.fromEntries(Object.keys(LINK_FIELDS).map((key) => [key, link[key]])),
  );
}

/** The goal as another type. It keeps what both have, drops what the new one has no use for, and fills in the rest. */
export function goalAs(type: Goal['type'], goal: Goal, defaultNode: string | undefined): Goal {
  const isWatched = type === 'works' || type === 'no-overload';
  const node = type === 'works' || type === 'holds' ? (goal.node ?? defaultNode) : null;
  if (isWatched) return patched(goal, { type, node, resource: null, atLeast: null, atMost: null });
  const bound = goal.resource === undefined && (type === 'used' || type === 'lost' ? { atMost: 1 } : { atLeast: 1 });
  return patched(goal, { type, node, from: null, resource: goal.resource ?? 'energy', ...bound });
}

/** What a teacher would want to know before handing the lesson out, short of running it. */
export function lessonWarnings(scenario: Scenario, options?: ScenarioOptions): string[] {
  const warnings = (scenario.lesson?.goals ?? []).flatMap((goal, index) => {
    if (goal.node === undefined || (goal.type !== 'works' && goal.type !== 'holds')) return [];
    if (!scenario.nodes.some(({ id }) => id === goal.node)) return `The node of goal ${index + 1} has been removed.`;
    if (lockOn(scenario, 'node', goal.node)) return [];
    return `${goalNodeName(goal, scenario, options)} is not locked, so a student could change it to meet the goal.`;
  });
  return [...new Set(warnings)];
}
