import { type DisplayUnits, formatClock, formatPercent } from '../base/format.ts';
import { byId } from '../engine/by-id.ts';
import { linkState } from '../engine/inspect.ts';
import type { LiveNode } from '../engine/live-node.ts';
import { meansOf } from '../engine/means/means.ts';
import type { Simulation } from '../engine/simulation.ts';
import type { Scenario } from '../model/scenario.ts';
import { METER_LIMIT } from '../storage/meter.ts';
import { CAUSE_WEIGHTS, type CausalPath, type Cause, isFault } from './causes/cause.ts';
import { deadLink } from './causes/limits.ts';
import { heldFor, Observation, WINDOW_TICKS } from './causes/observation.ts';
import { type Symptom, symptomOf } from './causes/symptom.ts';
import { Tracer } from './causes/tracer.ts';
import { Wording } from './causes/wording.ts';
import { type Utilisation, utilisationOf } from './utilisation.ts';

/** Why one node is not working, or not at full speed. */
export interface Reason {
  readonly node: string;
  /** What it is doing, in a sentence. */
  readonly state: string;
  /** Its state, then the root cause. */
  readonly text: string;
  /** The way from it to the cause. */
  readonly nodes: readonly string[];
  readonly links: readonly string[];
}

/** One root cause, with all that it holds up. */
export interface Finding {
  /** The same for as long as the cause is. */
  readonly key: string;
  readonly cause: Cause;
  readonly affected: readonly Reason[];
}

export interface Diagnosis {
  readonly tick: number;
  /** The gravest first. At tick 0 these are mistakes in the design. */
  readonly problems: readonly Finding[];
  /** What holds others up through no fault: the slowest machine of a line, a switch that a controller opened. */
  readonly notes: readonly Finding[];
  readonly reasons: ReadonlyMap<string, Reason>;
  readonly utilisation: Utilisation;
  /** Nodes with a symptom that were not traced, in a factory with very many. */
  readonly untraced: number;
}

export interface DiagnosisOptions {
  /** The cells at an earlier tick of the same compilation, about `WINDOW_TICKS` ago. */
  readonly earlier?: Float64Array;
  readonly display?: DisplayUnits;
  /** Where labels come from, if not the simulation's own scenario. */
  readonly document?: Scenario;
}

const MOST_TRACED = 2000;
/** How a cause ends when it names a shortfall, which a node's state may have just given. */
const SHORTFALL = /(?: at most)?( [\d,.]+ of the \S+ \S+ needed\.)$/;

/** What a design may do on purpose, or an event may be about to change. It is no mistake before a run. */
const NO_MISTAKE: readonly Cause['type'][] = [
  'switch-open',
  'source-off',
  'link-off',
  'too-little',
  'link-limit',
  'node-limit',
  'pace',
  'controlled',
];

/** Says why each node that is not working is not, and gathers those reasons under their root causes. */
export function diagnose(
  simulation: Simulation,
  { earlier, display, document = simulation.scenario }: DiagnosisOptions = {},
): Diagnosis {
  const { world, tick } = simulation;
  const seen = new Observation(world, earlier);
  const tracer = new Tracer(seen, new Wording(world, document, display));
  const findings = new Map<string, { key: string; cause: Cause; affected: Reason[] }>();
  const reasons = new Map<string, Reason>();
  const file = (cause: Cause): Reason[] => {
    const key = JSON.stringify([cause.type, cause.link ?? cause.nodes, cause.type === 'unlinked' && cause.text]);
    if (!findings.has(key)) findings.set(key, { key, cause, affected: [] });
    return findings.get(key)?.affected ?? [];
  };

  const troubled = world.nodes.flatMap((node) => {
    const symptom = tick === 0 ? undefined : symptomOf(seen, node);
    return tick === 0 || symptom ? [{ id: node.id, node, symptom }] : [];
  });
  for (const { node, symptom } of tick === 0 ? troubled.sort(byId) : troubled.sort(byId).slice(0, MOST_TRACED)) {
    const traced = tracer.whyHeldUp(node);
    const path = traced?.cause.type === 'enough' ? undefined : traced;
    if (tick === 0 && (!path || NO_MISTAKE.includes(path.cause.type))) continue;
    const { nodes = [node.id], links = [] } = path ?? {};
    const state = stateOf(tracer, node, symptom, path === undefined);
    const reason = { node: node.id, state, text: tell(tracer, node, state, path), nodes, links };
    reasons.set(node.id, reason);
    // A pump that could give more than is wanted is only doing its job.
    const hasSlack = symptom?.failure === 'blocked' && !seen.rates(node)?.crafts && !symptom.isStopped;
    if (path && !hasSlack) file(path.cause).push(reason);
  }
  for (const link of world.links) {
    const tripped = linkState(link) === 'tripped' && deadLink(tracer, link);
    if (tripped) file(tripped.cause);
  }

  const ranked = [...findings.values()].sort(
    (first, second) =>
      CAUSE_WEIGHTS[second.cause.type] - CAUSE_WEIGHTS[first.cause.type] ||
      second.affected.length - first.affected.length,
  );
  return {
    tick,
    problems: ranked.filter(({ cause }) => isFault(cause)),
    notes: ranked.filter(({ cause }) => !isFault(cause)),
    reasons,
    utilisation: utilisationOf(seen),
    untraced: tick === 0 ? 0 : Math.max(0, troubled.length - MOST_TRACED),
  };
}

/** Runs on for `ticks`, and diagnoses what the last of them showed. */
export function diagnoseAfter(simulation: Simulation, ticks: number, display?: DisplayUnits): Diagnosis {
  const watched = Math.min(ticks, WINDOW_TICKS);
  // Utilisation takes its rates from the whole run.
  meansOf(simulation.world);
  simulation.advance(ticks - watched);
  let start = simulation.snapshot();
  for (let left = watched; left > 0; left--) {
    simulation.advance(1);
    if (simulation.world.input !== start.input) start = simulation.snapshot();
  }
  return diagnose(simulation, { earlier: start.values, display });
}

function tell(tracer: Tracer, node: LiveNode, state: string, path: CausalPath | undefined): string {
  const isOwnFault =
    path?.cause.nodes.length === 1 &&
    path.cause.nodes[0] === node.id &&
    path.cause.text.startsWith(tracer.words.node(node));
  if (isOwnFault && !node.behaviour.outcome?.lastWorked) return path.cause.text;
  if (!path) return state;
  const { via, cause } = path;
  if (isOwnFault) return `${state} ${cause.text.replace(tracer.words.node(node), 'It')}`;
  const text = cause.text.replace(SHORTFALL, (whole, figures: string) =>
    state.endsWith(figures) ? ' no more than that.' : whole,
  );
  return `${state} ${via ? `${via}: ${text.replace(/^(The|No|Nothing|At|A) /, (word) => word.toLowerCase())}` : text}`;
}

function stateOf(tracer: Tracer, node: LiveNode, symptom: Symptom | undefined, inFull: boolean): string {
  const { seen, words } = tracer;
  const name = words.node(node);
  const { outcome } = node.behaviour;
  if (!symptom) return `${name} will not be able to work.`;
  if (!outcome) {
    const [store] = node.stores.values();
    if (symptom.failure !== 'starved' || !store)
      return `${name} ${symptom.failure === 'unpowered' ? 'has no power' : 'is not working'}.`;
    const got = seen
      .into(node, store.rule.medium)
      .reduce((sum, link) => sum + seen.flow(link) * (1 - (link.settings.loss ?? 0) / 100), 0);
    return `${name} gets ${words.shortOf(store.rule.medium, got, node.cells.get(store.intake + METER_LIMIT))}.`;
  }
  const why = inFull ? `: ${lackOf(tracer, node, symptom)}` : '';
  if (!symptom.isStopped)
    return `${name} works ${formatPercent(seen.ticksIn(node, 'working') / seen.span)} of the time${why}.`;
  return outcome.lastWorked > 0
    ? `${name} stopped at ${formatClock(outcome.lastWorked + 1)}${why}.`
    : `${name} has not started${why}.`;
}

/** For a wait that has no cause beyond time. */
function lackOf(tracer: Tracer, node: LiveNode, { failure }: Symptom): string {
  const rate = failure === 'blocked' ? tracer.jammed(node) : tracer.lacking(node, failure)[0];
  if (failure === 'no-rotation' || failure === 'overloaded') return 'it is not turning';
  if (!rate || failure === 'unpowered') return 'it is waiting';
  const { medium } = tracer.seen.placeOf(node, rate.slot).store.rule;
  const { words } = tracer;
  const what = rate.name ?? words.goods(medium, tracer.goods.lastIn(rate.slot, medium));
  const held = words.amount(medium, heldFor(node, rate));
  return failure === 'blocked'
    ? `it holds ${words.some(medium, node.slots.amount(rate.slot), what)} and is waiting for room`
    : `it is waiting for ${what}, and has ${held} of ${words.amount(medium, rate.amount)}`;
}
