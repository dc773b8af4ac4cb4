/** Something that can be done any number of times: a craft, or bringing in one of a good. */
export interface Column {
  /** What doing it once adds to each row; negative for what it takes. */
  readonly net: ReadonlyMap<string, { valueOf(): number }>;
  readonly cost: number;
}

/** How often to do each column, at least cost, so that no row falls below its demand or 0. Undefined if nothing can. */
export type Solver = (columns: readonly Column[], demand: Column['net']) => number[] | undefined;

/** The solver stopped without an answer, which does not mean that there is none. */
export class SolverGaveUp extends Error {}
