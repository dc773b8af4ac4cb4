import { runChecks } from '../../../../core/analysis/checks.ts';
import { Simulation } from '../../../../core/engine/simulation.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { serveJob } from '../../../host/worker.ts';

serveJob(self, (scenario: Scenario) => runChecks(scenario.checks, new Simulation(scenario)));
