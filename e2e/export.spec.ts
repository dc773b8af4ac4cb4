import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../scripts/project.js';
import { expect, test } from './testing/browser.ts';
import { card, exported, openGraph } from './testing/canvas.ts';
import { downloadBy, keepIn } from './testing/download.ts';
import { chooseInMenu } from './testing/menu.ts';
import { openFile } from './testing/upload.ts';

const LABEL = '<img onerror=x> &\u0001';
const NODES = [
  { id: 'gen', kind: 'generator', label: LABEL, position: { x: 0, y: 0 }, settings: { fuel: { item: 'coal' } } },
  { id: 'bat', kind: 'battery', position: { x: 320, y: 0 } },
];
const LINKS = [{ from: 'gen', to: 'bat', carries: 'energy', rate: 32 }];

async function exportAs(page, type) {
  const download = await downloadBy(page, () => chooseInMenu(page, `Export ${type.toUpperCase()}…`));
  expect(download.suggestedFilename()).toBe(`test-graph.${type}`);
  return keepIn(test.info().outputDir, download);
}

test('an exported SVG shows the live state, needs nothing else, and keeps text as text', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  await page.getByRole('button', { name: 'Step', exact: true }).click();
  await expect(card(page, 'bat')).toContainText('Charging');
  const load = await page.locator('.wire-load').textContent();
  const path = await exportAs(page, 'svg');
  expect(await readFile(path, 'utf8')).not.toMatch(/var\(|foreignObject|href=|url\((?!data:|#)/);
  await page.goto(`file://${path}`);
  await expect(page.locator('parsererror, img')).toHaveCount(0);
  const texts = await page.locator('text').allTextContents();
  expect(texts).toEqual(expect.arrayContaining(['<img onerror=x> &\ufffd', 'Charging', load]));
  expect(texts.at(-1)).toBe('Test graph · 0:00.0, tick 1');
});

test('an exported PNG opens as its scenario by Open, by a drop and in the command', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  const scenario = await exported(page);
  const path = await exportAs(page, 'png');
  const output = execFileSync(process.execPath, [
    join(ROOT, 'dist/cli/tickworks.js'),
    'run',
    path,
    '--ticks',
    '5',
    '--json',
  ]);
  expect(JSON.parse(output.toString()).nodes.bat.status).toBe('charging');

  await chooseInMenu(page, 'New');
  await expect(card(page, 'bat')).toHaveCount(0);
  await openFile(page, path);
  await expect(card(page, 'bat')).toBeVisible();
  expect(await exported(page)).toEqual(scenario);

  await chooseInMenu(page, 'New');
  await expect(card(page, 'bat')).toHaveCount(0);
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  }
  await expect(card(page, 'bat')).toBeVisible();

  const screenshot = test.info().outputPath('screenshot.png');
  await page.screenshot({ path: screenshot });
  await openFile(page, screenshot);
  await expect(page.getByRole('dialog')).toContainText('This PNG picture has no scenario in it');

  await page.goto(`file://${path}`);
  const colours = await page.locator('img').screenshot();
  expect(colours.length, 'a blank picture would pack into far less').toBeGreaterThan(10_000);
});
