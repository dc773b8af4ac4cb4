/** One line of the benchmark's table. */
export interface Row {
  readonly what: string;
  readonly result: string;
  /** Absent for a figure that is only reported. */
  readonly target?: { readonly text: string; readonly holds: boolean };
}

export function median(values: readonly number[]): number {
  return [...values].sort((first, second) => first - second)[Math.floor(values.length / 2)];
}

/** Milliseconds of wall time. */
export function timed(work: () => void): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}
