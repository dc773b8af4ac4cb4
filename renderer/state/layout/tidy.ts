import type { Layout } from '../../../core/editing/layout/tidy.ts';
import { tidyLayout } from '../../../core/editing/layout/tidy.ts';
import type { Scenario } from '../../../core/model/scenario.ts';

/** To be called in a worker. ELK is too large for a handout, which lays out in plain columns. */
export async function tidyInWorker(scenario: Scenario): Promise<Layout> {
  const engine = import.meta.env.MODE === 'handout' ? undefined : (await import('./engine.ts')).layoutEngine;
  return tidyLayout(scenario, engine);
}
