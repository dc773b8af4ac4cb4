import { setTimeout } from 'node:timers/promises';
import type { Download, Page } from '@playwright/test';

/** Chromium silently drops a page's eleventh download within a second. */
const LEAST_GAP_MS = 110;
let lastStarted = 0;

export async function downloadBy(page: Page, gesture: () => Promise<unknown>): Promise<Download> {
  await setTimeout(Math.max(0, lastStarted + LEAST_GAP_MS - Date.now()));
  const [download] = await Promise.all([page.waitForEvent('download'), gesture()]);
  lastStarted = Date.now();
  return download;
}

export const downloadByKeys = (page: Page, keys: string) => downloadBy(page, () => page.keyboard.press(keys));

export async function textOf(download: Download): Promise<string> {
  return new TextDecoder().decode(Buffer.concat(await (await download.createReadStream()).toArray()));
}

/** Keeps it under the name that the page gave it, and gives its path. */
export async function keepIn(folder: string, download: Download): Promise<string> {
  const path = `${folder}/${download.suggestedFilename()}`;
  await download.saveAs(path);
  return path;
}
