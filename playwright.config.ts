import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-chromium.js';

const DESKTOP_TESTS = 'desktop*.spec.ts';
const PACKAGE_TESTS = 'packaged.spec.ts';

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    // The desktop tests share one display, with its focus and its clipboard. They come first, to run beside the others.
    { name: 'electron', testMatch: DESKTOP_TESTS, workers: 1 },
    { name: 'packaged', testMatch: [DESKTOP_TESTS, PACKAGE_TESTS], workers: 1 },
    {
      name: 'chromium',
      testMatch: '*.spec.ts',
      testIgnore: [DESKTOP_TESTS, PACKAGE_TESTS],
      use: {
        viewport: { width: 1280, height: 720 },
        actionTimeout: 15_000,
        screenshot: 'only-on-failure',
        launchOptions: { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] },
      },
    },
  ],
});
