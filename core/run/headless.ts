import { createActor, waitFor } from 'xstate';
import type { Simulation } from '../engine/simulation.ts';
import type { ScenarioOptions } from '../kinds/built-in/index.ts';
import type { Scenario } from '../model/scenario.ts';
import { runMachine } from './run-machine.ts';

export interface HeadlessOptions extends ScenarioOptions {
  readonly ticks: number;
  /** Called many times a second with the tick reached. */
  readonly onProgress?: (tick: number) => void;
}

/** Runs a scenario as fast as it goes, yielding to the event loop as it does. Rejects with what faulted the run. */
export async function runHeadless(
  scenario: Scenario,
  { ticks, registry, onProgress }: HeadlessOptions,
): Promise<Simulation> {
  const run = createActor(runMachine, { input: { now: Date.now, registry } }).start();
  run.subscribe(({ context }) => onProgress?.(context.simulation?.tick ?? 0));
  run.send({ type: 'load', scenario });
  run.send({ type: 'speed', speed: 'max' });
  run.send({ type: 'run', until: ticks });
  const { context } = await waitFor(run, (state) => !state.matches('running'));
  run.stop();
  if (context.fault || !context.simulation) throw context.fault;
  return context.simulation;
}
