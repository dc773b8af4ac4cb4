import { createRequire } from 'node:module';

/** Playwright cannot be bundled. */
export function playwright(): typeof import('playwright-core') {
  return createRequire(import.meta.url)('playwright-core');
}
