import { defineConfig } from '@playwright/test';
import { findChromium } from '../find-chromium.js';

export default defineConfig({
  testMatch: 'take.ts',
  outputDir: '../../test-results/pictures',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1120, height: 700 },
    deviceScaleFactor: 1.5,
    colorScheme: 'light',
    locale: 'en-US',
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic', '--disable-lcd-text'] },
  },
});
