import { STATUS_CODE, STATUS_LIST, type Status } from '../../model/status.ts';
import { type Address, type Cells, TICK } from '../../storage/cells.ts';
import type { NodeBuilder } from './node-builder.ts';

const CODE = 0;
/** The last tick before the present status began. */
const SINCE = 1;
/** The last tick of the last stretch of work that has ended. */
const WORKED_UNTIL = 2;
const TALLIES = 3;

/** The statuses whose ticks are counted. */
const TALLIED: readonly Status[] = [
  'working',
  'starved',
  'blocked',
  'no-energy',
  'no-fuel',
  'unpowered',
  'no-rotation',
];
const TALLY_OF = STATUS_LIST.map((status) => TALLIED.indexOf(status));

/** What came of a node's last turn, and for how long each thing has been so. Only a change costs anything. */
export class Outcome {
  private readonly cells: Cells;
  private readonly at: Address;

  constructor(node: NodeBuilder) {
    this.cells = node.cells;
    this.at = node.cell('outcome', { initial: STATUS_CODE.idle, size: TALLIES + TALLIED.length });
  }

  /** Takes a `STATUS_CODE`, once a tick. */
  record(code: number): void {
    if (this.cells.values[this.at + CODE] !== code) this.change(code);
  }

  get status(): Status {
    return STATUS_LIST[this.cells.get(this.at + CODE)];
  }

  /** Ticks for which the status has been what it is. */
  get streak(): number {
    return this.cells.get(TICK) - this.cells.get(this.at + SINCE);
  }

  /** The last tick on which it worked, or 0. */
  get lastWorked(): number {
    return this.cells.get(this.status === 'working' ? TICK : this.at + WORKED_UNTIL);
  }

  /** All ticks spent in a status, now or in a snapshot of the same compilation. */
  ticksIn(status: Status, values: Float64Array = this.cells.values): number {
    const code = STATUS_CODE[status];
    const running = values[this.at + CODE] === code ? values[TICK] - values[this.at + SINCE] : 0;
    return TALLY_OF[code] < 0 ? 0 : values[this.at + TALLIES + TALLY_OF[code]] + running;
  }

  private change(code: number): void {
    const { values } = this.cells;
    const was = values[this.at + CODE];
    const lastTick = values[TICK] - 1;
    if (TALLY_OF[was] >= 0) values[this.at + TALLIES + TALLY_OF[was]] += lastTick - values[this.at + SINCE];
    if (was === STATUS_CODE.working) values[this.at + WORKED_UNTIL] = lastTick;
    values[this.at + CODE] = code;
    values[this.at + SINCE] = lastTick;
  }
}
