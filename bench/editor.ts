import { execFileSync } from 'node:child_process';
import type { Browser, Page } from 'playwright-core';
import { serveEditor } from '../cli/serve-editor.ts';
import { writeScenario } from '../core/file/write.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { playwright } from './playwright.ts';

export function buildEditor(): void {
  execFileSync(process.execPath, ['scripts/build.js', 'renderer']);
}

/** Lends a page of a new headless Chromium without a GPU. The page is blank, and `/` is the built editor. */
export async function withBrowser<Result>(use: (page: Page, browser: Browser) => Promise<Result>): Promise<Result> {
  const server = await serveEditor('dist/renderer');
  const browser = await playwright().chromium.launch({
    executablePath: process.env.CHROMIUM_PATH || undefined,
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    return await use(await browser.newPage({ baseURL: server.url, viewport: { width: 1280, height: 720 } }), browser);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** An element that is there, or with `gone`, one that is not. */
export interface Sign {
  readonly selector: string;
  readonly gone?: boolean;
}

/** Runs in the page. Gives the time just after the first paint that shows a sign. */
export async function paintedAt({ selector, gone = false }: Sign): Promise<number> {
  do await new Promise(requestAnimationFrame);
  while ((document.querySelector(selector) === null) !== gone);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now();
}

/** Milliseconds from choosing the file. */
export interface Opening {
  readonly drawn: number;
  readonly running: number;
}

/** Starts the editor, opens a scenario of more than 110 nodes by the file chooser, and presses Run once it is drawn. */
export async function openAndRun(page: Page, scenario: Scenario): Promise<Opening> {
  await page.goto('/');
  await page.getByRole('button', { name: 'No thanks' }).click();
  await page.getByRole('button', { name: 'Pause', exact: true }).waitFor();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  const input = (await chooser).element();
  await input.evaluate((element) => element.addEventListener('change', () => performance.mark('chosen')));
  const farDrawn = page.evaluate(paintedAt, { selector: '.canvas[data-detail=far]' });
  const buffer = Buffer.from(writeScenario(scenario));
  await (await chooser).setFiles({ name: 'factory.json', mimeType: 'application/json', buffer });
  const drawn = await farDrawn;
  await page.evaluate(paintedAt, { selector: '[data-run=stopped]' });
  const clockMoved = page.evaluate(paintedAt, { selector: '[role=timer]:not([data-tick="0"])' });
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  const running = await clockMoved;
  const chosen = await page.evaluate(() => performance.getEntriesByName('chosen')[0].startTime);
  return { drawn: drawn - chosen, running: running - chosen };
}

export async function tickOf(page: Page): Promise<number> {
  return Number(await page.getByRole('timer').getAttribute('data-tick'));
}
