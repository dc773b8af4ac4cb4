import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { Browser, Page } from 'playwright-core';
import type { Pin } from '../core/scenario/pin.ts';
import { buildEditor, openAndRun, tickOf, withBrowser } from './editor.ts';
import { mixedFactory } from './factories.ts';
import { figure, type Row } from './row.ts';

const MINUTES = 10;
const SAMPLES_A_MINUTE = 6;
const PINS: Pin[] = [
  { node: 'reserve-0', reading: 'energy' },
  { link: 'hub-0->press-0', reading: 'flow' },
];

/** What the system holds for the page's process, which includes its workers, once garbage is collected. */
async function residentMegabytes(page: Page, browser: Browser): Promise<number> {
  const collect = (): void => void globalThis.gc?.();
  await page.evaluate(collect);
  for (const worker of page.workers()) await worker.evaluate(collect);
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const [busiest] = processInfo.filter(({ type }) => type === 'renderer').sort((a, b) => b.cpuTime - a.cpuTime);
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(busiest.id)], { encoding: 'utf8' })) / 1024;
}

async function longRun(page: Page, browser: Browser): Promise<Row[]> {
  await openAndRun(page, { ...mixedFactory(200), pins: PINS });
  await page.getByRole('tab', { name: 'Charts' }).click();
  await page.getByLabel('Speed').selectOption('max');
  const peaks = Array.from({ length: MINUTES }, () => 0);
  for (let sample = 0; sample < MINUTES * SAMPLES_A_MINUTE; sample++) {
    await page.waitForTimeout(60_000 / SAMPLES_A_MINUTE);
    const minute = Math.floor(sample / SAMPLES_A_MINUTE);
    peaks[minute] = Math.max(peaks[minute], await residentMegabytes(page, browser));
  }
  assert.equal(await page.locator('[data-run]').getAttribute('data-run'), 'running');
  // A full history is halved and fills again, so it is the peaks that must not rise.
  const [early, late] = [Math.max(...peaks.slice(0, MINUTES / 2)), Math.max(...peaks.slice(MINUTES / 2))];
  return [
    {
      what: `${MINUTES} minutes at full speed, 200 nodes, two charts`,
      result: `${figure(await tickOf(page))} ticks; peak MB by minute: ${peaks.map(Math.round).join(', ')}`,
      target: { text: 'flat: the second half within 5% of the first', holds: late <= early * 1.05 },
    },
  ];
}

export function memoryRows(): Promise<Row[]> | Row[] {
  if (process.platform === 'win32') return [{ what: 'Memory in a long run', result: 'not measured on Windows' }];
  buildEditor();
  return withBrowser(longRun);
}
