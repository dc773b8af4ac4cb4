import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT, readJson } from '../scripts/project.js';
import { writeBatteryFile } from './testing/battery-file.ts';
import { expect, test } from './testing/browser.ts';
import { card } from './testing/canvas.ts';
import { downloadByKeys } from './testing/download.ts';

const SERVE = [join(ROOT, readJson('package.json').bin.tickworks), 'serve'];

test('tickworks serve opens its file in the editor, and Save downloads it under its own name', async ({ page }) => {
  const file = writeBatteryFile(test.info().outputPath('Größe & co.json'));
  const server = spawn(process.execPath, [...SERVE, file]);
  try {
    const [url] = await once(createInterface(server.stdout), 'line');
    await page.goto(url);
    await expect(card(page, 'bank')).toBeVisible();
    const download = await downloadByKeys(page, 'ControlOrMeta+s');
    expect(download.suggestedFilename()).toBe('Größe & co.json');
  } finally {
    server.kill();
  }
});

test('tickworks serve refuses a file that is not there', () => {
  const { status, stderr } = spawnSync(process.execPath, [...SERVE, 'gone.json'], {
    encoding: 'utf8',
    timeout: 20_000,
  });
  expect(status).toBe(2);
  expect(stderr).toContain('gone.json: it or its folder does not exist.');
});
