/** An index into `Cells.values`. */
export type Address = number;

/** The cell that holds the number of the current tick. */
export const TICK: Address = 0;

/**
 * All the state of a run, in one flat array, so that a snapshot is a copy.
 *
 * Transactions nest. A write is visible at once; `abort` undoes all writes since the matching `begin`,
 * those of committed inner transactions included. Once its journal has grown to fit, none of this allocates.
 */
export class Cells {
  /** @internal */
  values = new Float64Array(1024);
  private size = TICK + 1;
  private depth = 0;
  /** Pairs of an address and the value that it had. */
  private journal = new Float64Array(256);
  private journalSize = 0;
  private readonly hooks: (() => void)[] = [];
  private hookCount = 0;
  /** For each open transaction, the journal's size and the hook count when it began. */
  private readonly marks: number[] = [];

  /** Reserves `count` cells of 0. Only while compiling: it may replace `values`. @internal */
  allocate(count: number): Address {
    const address = this.size;
    this.size += count;
    if (this.size > this.values.length) this.values = grown(this.values, this.size * 2);
    return address;
  }

  /** Drops the spare room, once all is allocated. @internal */
  trim(): void {
    this.values = this.values.slice(0, this.size);
  }

  get(address: Address): number {
    return this.values[address];
  }

  set(address: Address, value: number): void {
    if (this.depth > 0) this.remember(address);
    this.values[address] = value;
  }

  add(address: Address, amount: number): void {
    if (this.depth > 0) this.remember(address);
    this.values[address] += amount;
  }

  begin(): void {
    this.marks[this.depth * 2] = this.journalSize;
    this.marks[this.depth * 2 + 1] = this.hookCount;
    this.depth++;
  }

  commit(): void {
    this.close();
    if (this.depth > 0) return;
    const count = this.hookCount;
    this.journalSize = 0;
    this.hookCount = 0;
    for (let index = 0; index < count; index++) this.hooks[index]();
  }

  abort(): void {
    this.close();
    const mark = this.marks[this.depth * 2];
    for (let at = this.journalSize - 2; at >= mark; at -= 2) this.values[this.journal[at]] = this.journal[at + 1];
    this.journalSize = mark;
    this.hookCount = this.marks[this.depth * 2 + 1];
  }

  /** Commits if `succeeded`, else aborts, and returns `succeeded`. */
  settle(succeeded: boolean): boolean {
    if (succeeded) this.commit();
    else this.abort();
    return succeeded;
  }

  /** Runs `hook` when the outermost transaction commits, unless one around this call aborts. It may not open another. */
  onFinalCommit(hook: () => void): void {
    if (this.depth === 0) throw new Error('A final-commit hook needs an open transaction.');
    this.hooks[this.hookCount++] = hook;
  }

  /** Overwrites all state and forgets any transaction that a fault left open. @internal */
  load(values: Float64Array): void {
    this.values.set(values);
    this.depth = 0;
    this.journalSize = 0;
    this.hookCount = 0;
  }

  private close(): void {
    if (this.depth === 0) throw new Error('No transaction is open.');
    this.depth--;
  }

  private remember(address: Address): void {
    if (this.journalSize === this.journal.length) this.journal = grown(this.journal, this.journalSize * 2);
    this.journal[this.journalSize++] = address;
    this.journal[this.journalSize++] = this.values[address];
  }
}

function grown(values: Float64Array, length: number): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(length);
  larger.set(values);
  return larger;
}
