import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/project.js';
import { writeBatteryFile } from './testing/battery-file.ts';
import { card } from './testing/canvas.ts';
import { expect, test } from './testing/desktop.ts';
import { addNode, dropFile, field } from './testing/editor.ts';

test('windows have their own documents and menus, and take files by drop or a second launch', async ({
  launch,
  folder,
}) => {
  const app = await launch(writeBatteryFile(join(folder, 'first.json')));
  const first = app.page;
  await expect(card(first, 'bank')).toBeVisible();
  await addNode(first, 'Tank');

  const opening = app.electron.waitForEvent('window');
  await first.keyboard.press('ControlOrMeta+Shift+n');
  const second = await opening;
  await expect(second.getByRole('heading', { name: 'Build a factory' })).toBeVisible();

  await test.step('the menu shows and commands the window in front', async () => {
    const canUndo = () =>
      app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('undo')?.enabled);
    await app.focus(second);
    await expect.poll(canUndo).toBe(false);
    await app.focus(first);
    await app.clickMenu('Edit', 'Undo');
    await expect(card(first, 'tank')).toHaveCount(0);
  });

  await test.step('a dropped file is saved in place', async () => {
    const dropped = writeBatteryFile(join(folder, 'dropped.json'));
    await dropFile(second, dropped);
    await expect(second).toHaveTitle(/^dropped.json/);
    await addNode(second, 'Chest');
    await second.keyboard.press('ControlOrMeta+s');
    await expect.poll(() => readFileSync(dropped, 'utf8')).toContain('chest');
  });

  await test.step('a picture opens as a copy, so Save does not write over it', async () => {
    const picture = join(folder, 'picture.png');
    await app.focus(second);
    await app.answerFileDialog(picture);
    await app.clickMenu('File', 'Export PNG');
    await expect(second.getByText('Exported picture.png')).toBeVisible();
    const before = readFileSync(picture);
    await dropFile(second, picture);
    await expect(second).toHaveTitle(/^picture.tickworks/);
    await app.answerFileDialog(join(folder, 'picture.tickworks'));
    await app.clickMenu('File', 'Save');
    await expect(second.getByText('Saved picture.tickworks')).toBeVisible();
    expect(readFileSync(picture).equals(before)).toBe(true);
  });

  await test.step('a second launch hands over its files, and one that is open gets no other window', async () => {
    writeBatteryFile(join(folder, 'Größe 3.json'));
    const third = app.electron.waitForEvent('window');
    expect(await app.launchAgain(folder, 'first.json', 'Größe 3.json')).toBe(0);
    await expect(await third).toHaveTitle(/^Größe 3.json/);
    expect(app.electron.windows()).toHaveLength(3);
  });

  await app.electron.evaluate(({ app }) => void setImmediate(() => app.quit()));
  await app.exited;
});

test('nodes go from one window to another by keys and by menu, with the recipes that they use', async ({ launch }) => {
  const app = await launch(join(ROOT, 'assets/examples/sieve-and-kiln.json'));
  const first = app.page;
  await card(first, 'sieve').click({ position: { x: 40, y: 12 } });
  await first.keyboard.press('ControlOrMeta+c');

  const opening = app.electron.waitForEvent('window');
  await first.keyboard.press('ControlOrMeta+Shift+n');
  const second = await opening;
  await expect(second.getByRole('heading', { name: 'Build a factory' })).toBeVisible();
  await app.focus(second);
  await second.keyboard.press('ControlOrMeta+v');
  await expect(field(second, 'Recipe')).toContainText('Sift gravel');

  await app.clickMenu('Edit', 'Cut');
  await expect(card(second, 'sieve')).toHaveCount(0);
  await app.focus(first);
  await app.clickMenu('Edit', 'Paste');
  await expect(card(first, 'sieve-2')).toBeVisible();

  await test.step('the page can ask for a paste, as its own menus do', async () => {
    await first.evaluate(() => window.tickworks.clipboard('paste'));
    await expect(card(first, 'sieve-3')).toBeVisible();
  });

  await test.step('in a field, the menu works on its text', async () => {
    await field(first, 'Name').selectText();
    await app.clickMenu('Edit', 'Cut');
    await expect(field(first, 'Name')).toHaveValue('');
    await app.clickMenu('Edit', 'Paste');
    await expect(field(first, 'Name')).toHaveValue('Sieves');
  });
});
