import loadHighs from 'highs';
import { type Column, type Solver, SolverGaveUp } from './solver.ts';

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
  /** Starts the solver's WebAssembly, where that does not lie beside the script. */
  readonly instantiateWasm?: (imports: never, started: (instance: unknown) => void) => void;
  readonly mostPivots?: number;
}

export async function loadSolver({ mostPivots = 1_000_000, ...start }: SolverOptions = {}): Promise<Solver> {
  const highs = await loadHighs({ ...start, print: undefined });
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
