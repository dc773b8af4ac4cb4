import type { Recipe } from '../../../model/catalog/catalog-data.ts';
import { STATUS_CODE } from '../../../model/status.ts';
import type { Address, Cells } from '../../../storage/cells.ts';
import type { Slot } from '../../../storage/slot.ts';
import type { Slots } from '../../../storage/slots.ts';
import type { Store } from '../../../storage/store.ts';
import type { Crafting } from '../../api/crafting.ts';
import type { NodeBuilder } from '../../api/node-builder.ts';
import type { Outcome } from '../../api/outcome.ts';
import type { Rate, Rates } from '../../api/rates.ts';
import type { Stack } from '../common-fields.ts';
import { overclocked } from '../overclock.ts';
import { fractionOf, timesIn } from '../stock.ts';
import type { Drive } from './drives.ts';
import { ingredientsOf, isItem, rateOf } from './entries.ts';
import { type Inputs, inputsOf } from './inputs.ts';
import { outputsOf, type Product } from './outputs.ts';

interface CrafterSettings {
  readonly count: number;
  readonly overclockers: number;
  readonly items: readonly Stack[];
}

/** One of a machine's recipes. The machines that run it start and finish together. */
interface Job {
  readonly ticks: number;
  /** E per tick, for one machine. */
  readonly cost: number;
  /** Cells: the ticks done, and while that is above 0, how many machines are at it. */
  readonly progress: Address;
  readonly batch: Address;
  readonly products: readonly Product[];
}

/** The work of `count` machines that share their stores. One that is idle starts the first recipe that it can. */
export class Crafter {
  readonly stores: readonly Store[];
  readonly crafts: Address;
  private readonly cells: Cells;
  private readonly slots: Slots;
  private readonly count: number;
  private readonly jobs: readonly Job[];
  private readonly inputs: Inputs[] = [];
  /** The job that its status is about, or last was. */
  private readonly latest: Address;

  constructor(
    private readonly node: NodeBuilder,
    private readonly recipes: readonly Recipe[],
    { count, overclockers, items }: CrafterSettings,
    private readonly buffer: Slot,
    /** Absent where every tick does the same work for the same cost. */
    private readonly drive?: Drive,
  ) {
    this.cells = node.cells;
    this.slots = node.slots;
    this.count = count;
    this.crafts = node.cell('crafts');
    this.latest = node.cell('latest', { resetBy: ['recipe', 'recipes'] });
    const needed = ingredientsOf(node, recipes, 'input', count);
    for (const medium of ['item', 'fluid'] as const) {
      const ingredients = needed.filter(({ entry }) => isItem(entry) === (medium === 'item'));
      const starting = medium === 'item' ? items : [];
      const begun = (recipe: number): number => this.begun(recipe);
      if (ingredients.length > 0)
        this.inputs.push(inputsOf(node, { medium, ingredients, recipes, machines: count, starting, begun }));
    }
    const { stores, products } = outputsOf(node, ingredientsOf(node, recipes, 'output', count));
    this.stores = [...this.inputs.map(({ store }) => store), ...stores];
    this.jobs = recipes.map((recipe, index) => {
      const { ticks, energy: cost } = overclocked(recipe, overclockers);
      // Named for the recipe, so that a craft goes on for as long as its recipe stays in the list.
      const [progress, batch] = ['progress', 'batch'].map((name) => node.cell(`${name} of ${recipe.id}`));
      return { ticks, cost, progress, batch, products: products.filter((product) => product.recipe === index) };
    });
  }

  /** Returns what runs one tick and records how it went. */
  worker(outcome: Outcome): () => void {
    const { cells, slots, buffer, jobs } = this;
    const { power, isPlain } = this.node;
    const work = (): number => (cells.get(power) === 0 ? STATUS_CODE.unpowered : this.work());
    const { drive } = this;
    if (drive) {
      return () => {
        const fault = drive.fault?.();
        outcome.record(fault ? STATUS_CODE[fault] : work());
        drive.endTick?.();
      };
    }
    if (jobs.length > 1 || isPlain) return () => outcome.record(work());
    // A fast path. Only an edit can take inputs or room from a craft under way, and that forgets this cell.
    const isUnderWay = cells.allocate(1);
    const [{ ticks, cost, progress, batch }] = jobs;
    return () => {
      const { values } = cells;
      const due = cost * values[batch];
      if (
        values[isUnderWay] === 1 &&
        values[power] > 0 &&
        values[progress] + 1 < ticks &&
        slots.amount(buffer) >= due
      ) {
        slots.use(buffer, due);
        values[progress]++;
        return;
      }
      const status = work();
      values[isUnderWay] = status === STATUS_CODE.working && values[progress] > 0 ? 1 : 0;
      outcome.record(status);
    };
  }

  /** Returns a `STATUS_CODE`. */
  private work(): number {
    const { jobs, count } = this;
    if (jobs.length === 1) return this.run(0, this.begun(0) || count);
    // Machines that finish on this tick choose again on the next.
    let idle = count;
    for (let job = 0; job < jobs.length; job++) idle -= this.begun(job);
    let status = STATUS_CODE.starved;
    for (let job = 0; job < jobs.length; job++) {
      const begun = this.begun(job);
      if (begun === 0 && idle <= 0) continue;
      const own = this.run(job, begun || idle);
      if (begun === 0 && (own === STATUS_CODE.working || own === STATUS_CODE['no-energy']))
        idle -= this.cells.values[jobs[job].batch];
      // An edit took its inputs away. Waiting for more would keep every other recipe waiting too.
      if (own === STATUS_CODE.starved) this.cells.values[jobs[job].progress] = 0;
      else if (status !== STATUS_CODE.working && (own !== STATUS_CODE.blocked || status === STATUS_CODE.starved)) {
        status = own;
        this.cells.values[this.latest] = job;
      }
    }
    return status;
  }

  /** The recipe in hand, or else the last, and the share of it that is done. */
  current(): { recipe: Recipe | undefined; progress: number } {
    const index = this.cells.get(this.latest);
    const job = this.jobs[index];
    return { recipe: this.recipes[index], progress: job ? fractionOf(this.cells.get(job.progress), job.ticks) : 0 };
  }

  /** Bit `i` is set if the current recipe is short of its input `i`, or else has no room for its output `i`. */
  heldUpBy(side: 'inputs' | 'outputs'): number {
    const index = this.cells.get(this.latest);
    const lacking =
      side === 'inputs'
        ? this.inputs.flatMap((inputs) => inputs.lacking(index))
        : this.jobs[index].products.filter((product) => this.roomFor(product) < product.amount);
    return lacking.reduce((mask, { entry }) => mask | (1 << this.recipes[index][side].indexOf(entry)), 0);
  }

  crafting(outcome: Outcome): Crafting {
    const { cells, jobs, count } = this;
    const sum = (each: (job: Job) => number): number => {
      let total = 0;
      for (const job of jobs) total += (each(job) * cells.get(job.batch)) / job.ticks;
      return total;
    };
    const latest = (): Job => jobs[cells.get(this.latest)];
    const ticksDone = (job: Job): number => cells.get(job.progress);
    const isAtWork = (job: Job): number => (job === latest() || ticksDone(job) > 0 ? job.ticks / this.ticksOf(job) : 0);
    return {
      done: () => cells.get(this.crafts) + sum(ticksDone),
      // One that is warming up has no pace that will last.
      pace: this.drive?.endTick ? undefined : () => (outcome.status === 'working' ? sum(isAtWork) : 0),
      fullPace: () => count / this.ticksOf(latest()),
      ticks: () => jobs.reduce((most, job) => Math.max(most, this.ticksOf(job)), 0),
    };
  }

  rates(): Rates {
    const { jobs, count, buffer, node } = this;
    const latest = this.cells.get(this.latest);
    const atFullSpeed = (rate: Rate, job: Job): Rate => ({
      ...rate,
      perTick: (rate.perTick * count) / this.ticksOf(job),
    });
    const needs = jobs.flatMap((job, index) =>
      this.inputs
        .flatMap((inputs) => inputs.needs(index))
        .map((need) => ({ ...atFullSpeed(need, job), recipe: jobs.length > 1 ? index : undefined })),
    );
    const gives = jobs.flatMap((job) =>
      job.products.map((product) => ({
        ...atFullSpeed(rateOf(product, product.slot, node.catalog), job),
        sample: product.sample,
      })),
    );
    const energy = (jobs[latest]?.cost || Math.max(0, ...jobs.map(({ cost }) => cost))) * count;
    return {
      needs: energy > 0 ? [...needs, { slot: buffer, amount: energy, perTick: energy }] : needs,
      gives,
      crafts: true,
    };
  }

  private begun(job: number): number {
    const { values } = this.cells;
    const { progress, batch } = this.jobs[job];
    return values[progress] > 0 ? Math.min(this.count, values[batch]) : 0;
  }

  /** Has up to `most` machines do a tick of one job. */
  private run(index: number, most: number): number {
    const { slots, inputs, buffer } = this;
    const { values } = this.cells;
    const { ticks, cost, progress, batch, products } = this.jobs[index];
    let working = most;
    for (let at = 0; at < inputs.length; at++) working = inputs[at].supplies(index, working);
    if (working === 0) return STATUS_CODE.starved;
    for (let at = 0; at < products.length; at++)
      working = timesIn(this.roomFor(products[at]), products[at].amount, working);
    if (working === 0) return STATUS_CODE.blocked;
    values[batch] = working;
    if (this.drive) return this.driven(this.drive, index, working);
    if (slots.amount(buffer) < cost * working) return STATUS_CODE['no-energy'];
    slots.use(buffer, cost * working);
    if (++values[progress] >= ticks) this.finish(index, working);
    return STATUS_CODE.working;
  }

  /** Progress is still counted in the job's own ticks, of which one tick may now do more or less than one. */
  private driven(drive: Drive, index: number, working: number): number {
    const { ticks, progress } = this.jobs[index];
    const status = drive.advance(index, working, this.cells.get(progress) === 0);
    const share = drive.share(index);
    this.cells.set(progress, share * ticks);
    if (share === 1) this.finish(index, working);
    return status;
  }

  /** Of one craft, at the speed that the machine can reach now. */
  private ticksOf(job: Job): number {
    return this.drive?.ticks(this.jobs.indexOf(job)) ?? job.ticks;
  }

  private roomFor({ slot, sample, rivals }: Product): number {
    let room = this.slots.room(slot, sample);
    for (let at = 0; at < rivals.length; at++) room -= rivals[at].amount * this.begun(rivals[at].recipe);
    return Math.max(0, room);
  }

  /** The inputs and the room are there, so it cannot fail half way. */
  private finish(index: number, crafts: number): void {
    const { progress, products } = this.jobs[index];
    for (const inputs of this.inputs) inputs.use(index, crafts);
    for (const { slot, sample, amount, rollChance } of products)
      for (let craft = 0; craft < crafts; craft++) if (rollChance()) this.slots.make(slot, sample, amount);
    this.cells.set(progress, 0);
    this.cells.add(this.crafts, crafts);
  }
}
