import { createBrowserHost } from './browser-host.ts';
import type { Host } from './host.ts';

/** Call once for the page. */
export function createHost(): Host {
  return createBrowserHost();
}
