serveJob(self, tidyInWorker);
