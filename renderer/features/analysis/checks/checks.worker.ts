import { runChecks } from '../../../../core/analysis/checks.ts';
import { Simulation } from '../../../../core/engine/simulation.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import type { CheckOutcome } from '../../../dock/use-check-outcome.ts';

function outcomeOf(scenario: Scenario): CheckOutcome {
  try {
    return { results: runChecks(scenario.checks, new Simulation(scenario)) };
  } catch (error) {
    return { fault: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Scenario>): void => self.postMessage(outcomeOf(data));
