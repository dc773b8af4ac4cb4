import { WINDOW_TICKS } from '../analysis/causes/observation.ts';
import { Wording } from '../analysis/causes/wording.ts';
import { diagnose } from '../analysis/diagnosis.ts';
import { parseFluidAmount } from '../base/fluid-amount.ts';
import { formatClock } from '../base/format.ts';
import { linkState, nodeReport } from '../engine/inspect.ts';
import { ledgerOf } from '../engine/ledger.ts';
import type { LiveLink } from '../engine/live-link.ts';
import type { LiveNode } from '../engine/live-node.ts';
import { Simulation, type Snapshot } from '../engine/simulation.ts';
import type { World } from '../engine/world.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Goal } from '../model/lesson.ts';
import type { ExactAmount } from '../model/report.ts';
import type { Scenario } from '../model/scenario.ts';
import { STATUSES } from '../model/status.ts';
import { amountOf, boundsOf, describeGoal, goalNodeName } from './goal-words.ts';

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
export function tryGoals(goals: readonly Goal[], scenario: Scenario, options?: ScenarioOptions): GoalResult[] {
  const simulation = new Simulation(scenario, options);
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
      if (text !== undefined)
        misses.set(goal, { text, tick: simulation.tick, ...explainMiss(goal, simulation, recent) });
    }
  }
  return goals.map((goal) => ({ text: describeGoal(goal, scenario, options), miss: misses.get(goal) }));
}

function overloadIn({ nodes, links }: World): { source?: LiveNode; link?: LiveLink } {
  const source = nodes.find(({ behaviour }) => behaviour.source && behaviour.status() === 'overloaded');
  return source ? { source } : { link: links.find((each) => ['overloaded', 'tripped'].includes(linkState(each))) };
}

function missOf(goal: Goal, { world, tick, scenario, registry }: Simulation): string | undefined {
  const isWatched = goal.type === 'works' || goal.type === 'no-overload';
  if (tick < (isWatched ? (goal.from ?? 1) : goal.by)) return undefined;
  const when = (): string => (tick === 1 ? 'On the first tick' : `At ${formatClock(tick)}`);
  if (goal.type === 'no-overload') {
    const { source, link } = overloadIn(world);
    if (source) return `${when()}, ${new Wording(world, scenario).node(source)} was overloaded.`;
    return link && `${new Wording(world, scenario).link(link)} was overloaded ${when().toLowerCase()}.`;
  }
  const node = world.nodesById.get(goal.node ?? '');
  if (node && goal.type === 'works') {
    const { tone, words } = STATUSES[node.behaviour.status()];
    return tone === 'active' ? undefined : `${when()}, ${goalNodeName(goal, scenario, { registry })} read “${words}”.`;
  }
  const amount = amountFor(goal, world);
  if (amount === undefined) return `There is no node "${goal.node}".`;
  if (isWithin(amount, goal)) return undefined;
  const what =
    goal.type === 'holds'
      ? `${when()}, ${goalNodeName(goal, scenario, { registry })} had`
      : `By ${formatClock(tick)} it had ${goal.type}`;
  return `${what} ${amountOf(goal, amount, scenario)}; the goal is ${boundsOf(goal, scenario)}.`;
}

/** What a goal counts. Undefined if it counts nothing, or its node is missing. */
function amountFor({ type, node: id = '', resource = '' }: Goal, world: World): ExactAmount | undefined {
  if (type === 'works' || type === 'no-overload') return undefined;
  const totals = new Map(Object.entries(ledgerOf(world))).get(resource);
  if (type !== 'holds') return totals?.[type] ?? 0;
  const node = world.nodesById.get(id);
  return node && heldBy(node, resource, totals?.used ?? 0);
}

/**
 * A sink keeps one total, which counts if the resource is the last that it was given. It counts no further than
 * `usedInAll`, so that a heap of ore with one ingot on top is not a heap of ingots.
 */
function heldBy(node: LiveNode, resource: string, usedInAll: ExactAmount): ExactAmount {
  const { used, energy, heat, items, fluids } = nodeReport(node);
  const [store] = node.stores.values();
  if (used !== undefined) {
    if (node.resources.all[node.slots.resource(store.slots[0])]?.id !== resource) return 0;
    return parseFluidAmount(used).lte(parseFluidAmount(usedInAll)) ? used : usedInAll;
  }
  return new Map(Object.entries({ ...items, ...fluids, energy, heat })).get(resource) ?? 0;
}

function isWithin(amount: ExactAmount, { atLeast, atMost }: Goal): boolean {
  const exact = parseFluidAmount(amount);
  return (
    (atLeast === undefined || exact.gte(parseFluidAmount(atLeast))) &&
    (atMost === undefined || exact.lte(parseFluidAmount(atMost)))
  );
}

/** The root cause, and the node or link to look at: the goal's own, or else the one to blame. */
function explainMiss(
  goal: Goal,
  simulation: Simulation,
  recent: readonly Snapshot[],
): { why?: string; node?: string; link?: string } {
  const own = goal.type === 'works' || goal.type === 'holds' ? goal.node : undefined;
  // Nothing that is held up explains too much of something.
  if (isTooMuch(goal, simulation)) return { node: own };
  const earlier = recent.find(({ input }) => input === simulation.world.input)?.values;
  const { reasons, problems, notes } = diagnose(simulation, { earlier });
  const causes = [...problems, ...notes].map(({ cause }) => cause);
  if (goal.type === 'no-overload') {
    const { source, link } = overloadIn(simulation.world);
    const cause = causes.find((each) => (source ? each.nodes.includes(source.id) : each.link === link?.id));
    return { why: cause?.text, node: source?.id, link: link?.id };
  }
  if (own !== undefined) {
    const joined = joinedTo(own, simulation.scenario);
    const near = causes.find(({ nodes, link }) => joined.links.has(link) || nodes.some((id) => joined.nodes.has(id)));
    return { why: reasons.get(own)?.text ?? near?.text, node: own };
  }
  const [cause] = causes;
  return { why: cause?.text, ...(cause?.link === undefined ? { node: cause?.nodes[0] } : { link: cause.link }) };
}

/** All that links join to a node. A fault anywhere else cannot be why its goal was missed. */
function joinedTo(id: string, scenario: Scenario): { nodes: Set<string>; links: Set<string | undefined> } {
  const [nodes, links] = [new Set([id]), new Set<string | undefined>()];
  for (let known = -1; known < links.size; ) {
    known = links.size;
    for (const { id: link, from, to } of scenario.links) {
      if (!nodes.has(from) && !nodes.has(to)) continue;
      links.add(link);
      nodes.add(from).add(to);
    }
  }
  return { nodes, links };
}

function isTooMuch(goal: Goal, { world }: Simulation): boolean {
  const amount = amountFor(goal, world);
  return amount !== undefined && !isWithin(amount, { ...goal, atLeast: undefined });
}
