import { serveJob } from '../../host/worker.ts';
import { tidyInWorker } from './tidy.ts';

serveJob(self, tidyInWorker);
