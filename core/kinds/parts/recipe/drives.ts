import type { Operation, WarmUp } from '../../../model/catalog/operation.ts';
import type { Pace } from '../../../model/catalog/rotation-pace.ts';
import { TOP_SPEED, ticksAtSpeed } from '../../../model/catalog/rotation-pace.ts';
import type { Status } from '../../../model/status.ts';
import { STATUS_CODE } from '../../../model/status.ts';
import type { Address } from '../../../storage/cells.ts';
import { TICK } from '../../../storage/cells.ts';
import type { Slot } from '../../../storage/slot.ts';
import type { NodeBuilder } from '../../api/node-builder.ts';
import type { Shaft } from '../../api/shaft.ts';
import { fractionOf } from '../stock.ts';

/** What makes a craft go on in a machine whose speed varies. Jobs are given by their recipe's place in its list. */
export interface Drive {
  /** Of a craft at the speed that it can reach now. */
  ticks(job: number): number;
  /** Has so many machines do a tick of a job, which `isNew` or was begun earlier. Returns a `STATUS_CODE`. */
  advance(job: number, machines: number, isNew: boolean): number;
  /** The share of that job that is done: exactly 1 once it all is. */
  share(job: number): number;
  /** Why it can do nothing on this tick, if that is so. */
  fault?(): Status | undefined;
  /** To be called after every tick, whether or not it worked. */
  endTick?(): void;
}

/** Pays a craft's total at a rate that rises with each craft in a row, and falls on each tick without full power. */
export class WarmingDrive implements Drive {
  /** Cells: the crafts in a row, the job that those were of, and the last tick on which it had full power. */
  private readonly warmth: Address;
  private readonly lastJob: Address;
  private readonly fullOn: Address;
  /** By job: the E paid for the craft in hand, by each machine. */
  private readonly paid: readonly Address[];
  private readonly warmUps: readonly WarmUp[];

  constructor(
    private readonly node: NodeBuilder,
    private readonly operations: readonly Operation[],
    private readonly buffer: Slot,
  ) {
    const resetBy = ['recipe', 'recipes', 'machineType'];
    [this.warmth, this.lastJob] = ['warmth', 'warmed for'].map((name) => node.cell(name, { resetBy }));
    this.fullOn = node.cell('full power on');
    this.paid = operations.map(({ recipe }) => node.cell(`paid for ${recipe.id}`));
    this.warmUps = operations.map(
      ({ warmUp, recipe: { ticks, energy = 0 } }) => warmUp ?? { total: ticks * (energy || 1), rates: [energy || 1] },
    );
  }

  ticks(job: number): number {
    return this.operations[job].recipe.ticks;
  }

  advance(job: number, machines: number, isNew: boolean): number {
    const {
      slots,
      cells: { values },
    } = this.node;
    const { total, rates } = this.warmUps[job];
    const paid = this.paid[job];
    if (isNew) values[paid] = 0;
    if (values[this.lastJob] !== job) values[this.warmth] = 0;
    values[this.lastJob] = job;

    const due = Math.max(0, Math.min(rates[Math.min(values[this.warmth], rates.length - 1)], total - values[paid]));
    // A recipe without a cost still takes its time, which is counted as if it cost 1 a tick.
    const isFree = !this.operations[job].recipe.energy;
    const pays = isFree ? due : Math.min(due, Math.floor(slots.amount(this.buffer) / machines));
    if (!isFree) slots.use(this.buffer, pays * machines);
    values[paid] += pays;
    if (pays < due) return STATUS_CODE['no-energy'];
    values[this.fullOn] = values[TICK];
    if (values[paid] >= total) values[this.warmth] = Math.min(values[this.warmth] + 1, rates.length - 1);
    return STATUS_CODE.working;
  }

  share(job: number): number {
    return fractionOf(this.node.cells.get(this.paid[job]), this.warmUps[job].total);
  }

  endTick(): void {
    const { values } = this.node.cells;
    if (values[this.fullOn] !== values[TICK] && values[this.warmth] > 0) values[this.warmth]--;
  }
}

/** Takes as many ticks as the speed of its shaft asks for. */
export class TurningDrive implements Drive {
  /** By job: the ticks done of the craft in hand. */
  private readonly done: readonly Address[];

  constructor(
    private readonly node: NodeBuilder,
    private readonly operations: readonly Operation[],
    private readonly buffer: Slot,
    private readonly shaft: Shaft,
    private readonly pace: Pace | undefined,
  ) {
    this.done = operations.map(({ recipe }) => node.cell(`turned for ${recipe.id}`));
  }

  fault(): Status | undefined {
    return this.shaft.fault;
  }

  ticks(job: number): number {
    const { ticks, rotation } = this.operations[job].recipe;
    return (this.shaft.speed > 0 && ticksAtSpeed(Math.min(TOP_SPEED, this.shaft.speed), this.pace, rotation)) || ticks;
  }

  advance(job: number, machines: number, isNew: boolean): number {
    const { slots, cells } = this.node;
    const cost = (this.operations[job].recipe.energy ?? 0) * machines;
    if (isNew) cells.set(this.done[job], 0);
    if (slots.amount(this.buffer) < cost) return STATUS_CODE['no-energy'];
    slots.use(this.buffer, cost);
    cells.add(this.done[job], 1);
    return STATUS_CODE.working;
  }

  share(job: number): number {
    return fractionOf(this.node.cells.get(this.done[job]), this.ticks(job));
  }
}
