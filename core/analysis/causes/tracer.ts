import { formatPercent } from '../../base/format.ts';
import { byId } from '../../engine/by-id.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import { hasShaft } from '../../engine/shaft-network.ts';
import type { Rate } from '../../kinds/api/rates.ts';
import { METER_LIMIT } from '../../storage/meter.ts';
import { type CausalPath, extendPath, heaviest, isFault, isLoop, pathAt } from './cause.ts';
import { Demand } from './demand.ts';
import { Goods } from './goods.ts';
import { traceJam } from './jam.ts';
import type { Observation } from './observation.ts';
import { heldFor } from './observation.ts';
import { sourceFault, tracePower } from './power.ts';
import { traceRotation } from './rotation.ts';
import { traceShortage } from './shortage.ts';
import { type Failure, symptomOf } from './symptom.ts';
import type { TraceContext } from './trace-context.ts';
import type { Wording } from './wording.ts';

/** A node being traced: what was asked of it, and which need is being followed. None is for a jam. */
interface TraceFrame {
  readonly node: LiveNode;
  readonly product: Rate | undefined;
  need?: Rate;
}

/** The most working nodes that one trace passes. Traces that have ended are remembered, so a longer line is still followed. */
const DEEPEST = 60;

const FAILURE_WORDS: Record<Failure, string> = {
  starved: 'lacks an input',
  blocked: 'is backed up',
  'no-energy': 'lacks energy',
  'no-fuel': 'lacks fuel',
  unpowered: 'has no power',
  overloaded: 'is overloaded',
  'no-rotation': 'is not turning',
  'not-set-up': 'is not set up',
};

/** Finds the root cause of each node's symptom, going from one working node to the next, and notices loops. */
export class Tracer implements TraceContext {
  readonly goods: Goods;
  readonly demand: Demand;
  private readonly answers = new Map<LiveNode, CausalPath | undefined>();
  private readonly frames: TraceFrame[] = [];
  private readonly onLoops: LiveNode[] = [];

  constructor(
    readonly seen: Observation,
    readonly words: Wording,
  ) {
    this.goods = new Goods(seen);
    this.demand = new Demand(seen, this.goods);
  }

  whyHeldUp(node: LiveNode, product?: Rate): CausalPath | undefined {
    const start = this.frames.findIndex((step) => step.node === node);
    if (start >= 0) return this.loopFrom(start, product);
    const failure = this.seen.tick === 0 ? undefined : symptomOf(this.seen, node)?.failure;
    if (!this.answers.has(node) && this.frames.length <= DEEPEST) this.trace(node, product, failure);
    const path = this.answers.get(node);
    const isWorthTelling =
      path && failure && !path.via && this.frames.length > 0 && !path.cause.nodes.includes(node.id);
    return isWorthTelling ? { ...path, via: `${this.words.node(node)} ${FAILURE_WORDS[failure]}` } : path;
  }

  follow(node: LiveNode, need: Rate): void {
    // A trace may pass through a generator that is working, which has no frame.
    const frame = this.frames[this.frames.length - 1];
    if (frame.node === node) frame.need = need;
  }

  /** The needs behind a failure, any one of which would do. Of several inputs, each recipe's scarcest. */
  lacking(node: LiveNode, failure: Failure): Rate[] {
    const needs = this.needsOf(node);
    if (failure === 'no-fuel') return needs.filter(({ isFuel }) => isFuel);
    const isEnergy = ({ slot }: Rate): boolean => this.seen.placeOf(node, slot).store.rule.medium === 'energy';
    const inputs = needs.filter(
      (need) => !need.isFuel && (!node.behaviour.outcome || isEnergy(need) === (failure === 'no-energy')),
    );
    const crafts = (need: Rate): number => heldFor(node, need) / need.amount;
    inputs.sort((first, second) => crafts(first) - crafts(second));
    return inputs.filter((need) => need === inputs.find(({ recipe }) => recipe === need.recipe));
  }

  /** The product with the least room. */
  jammed(node: LiveNode): Rate | undefined {
    const crafts = ({ slot, sample, amount }: Rate): number =>
      node.slots.amount(slot) > 0 || sample ? node.slots.room(slot, sample) / amount : Infinity;
    return [...(this.seen.rates(node)?.gives ?? [])].sort((first, second) => crafts(first) - crafts(second))[0];
  }

  private trace(node: LiveNode, product: Rate | undefined, failure: Failure | undefined): void {
    const loopsBefore = this.onLoops.length;
    this.frames.push({ node, product });
    const path = extendPath(this.seen.tick === 0 ? this.foresee(node) : this.explain(node, failure), node.id);
    this.frames.pop();
    this.answers.set(node, path);
    if (path && isLoop(path.cause)) this.onLoops.push(node);
    // Those who blamed a loop through this node did not know that something else feeds it.
    else for (const other of this.onLoops.splice(loopsBefore)) this.forgetIfBlaming(other, node);
  }

  private forgetIfBlaming(asker: LiveNode, blamed: LiveNode): void {
    if (this.answers.get(asker)?.cause.nodes.includes(blamed.id)) this.answers.delete(asker);
  }

  private needsOf(node: LiveNode): Rate[] {
    const rates = this.seen.rates(node);
    if (rates) return [...rates.needs];
    const [store] = node.stores.values();
    const perTick = store?.rule.endless ? node.cells.get(store.intake + METER_LIMIT) : Infinity;
    // A sink with a set rate. Its slot tallies what it has used, so nothing has to be there.
    return perTick > 0 && perTick < Infinity ? [{ slot: store.slots[0], amount: 0, perTick }] : [];
  }

  private explain(node: LiveNode, failure: Failure | undefined): CausalPath | undefined {
    if (failure === undefined) return undefined;
    if (failure === 'unpowered') return tracePower(this, node);
    if (hasShaft(node) && (failure === 'overloaded' || failure === 'no-rotation')) return traceRotation(this, node);
    if (failure === 'overloaded') return sourceFault(this, node);
    if (failure === 'not-set-up') return this.notSetUp(node);
    if (failure === 'blocked') {
      const product = this.jammed(node);
      return product && traceJam(this, node, product);
    }
    const needs = this.lacking(node, failure);
    return needs.length > 0 ? traceShortage(this, node, needs) : undefined;
  }

  /** Before a run nothing has failed yet, so each need that is not met from the start is followed. */
  private foresee(node: LiveNode): CausalPath | undefined {
    const status = node.behaviour.status();
    if (status === 'not-set-up') return this.notSetUp(node);
    if (node.behaviour.source && status !== 'no-fuel')
      return status === 'offline' ? undefined : sourceFault(this, node);
    const isUnmet = (need: Rate): boolean => need.amount === 0 || heldFor(node, need) < need.amount;
    const needs = this.needsOf(node);
    const fuels = needs.filter(({ isFuel }) => isFuel);
    const common = needs.filter(({ isFuel, recipe }) => !isFuel && recipe === undefined).map((need) => [need]);
    const trace = (groups: readonly Rate[][]): (CausalPath | undefined)[] =>
      groups.filter((group) => group.every(isUnmet)).map((group) => traceShortage(this, node, group));
    const isMistake = (path: CausalPath | undefined): boolean =>
      Boolean(path && isFault(path.cause) && path.cause.type !== 'too-little');
    // Of several recipes, one that can run is enough.
    const byRecipe = [...new Set(needs.flatMap(({ recipe }) => recipe ?? []))].map((recipe) =>
      trace(needs.filter((need) => need.recipe === recipe).map((need) => [need])),
    );
    const best = byRecipe.find((own) => !own.some(isMistake)) ?? byRecipe[0] ?? [];
    const paths = [...best, ...trace(fuels.length > 0 ? [...common, fuels] : common)];
    if (node.isModule) paths.push(tracePower(this, node));
    if (hasShaft(node)) paths.push(traceRotation(this, node));
    // Each need must be met, so a dead loop counts even where another need is fed.
    const faults = paths.filter(isMistake);
    return faults.length > 0 ? faults[0] : heaviest(paths);
  }

  private notSetUp(node: LiveNode): CausalPath {
    const lacks = node.ports.some(({ visitors }) => visitors)
      ? 'no cart that calls there'
      : `no ${'stops' in node.settings ? 'route with a station at every stop' : 'generatorType' in node.settings ? 'generator chosen' : 'recipe'}`;
    return pathAt({ type: 'not-set-up', nodes: [node.id], text: `${this.words.node(node)} has ${lacks}.` });
  }

  /** The trace has come back to `frames[start]`, this time asking for `product`. */
  private loopFrom(start: number, product: Rate | undefined): CausalPath | undefined {
    const { seen, words } = this;
    const loop = this.frames.slice(start).map((step, index) => (index === 0 ? { ...step, product } : step));
    const members = loop.map(({ node }) => node).sort(byId);
    const names = members.map((node) => words.node(node)).join(' and ');
    const isStopped = seen.tick === 0 || members.every((node) => symptomOf(seen, node)?.isStopped);
    const { node, need } = loop[0];
    const medium = need && seen.placeOf(node, need.slot).store.rule.medium;
    // What the first one needs is what the next one along makes.
    const wanted = (loop[1] ?? loop[0]).product;
    const blame = {
      nodes: members.map(({ id }) => id),
      medium,
      resource: medium && wanted && this.goods.lastIn(wanted.sample ?? wanted.slot, medium),
    };
    if (loop.some((step) => !step.need || !step.product)) {
      const text = `${names} wait for each other: one is full of something while the other lacks something else.`;
      return isStopped ? pathAt({ ...blame, type: 'deadlock', text }) : undefined;
    }

    const gain = loop.reduce((total, step) => (total * (step.product?.perTick ?? 0)) / (step.need?.perTick ?? 1), 1);
    const what = medium ? words.goods(medium, blame.resource) : 'stock';
    const hasRun = members.some(({ behaviour }) => behaviour.outcome?.lastWorked);
    const needed = need && medium && node.resources.shown(medium, need.perTick * Math.max(0, 1 - gain));
    if (hasRun && gain < 1 - 1e-9) {
      const text = `The loop through ${names} gives back only ${formatPercent(gain)} of the ${what} that it uses, and nothing tops it up.`;
      return pathAt({ ...blame, type: 'lossy-loop', needed, text });
    }
    const text = hasRun
      ? `The loop through ${names} has run dry of ${what}.`
      : `The loop through ${names} cannot start: it needs ${what} to make ${what}.`;
    return isStopped ? pathAt({ ...blame, type: 'dead-loop', needed, text }) : undefined;
  }
}
