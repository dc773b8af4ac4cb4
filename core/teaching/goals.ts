import { parseFluidAmount } from '../amounts/fluid-amount.ts';
import { formatClock } from '../amounts/format.ts';
import { WINDOW_TICKS } from '../analysis/causes/observation.ts';
import { Words } from '../analysis/causes/words.ts';
import { diagnose } from '../analysis/diagnosis.ts';
import { linkState, nodeReport } from '../engine/inspect.ts';
import { ledgerOf } from '../engine/ledger.ts';
import type { World } from '../engine/world.ts';
import type { LiveLink } from '../engine/live-link.ts';
import type { LiveNode } from '../engine/live-node.ts';
import type { ExactAmount } from '../engine/report.ts';
import { Simulation, type Snapshot } from '../engine/simulation.ts';
import { STATUSES } from '../kinds/status.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { amountOf, boundsOf, describeGoal, goalNodeName } from './goal-words.ts';
import type { Goal } from './lesson.ts';

export interface GoalResult {
  readonly text: string;
  /** Absent when the goal is met. */
  readonly miss?: {
    /** What happened instead, with figures. */
    readonly text: string;
    /** The root cause at that moment, where the analysis finds one. */
    readonly why?: string;
    readonly tick: number;
    /** Where to look. */
    readonly node?: string;
    readonly link?: string;
  };
}

/** Runs a scenario from the start and judges each goal. Throws a `SimulationError` if the run has to stop. */
export function tryGoals(goals: readonly Goal[], scenario: Scenario): GoalResult[] {
  const simulation = new Simulation(scenario);
  const misses = new Map<Goal, GoalResult['miss']>();
  let recent: Snapshot[] = [];
  for (
    let open = goals;
    open.length > 0;
    open = open.filter((goal) => goal.by > simulation.tick && !misses.has(goal))
  ) {
    if (simulation.tick % (WINDOW_TICKS / 2) === 0) recent = [...recent.slice(-1), simulation.snapshot()];
    simulation.advance(1);
    for (const goal of open) {
      const text = missOf(goal, simulation);
      if (text !== undefined) misses.set(goal, { text, tick: simulation.tick, ...explainMiss(goal, simulation, recent) });
    }
  }
  return goals.map((goal) => ({ text: describeGoal(goal, scenario), miss: misses.get(goal) }));
}

function overloadIn({ nodes, links }: World): { source?: LiveNode; link?: LiveLink } {
  const source = nodes.find(({ behaviour }) => behaviour.source && behaviour.status() === 'overloaded');
  return source ? { source } : { link: links.find((each) => ['overloaded', 'tripped'].includes(linkState(each))) };
}

function missOf(goal: Goal, { world, tick, scenario }: Simulation): string | undefined {
  const isWatched = goal.type === 'works' || goal.type === 'no-overload';
  if (tick < (isWatched ? (goal.from ?? 1) : goal.by)) return undefined;
  const when = (): string => `At ${formatClock(tick)}`;
  if (goal.type === 'no-overload') {
    const { source, link } = overloadIn(world);
    if (source) return `${when()}, ${new Words(world, scenario).node(source)} was overloaded.`;
    return link && `${new Words(world, scenario).link(link)} was overloaded at ${formatClock(tick)}.`;
  }
  if (goal.type !== 'works' && goal.type !== 'holds') {
    const rows = new Map(Object.entries(ledgerOf(world)));
    const total = rows.get(goal.resource ?? '')?.[goal.type] ?? 0;
    return isWithin(total, goal)
      ? undefined
      : `By ${formatClock(tick)} it had ${goal.type} ${amountOf(goal, total, scenario)}; the goal is ${boundsOf(goal, scenario)}.`;
  }

  const node = world.nodesById.get(goal.node ?? '');
  if (!node) return `There is no node "${goal.node}".`;
  if (goal.type === 'works') {
    const { tone, words } = STATUSES[node.behaviour.status()];
    return tone === 'active' ? undefined : `${when()}, ${goalNodeName(goal, scenario)} read “${words}”.`;
  }
  const held = heldBy(node, goal.resource ?? '');
  return isWithin(held, goal)
    ? undefined
    : `${when()}, ${goalNodeName(goal, scenario)} had ${amountOf(goal, held, scenario)}; the goal is ${boundsOf(goal, scenario)}.`;
}

/** A sink keeps one total, which counts if the resource is the last that it was given. */
function heldBy(node: LiveNode, resource: string): ExactAmount {
  const { used, energy, heat, items, fluids } = nodeReport(node);
  const [store] = node.stores.values();
  if (used !== undefined) return node.resources.all[node.slots.resource(store.slots[0])].id === resource ? used : 0;
  return new Map(Object.entries({ ...items, ...fluids, energy, heat })).get(resource) ?? 0;
}

function isWithin(amount: ExactAmount, { atLeast, atMost }: Goal): boolean {
  const exact = parseFluidAmount(amount);
  return (
    (atLeast === undefined || exact.gte(parseFluidAmount(atLeast))) &&
    (atMost === undefined || exact.lte(parseFluidAmount(atMost)))
  );
}

function whyMissed(goal: Goal, simulation: Simulation, recent: readonly Snapshot[]): string | undefined {
  // Nothing that is held up explains too much of something.
  if (goal.atLeast === undefined && goal.atMost !== undefined) return undefined;
  const earlier = recent.find(({ design }) => design === simulation.world.design)?.values;
  const { reasons, problems, notes } = diagnose(simulation, { earlier });
  return reasons.get(goal.node ?? '')?.text ?? [...problems, ...notes][0]?.cause.text;
}
