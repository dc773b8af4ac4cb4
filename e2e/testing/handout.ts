import { pathToFileURL } from 'node:url';
import { type BrowserContext, expect, type Page } from '@playwright/test';
import { downloadBy, keepIn } from './download.ts';
import { chooseInMenu } from './menu.ts';

/** Exports the open scenario into `folder`. Gives the file's path. */
export async function exportHandout(page: Page, folder: string): Promise<string> {
  return keepIn(folder, await downloadBy(page, () => chooseInMenu(page, 'Export Handout…')));
}

/** Opens the file from disk with the network off. `requests` collects all that is asked of anything but its own data. */
export async function openOffline(context: BrowserContext, path: string): Promise<{ page: Page; requests: string[] }> {
  const own = pathToFileURL(path).href;
  const requests: string[] = [];
  await context.setOffline(true);
  const page = await context.newPage();
  page.on('request', (request) => {
    if (request.url() !== own && !/^(blob|data):/.test(request.url())) requests.push(request.url());
  });
  await page.goto(own);
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  return { page, requests };
}
