import type { Scenario } from '../../../../core/model/scenario.ts';
import { markAnswer } from '../../../../core/teaching/mark.ts';
import { serveJob } from '../../../host/worker.ts';

serveJob(self, ([start, answer]: [Scenario, Scenario]) => markAnswer(start, answer));
