import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { serveEditor } from '../../cli/serve-editor.ts';
import { ROOT } from '../../scripts/project.js';
import { collectErrors } from './page-errors.ts';

/** Tests of the built app in Chromium. `page.goto('/')` opens it, and any error left in `pageErrors` fails the test. */
export const test = base.extend<{ pageErrors: string[] }, { appUrl: string }>({
  appUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serveEditor(join(ROOT, 'dist/renderer'));
      await use(server.url);
      await server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ appUrl }, use) => use(appUrl),
  pageErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('page', (page) => collectErrors(page, errors));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
