import { createHost } from './create-host.ts';
import type { Host } from './host.ts';

/** The desktop or the browser around this page. */
export const host: Host = createHost();
