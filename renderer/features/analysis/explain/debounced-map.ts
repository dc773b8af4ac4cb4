/** How many diagnoses in a row must agree before an entry comes, and before it goes. */
const TO_COME = 2;
const TO_GO = 3;

/** Entries that keep their order, and do not come and go with every diagnosis of a running factory. */
export class DebouncedMap<Value> {
  private shown = new Map<string, Value>();
  /** For how many diagnoses in a row each key has differed from what is shown. */
  private doubts = new Map<string, number>();

  /** Shows exactly these, in their order. */
  jumpTo(latest: ReadonlyMap<string, Value>): ReadonlyMap<string, Value> {
    this.doubts = new Map();
    this.shown = new Map(latest);
    return this.shown;
  }

  /** What is shown keeps its place and takes its latest value. What is new goes last. */
  easeTo(latest: ReadonlyMap<string, Value>): ReadonlyMap<string, Value> {
    const [shown, doubts] = [new Map<string, Value>(), new Map<string, number>()];
    const isSettled = (key: string, needed: number): boolean => {
      const count = (this.doubts.get(key) ?? 0) + 1;
      if (count < needed) doubts.set(key, count);
      return count >= needed;
    };
    for (const [key, old] of this.shown) {
      if (latest.has(key) || !isSettled(key, TO_GO)) shown.set(key, latest.get(key) ?? old);
    }
    for (const [key, value] of latest) {
      if (!this.shown.has(key) && isSettled(key, TO_COME)) shown.set(key, value);
    }
    [this.shown, this.doubts] = [shown, doubts];
    return shown;
  }
}
