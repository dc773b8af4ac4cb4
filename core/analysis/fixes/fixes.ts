import { type DisplayUnits, formatPercent } from '../../base/format.ts';
import { TICKS_PER_SECOND } from '../../base/medium.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import { Simulation, SimulationError, type Snapshot } from '../../engine/simulation.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import type { Scenario, SettingChange } from '../../model/scenario.ts';
import { STATUSES } from '../../model/status.ts';
import { METER_LIMIT } from '../../storage/meter.ts';
import { Wording } from '../causes/wording.ts';
import type { Finding } from '../diagnosis.ts';
import { fixCandidates } from './candidates.ts';

/** A change that was simulated, and helped. To apply it, make `scenario` the document and then send the operations. */
export interface Fix {
  readonly title: string;
  readonly scenario: Scenario;
  readonly operations: readonly SettingChange[];
  /** The mean rise in the share of time that the affected nodes work, from 0 to 1. */
  readonly gain: number;
  /** The gain of the node that gained most, in a sentence. */
  readonly measured: string;
}

/** A trial lets buffers settle for one minute, and measures the next. */
const MINUTE = 60 * TICKS_PER_SECOND;
const LEAST_GAIN = 0.01;

/** Totals so far: ticks' worth of work at full speed, and crafts where it counts them. */
interface Work {
  readonly ticks: number;
  readonly crafts: number | undefined;
}

/**
 * Tries each candidate for a finding on a copy of the run, and returns those that did better than leaving it alone,
 * the best first. `document` is the scenario as last edited.
 */
export function findFixes(
  snapshot: Snapshot,
  document: Scenario,
  { cause, affected }: Finding,
  display?: DisplayUnits,
  options?: ScenarioOptions,
): Fix[] {
  const copy = (): Simulation => Simulation.from(snapshot, options);
  const { world } = copy();
  const words = new Wording(world, document, display);
  const receiver = cause.link === undefined ? undefined : world.linksById.get(cause.link)?.to;
  const victims =
    affected.length > 0 ? affected.flatMap(({ node }) => world.nodesById.get(node) ?? []) : [receiver ?? []].flat();
  const before = trial(copy(), document, [], victims);

  const fixes = fixCandidates(cause, document, world, words).flatMap(({ title, edit, operations = [] }): Fix[] => {
    if (!edit.ok || edit.dropped.length > 0) return [];
    const after = trial(copy(), edit.scenario, operations, victims);
    if (!before || !after) return [];
    const gains = victims.map((_, index) => (after[index].ticks - before[index].ticks) / MINUTE);
    const gain = gains.reduce((sum, each) => sum + each, 0) / gains.length;
    const best = gains.indexOf(Math.max(...gains));
    if (!(gain >= LEAST_GAIN)) return [];
    const measured = describe(words, victims[best], before[best], after[best]);
    return [{ title, scenario: edit.scenario, operations, gain, measured }];
  });
  return fixes.sort((first, second) => second.gain - first.gain);
}

/** The work that each node did in the measured minute, or undefined if the run had to stop. */
function trial(
  simulation: Simulation,
  scenario: Scenario,
  operations: readonly SettingChange[],
  nodes: readonly LiveNode[],
): Work[] | undefined {
  try {
    simulation.edit(scenario);
    for (const change of operations) simulation.operate(change);
    const [start, end] = [0, 1].map(() => {
      simulation.advance(MINUTE);
      return nodes.map(({ id }) => workOf(simulation.world.nodesById.get(id), simulation.tick));
    });
    return end.map(({ ticks, crafts, isSampled }, index) => ({
      ticks: isSampled ? ticks && MINUTE : ticks - start[index].ticks,
      crafts: crafts === undefined ? undefined : crafts - (start[index].crafts ?? 0),
    }));
  } catch (error) {
    if (error instanceof SimulationError) return undefined;
    throw error;
  }
}

/** What keeps no tally, such as a lamp, is sampled: it counts as having worked throughout if it works at the end. */
function workOf(node: LiveNode | undefined, tick: number): Work & { isSampled?: boolean } {
  if (!node) return { ticks: 0, crafts: undefined };
  const { outcome, report, status } = node.behaviour;
  if (outcome) return { ticks: outcome.ticksIn('working'), crafts: report?.().crafts };
  const [store] = node.stores.values();
  const rate = store?.rule.endless ? node.cells.get(store.intake + METER_LIMIT) : Infinity;
  if (rate < Infinity) return { ticks: node.slots.amount(store.slots[0]) / rate, crafts: undefined };
  return { ticks: STATUSES[status()].tone === 'active' ? tick : 0, crafts: undefined, isSampled: true };
}

function describe(words: Wording, node: LiveNode, before: Work, after: Work): string {
  const { behaviour, stores } = node;
  const name = words.node(node);
  if (after.crafts !== before.crafts)
    return `${name} makes ${words.moreCrafts((after.crafts ?? 0) / MINUTE, (before.crafts ?? 0) / MINUTE)}.`;
  const [now, was] = [after, before].map(({ ticks }) => formatPercent(ticks / MINUTE));
  if (behaviour.outcome) return `${name} works ${now} of the time, up from ${was}.`;
  return [...stores.values()][0]?.rule.endless
    ? `${name} gets ${now} of what it needs, up from ${was}.`
    : `${name} works again.`;
}
