import type { Solver } from '../core/analysis/sizing/solver.ts';

/** The solver is large, so no other command loads it. */
export async function bundledSolver(): Promise<Solver> {
  const [{ loadSolver }, { default: url }] = await Promise.all([
    import('../core/analysis/sizing/highs.ts'),
    import('highs/runtime?url&inline'),
  ]);
  const compiled = await WebAssembly.compile(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'));
  return loadSolver({ instantiateWasm: (imports, started) => started(new WebAssembly.Instance(compiled, imports)) });
}
