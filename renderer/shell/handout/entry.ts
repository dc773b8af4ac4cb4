// One script is both the page and each of its workers. The page's modules are evaluated only in the page.
import { serveAs } from './worker-jobs.ts';

if (typeof document === 'undefined') serveAs(self.name, self);
else void import('./main.tsx');
