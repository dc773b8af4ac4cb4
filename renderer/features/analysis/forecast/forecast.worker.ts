import { forecast } from '../../../../core/analysis/forecast.ts';
import type { Snapshot } from '../../../../core/engine/simulation.ts';
import { serveJob } from '../../../host/worker.ts';

serveJob(self, ({ snapshot }: { snapshot: Snapshot }) => forecast(snapshot));
