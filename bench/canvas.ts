import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { buildEditor, openAndRun, tickOf, withBrowser } from './editor.ts';
import { mixedFactory } from './factories.ts';
import { figure, type Row } from './row.ts';

const WATCH_MS = 5000;
const PAN_MS = 3000;
/** In the canvas, at 1280×720. */
const MIDDLE = { x: 600, y: 300 };
/** Percentages at which to pan, after the whole factory. The two in the middle lie on either side of the change to cards. */
const PAN_ZOOMS = [10, 25, 35, 45, 100];
const WHEEL_NOTCH = 40;

/** Frames a second that the page paints during `gesture`. */
async function frameRate(page: Page, gesture: () => Promise<unknown>): Promise<number> {
  const counter = await page.evaluateHandle(() => {
    const count = { frames: 0, since: performance.now(), stopped: false };
    const next = (): void => {
      count.frames++;
      if (!count.stopped) requestAnimationFrame(next);
    };
    requestAnimationFrame(next);
    return count;
  });
  await gesture();
  return counter.evaluate((count) => {
    count.stopped = true;
    return (count.frames * 1000) / (performance.now() - count.since);
  });
}

async function zoomPercent(page: Page): Promise<number> {
  return Number.parseInt(await page.getByTitle('Zoom to 100%').innerText(), 10);
}

async function wheelTo(page: Page, percent: number): Promise<void> {
  await page.mouse.move(MIDDLE.x, MIDDLE.y);
  while ((await zoomPercent(page)) < percent) await page.mouse.wheel(0, -WHEEL_NOTCH);
}

/** The middle button pans wherever it is pressed, on a card too. */
async function panInCircles(page: Page): Promise<void> {
  await page.mouse.move(MIDDLE.x + 180, MIDDLE.y);
  const place = (): Promise<string | null> => page.locator('.react-flow__viewport').getAttribute('style');
  const before = await place();
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(MIDDLE.x + 180, MIDDLE.y + 10);
  assert.notEqual(await place(), before, 'The view did not pan.');
  for (const began = Date.now(); Date.now() - began < PAN_MS; ) {
    const angle = (4 * Math.PI * (Date.now() - began)) / PAN_MS;
    await page.mouse.move(MIDDLE.x + 180 * Math.cos(angle), MIDDLE.y + 180 * Math.sin(angle));
  }
  await page.mouse.up({ button: 'middle' });
}

async function zoomInAndOut(page: Page): Promise<void> {
  await page.mouse.move(MIDDLE.x, MIDDLE.y);
  for (const direction of [-1, 1, -1, 1]) {
    for (let notch = 0; notch < 75; notch++) await page.mouse.wheel(0, direction * WHEEL_NOTCH);
    assert.equal((await zoomPercent(page)) >= 100, direction < 0, 'The view did not zoom all the way.');
  }
}

async function allInView(page: Page): Promise<Row[]> {
  const watch = (): Promise<void> => page.waitForTimeout(WATCH_MS);
  const empty = await frameRate(page, watch);
  await openAndRun(page, mixedFactory(1000));
  const before = await tickOf(page);
  const rate = await frameRate(page, watch);
  assert((await tickOf(page)) - before > 90, 'The run did not keep its pace.');
  return [
    {
      what: 'Canvas, 1,000 running nodes all in view',
      result: `${figure(rate)} fps; an empty page ${figure(empty)} fps`,
      target: { text: '80% of the empty page', holds: rate >= 0.8 * empty },
    },
  ];
}

async function gettingAbout(page: Page): Promise<Row[]> {
  const { drawn, running } = await openAndRun(page, mixedFactory(10_000));
  const zooming = await frameRate(page, () => zoomInAndOut(page));
  await page.getByRole('button', { name: 'Fit view' }).click();
  const pans = new Map<number, number>();
  for (const percent of [0, ...PAN_ZOOMS]) {
    await wheelTo(page, percent);
    await page.waitForTimeout(1000);
    pans.set(await zoomPercent(page), await frameRate(page, () => panInCircles(page)));
  }
  return [
    {
      what: 'Canvas, opening 10,000 nodes',
      result: `drawn in ${figure(drawn / 1000)} s, running in ${figure(running / 1000)} s`,
      target: { text: 'opens in 3 s', holds: drawn <= 3000 },
    },
    {
      what: 'Canvas, zooming over 10,000 running nodes',
      result: `${figure(zooming)} fps`,
      target: { text: '30 fps', holds: zooming >= 30 },
    },
    {
      what: 'Canvas, panning over 10,000 running nodes',
      result: [...pans].map(([percent, rate]) => `${Math.round(rate)} fps at ${percent}%`).join(', '),
      target: { text: '30 fps', holds: Math.min(...pans.values()) >= 30 },
    },
  ];
}

export async function canvasRows(): Promise<Row[]> {
  buildEditor();
  return [...(await withBrowser(allInView)), ...(await withBrowser(gettingAbout))];
}
