import loadHighs from 'highs';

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

/** Demands are scaled up by this, so that a rare step stays clear of the solver's tolerance. */
const SCALE = 1000;

function programOf(columns: readonly Column[], demand: Column['net']): string {
  const term = (factor: number, index: number): string => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} x${index}`;
  const rows = new Map<string, string[]>([...demand.keys()].map((key) => [key, []]));
  columns.forEach(({ net }, index) => {
    for (const [key, amount] of net) {
      const text = term(amount.valueOf(), index);
      if (!rows.get(key)?.push(text)) rows.set(key, [text]);
    }
  });
  const limits = [...rows].map(
    ([key, terms], row) => `r${row}: ${terms.join('\n') || '0 x0'} >= ${SCALE * (demand.get(key)?.valueOf() ?? 0)}`,
  );
  const costs = columns.map(({ cost }, index) => term(cost, index));
  return ['Minimize', 'cost:', ...costs, 'Subject To', ...limits, 'End'].join('\n');
}

interface SolverOptions {
  /** The solver's WebAssembly, where it does not lie beside the script. */
  readonly wasmBinary?: Uint8Array;
  readonly mostPivots?: number;
}

export async function loadSolver({ wasmBinary, mostPivots = 1_000_000 }: SolverOptions = {}): Promise<Solver> {
  const highs = await loadHighs(wasmBinary && { wasmBinary });
  return (columns, demand) => {
    if (columns.length === 0) return undefined;
    const options = { output_flag: false, solver: 'simplex', simplex_iteration_limit: mostPivots } as const;
    const result = highs.solve(programOf(columns, demand), options);
    // No cost is negative, so the program cannot be unbounded.
    if (result.Status === 'Infeasible' || result.Status === 'Primal infeasible or unbounded') return undefined;
    if (result.Status !== 'Optimal') throw new SolverGaveUp(result.Status.toLowerCase());
    return columns.map((_, index) => Math.max(0, result.Columns[`x${index}`].Primal) / SCALE);
  };
}
