import { test as base, expect } from '@playwright/test';
import { preview } from 'vite';
import { collectErrors } from './page-errors.ts';

/** Tests of the built app in Chromium. `page.goto('/')` opens it, and any error left in `pageErrors` fails the test. */
export const test = base.extend<{ pageErrors: string[] }, { appUrl: string }>({
  appUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await preview({ preview: { port: 0 }, logLevel: 'silent' });
      await use(server.resolvedUrls?.local[0] ?? '');
      await server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ appUrl }, use) => use(appUrl),
  pageErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('page', (page) => collectErrors(page, errors));
      // Playwright cannot answer these pickers. Without them the app uses uploads and downloads, which it can.
      await context.addInitScript(() => {
        Object.assign(window, { showOpenFilePicker: undefined, showSaveFilePicker: undefined });
      });
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
