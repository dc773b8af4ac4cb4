import { tidyLayout } from '../../../../core/editing/layout/tidy.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { serveJob } from '../../../host/worker.ts';

serveJob(self, (scenario: Scenario) => tidyLayout(scenario));
