import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { writeBatteryFile } from './testing/battery-file.ts';
import { card } from './testing/canvas.ts';
import { expect, test } from './testing/desktop.ts';

const nodes = (page: Page) => page.locator('.react-flow__node');
const addTank = (page: Page) => page.getByRole('button', { name: 'Tank', exact: true }).click();
const answer = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
const savedKinds = (file: string) => JSON.parse(readFileSync(file, 'utf8')).nodes.map(({ kind }) => kind);

test('the native menu follows the editor, and closing asks before changes are lost', async ({ launch, folder }) => {
  const file = writeBatteryFile(join(folder, 'Größe 1.json'));
  const app = await launch(file);
  const { page } = app;
  await expect(card(page, 'bank')).toBeVisible();
  expect(await app.menuLabels('File')).toEqual(
    expect.arrayContaining(['New', 'Open', 'Open Recent', 'Save', 'Save As', 'Export JSON', 'Quit']),
  );

  await addTank(page);
  await expect.poll(() => app.title()).toMatch(/^• Größe 1/);
  await app.clickMenu('Edit', 'Undo');
  await expect.poll(() => app.title()).toMatch(/^Größe 1/);
  await app.clickMenu('Edit', 'Redo');
  await expect.poll(() => app.title()).toMatch(/^• /);

  await app.closeWindow();
  await answer(page, 'Cancel');
  await expect(nodes(page)).toHaveCount(2);
  expect(savedKinds(file)).toEqual(['battery']);

  await app.closeWindow();
  await answer(page, 'Save').catch(() => {}); // The window may close before the click is acknowledged.
  await app.exited;
  expect(savedKinds(file)).toEqual(['battery', 'tank']);
});

test('a bad file, a failed save and a vanished file all leave the scenario alone', async ({ launch, folder }) => {
  const app = await launch(writeBatteryFile(join(folder, 'removable', 'first.json')));
  const { page } = app;
  const dialog = page.getByRole('dialog');
  await expect(card(page, 'bank')).toBeVisible();

  const bad = join(folder, 'bad.json');
  writeFileSync(bad, '{ "format": "tickworks", "version": 1, "nodes": [{ "id": "a", "kind": "batery" }] }');
  await app.answerFileDialog(bad);
  await app.clickMenu('File', 'Open');
  await expect(dialog).toContainText(/bad\.json.*batery/);
  await answer(page, 'OK');
  await expect(card(page, 'bank')).toBeVisible();

  await addTank(page);
  rmSync(join(folder, 'removable'), { recursive: true });
  await app.clickMenu('File', 'Save');
  await expect(dialog).toContainText('first.json: it or its folder does not exist.');
  await app.answerFileDialog(join(folder, 'second.json'));
  await answer(page, 'Save As…');
  await expect(page.getByText('Saved second.json')).toBeVisible();
  expect(savedKinds(join(folder, 'second.json'))).toEqual(['battery', 'tank']);
  expect(await app.menuLabels('File', 'Open Recent')).toEqual(['second.json', 'first.json', 'Clear Recent Files']);

  await addTank(page);
  await app.clickMenu('File', 'Open Recent', 'first.json');
  await answer(page, 'Don’t Save');
  await expect(dialog).toContainText('could not be opened');
  await answer(page, 'OK');
  await expect(nodes(page)).toHaveCount(3);
  expect(await app.menuLabels('File', 'Open Recent')).toEqual(['second.json', 'Clear Recent Files']);
});
