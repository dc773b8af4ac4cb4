import type { LiveNode } from '../../engine/live-node.ts';
import type { Status } from '../../model/status.ts';
import type { Observation } from './observation.ts';

const FAILURES = ['starved', 'blocked', 'no-energy', 'no-fuel', 'unpowered', 'no-rotation'] as const;
export type Failure = (typeof FAILURES)[number] | 'overloaded' | 'not-set-up';

/** A node that has not worked for this many ticks has stopped; one that has is only slowed. */
export const STOPPED_AFTER = 40;
/** A node that loses less of its time than this shows no symptom. */
const TOLERATED_SHARE = 0.05;

export interface Symptom {
  readonly failure: Failure;
  /** It does no work at all at present. */
  readonly isStopped: boolean;
}

function asFailure(status: Status): Failure | undefined {
  return [...FAILURES, 'overloaded' as const, 'not-set-up' as const].find((failure) => failure === status);
}

/** What keeps a node from working, judged over the window, since a status alone may flicker from tick to tick. */
export function symptomOf(seen: Observation, node: LiveNode): Symptom | undefined {
  const { outcome } = node.behaviour;
  const now = asFailure(node.behaviour.status());
  if (!outcome || now === 'unpowered' || now === 'not-set-up')
    return sinkSymptom(seen, node) ?? (now && { failure: now, isStopped: true });

  const idleFor = seen.tick - outcome.lastWorked;
  if (now && (idleFor >= Math.min(STOPPED_AFTER, seen.tick) || seen.span === 0))
    return { failure: now, isStopped: true };
  // What is long over is no symptom any more.
  if (!now && outcome.streak > seen.span / 2) return undefined;
  const lost = FAILURES.filter((failure) => failure !== 'unpowered').map((failure) => ({
    failure,
    ticks: seen.ticksIn(node, failure),
  }));
  const worst = lost.reduce((most, each) => (each.ticks > most.ticks ? each : most));
  if (worst.ticks > seen.span * TOLERATED_SHARE) return { failure: worst.failure, isStopped: false };
  // It has only just failed, after a long run of work.
  return now && { failure: now, isStopped: seen.ticksIn(node, now) === outcome.streak };
}

/** A load that gets some of its rate is slowed, not stopped. */
function sinkSymptom(seen: Observation, node: LiveNode): Symptom | undefined {
  const [store] = node.stores.values();
  if (!store?.rule.endless || node.behaviour.status() !== 'starved') return undefined;
  const got = seen.into(node, store.rule.medium).reduce((sum, link) => sum + seen.flow(link), 0);
  return { failure: 'starved', isStopped: got === 0 };
}
