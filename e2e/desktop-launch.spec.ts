import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from './testing/desktop.ts';
import type { DesktopApp } from './testing/desktop-app.ts';

const boundsOf = ({ electron }: DesktopApp) =>
  electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());

test('a .tickworks file and the window come back at the next launch, on a screen that exists', async ({
  launch,
  folder,
}) => {
  const place = { x: 120, y: 90, width: 1000, height: 700 };
  const first = await launch();
  await expect(first.page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await first.electron.evaluate(({ dialog }, folder) => {
    dialog.showSaveDialog = async (_window, options) => {
      globalThis.offered = options;
      return { canceled: false, filePath: `${folder}/my plant.tickworks` };
    };
  }, folder);
  await first.clickMenu('File', 'Save');
  await expect(first.page.getByText('Saved my plant.tickworks')).toBeVisible();
  const { defaultPath, filters } = await first.electron.evaluate(() => globalThis.offered);
  expect(basename(defaultPath)).toMatch(/^[\w-]+\.tickworks$/);
  expect(filters[0].extensions).toEqual(['tickworks', 'json']);
  await first.electron.evaluate(({ BrowserWindow }, place) => BrowserWindow.getAllWindows()[0].setBounds(place), place);
  await expect.poll(() => boundsOf(first)).toEqual(place);
  await first.closeWindow();
  await first.exited;

  // A Linux file manager may name the file by its URL.
  const second = await launch(pathToFileURL(join(folder, 'my plant.tickworks')).href);
  await expect(second.page).toHaveTitle(/^my plant.tickworks/);
  expect(await boundsOf(second)).toEqual(place);
  await second.stop();

  const memory = join(folder, 'user-data/window.json');
  expect(existsSync(memory)).toBe(true);
  writeFileSync(memory, JSON.stringify({ bounds: { ...place, x: 20_000 }, maximized: false }));
  const third = await launch();
  const area = await third.electron.evaluate(({ screen }) => screen.getPrimaryDisplay().workArea);
  expect(await boundsOf(third)).toMatchObject({ x: area.x + Math.floor((area.width - 1000) / 2), width: 1000 });
});
