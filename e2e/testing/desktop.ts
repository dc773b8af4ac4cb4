import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { DesktopApp } from './desktop-app.ts';

interface DesktopFixtures {
  /** A scratch folder for the test's files. */
  folder: string;
  /** Any error left here fails the test. */
  pageErrors: string[];
  /** Starts the app. Launches within one test share a scratch user-data folder, as restarts do. */
  launch(...args: string[]): Promise<DesktopApp>;
  /** The same, through a script that ends by running Electron. */
  launchThrough(executable: string | undefined, ...args: string[]): Promise<DesktopApp>;
}

export const test = base.extend<DesktopFixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'tickworks-')));
    await use(folder);
    await rm(folder, { recursive: true, maxRetries: 5 });
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  pageErrors: async ({}, use) => {
    const errors: string[] = [];
    await use(errors);
    expect(errors).toEqual([]);
  },
  launch: ({ launchThrough }, use) => use((...args) => launchThrough(undefined, ...args)),
  launchThrough: async ({ folder, pageErrors }, use) => {
    const apps: DesktopApp[] = [];
    await use(async (executable, ...args) => {
      const app = await DesktopApp.launch(join(folder, 'user-data'), args, pageErrors, executable);
      apps.push(app);
      return app;
    });
    for (const app of apps) await app.stop();
  },
});

export { expect };
