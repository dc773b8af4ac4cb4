import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeBatteryFile } from './testing/battery-file.ts';
import { card } from './testing/canvas.ts';
import { expect, test } from './testing/desktop.ts';
import { electronPath } from './testing/desktop-app.ts';
import { addNode, answer, field } from './testing/editor.ts';

const savedNodes = (file: string) => JSON.parse(readFileSync(file, 'utf8')).nodes;
const savedIds = (file: string) => savedNodes(file).map(({ id }) => id);

function drafts(folder: string): string[] {
  const path = join(folder, 'user-data', 'drafts');
  const names = existsSync(path) ? readdirSync(path).filter((name) => name.endsWith('.json')) : [];
  return names.map((name) => join(path, name));
}

test('after a kill, each window’s work is offered back, and Save goes to its file', async ({ launch, folder }) => {
  const file = writeBatteryFile(join(folder, 'plant.json'));
  const first = await launch(file);
  await expect(card(first.page, 'bank')).toBeVisible();
  await addNode(first.page, 'Tank');
  const opening = first.electron.waitForEvent('window');
  await first.clickMenu('File', 'New Window');
  await addNode(await opening, 'Chest');
  await expect.poll(() => drafts(folder)).toHaveLength(2);
  await first.kill();
  expect(savedIds(file)).toEqual(['bank']);

  const app = await launch();
  await expect.poll(() => app.electron.windows()).toHaveLength(2);
  const pages = app.electron.windows();
  if ((await pages[1].getByRole('dialog').innerText()).includes('plant.json')) pages.reverse();
  const [named, untitled] = pages;
  await expect(untitled.getByRole('dialog')).toContainText('“Untitled”');
  await answer(untitled, 'Later');
  await app.closeWindow(untitled);
  await answer(named, 'Restore');
  await expect(named).toHaveTitle(/^• plant.json/);
  await named.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => savedIds(file)).toEqual(['bank', 'tank']);
  await expect.poll(() => drafts(folder)).toHaveLength(1);
  await app.kill();

  const last = await launch();
  await answer(last.page, 'Restore');
  await expect(card(last.page, 'chest')).toBeVisible();
  await last.closeWindow();
  await answer(last.page, 'Don’t Save').catch(() => {}); // The window may close before the click is acknowledged.
  await last.exited;
  expect(drafts(folder)).toEqual([]);
});

test('a window whose process dies starts again, and offers its work', async ({ launch, folder }) => {
  const app = await launch(writeBatteryFile(join(folder, 'plant.json')));
  await expect(card(app.page, 'bank')).toBeVisible();
  await addNode(app.page, 'Tank');
  await expect.poll(() => drafts(folder)).toHaveLength(1);
  const pid = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(),
  );
  await app.electron.evaluate(({ BrowserWindow }, pid) => {
    process.kill(pid, 'SIGKILL');
    return new Promise((resolve) =>
      BrowserWindow.getAllWindows()[0].webContents.once('did-finish-load', () => resolve(null)),
    );
  }, pid);

  // Playwright gives up a page that has crashed, so the new one is reached through the main process.
  const textOf = (selector: string) =>
    app.electron.evaluate(
      ({ BrowserWindow }, code) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(code),
      `document.querySelector('${selector}')?.textContent ?? ''`,
    );
  await expect.poll(() => textOf('dialog')).toMatch(/Restore unsaved work.*plant.json/);
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    for (const type of ['keyDown', 'char', 'keyUp'] as const) webContents.sendInputEvent({ type, keyCode: '\r' });
  });
  await expect.poll(() => textOf('.react-flow__node[data-id=tank]')).toContain('Tank');
});

test('another program’s changes and a newer version’s file are never lost to a save', async ({ launch, folder }) => {
  const file = writeBatteryFile(join(folder, 'plant.json'));
  const changeElsewhere = (id: string, version = 1) =>
    writeFileSync(file, JSON.stringify({ format: 'tickworks', version, nodes: [{ id, kind: 'battery' }] }));
  const app = await launch(file);
  const { page } = app;
  const dialog = page.getByRole('dialog');
  await expect(card(page, 'bank')).toBeVisible();

  changeElsewhere('theirs');
  await addNode(page, 'Tank');
  await app.clickMenu('File', 'Save');
  await expect(dialog).toContainText('“plant.json” was changed by another program');
  await answer(page, 'Load Theirs');
  await expect(card(page, 'theirs')).toBeVisible();

  changeElsewhere('again');
  await addNode(page, 'Chest');
  await app.clickMenu('File', 'Save');
  await expect(dialog).toBeVisible();
  expect(savedIds(file)).toEqual(['again']);
  await answer(page, 'Overwrite');
  await expect(page).toHaveTitle(/^plant/);
  expect(savedIds(file)).toEqual(['theirs', 'chest']);

  changeElsewhere('future', 7);
  const refusal = 'plant.json is in format version 7';
  await app.clickMenu('File', 'Save');
  await expect(dialog).toContainText(refusal);
  await answer(page, 'Cancel');
  await app.answerFileDialog(file);
  await app.clickMenu('File', 'Save As');
  await expect(dialog).toContainText(refusal);
  await answer(page, 'Cancel');
  await app.answerFileDialog(file);
  await app.clickMenu('File', 'Export JSON');
  await expect(page.getByText(refusal)).toBeVisible();
  await app.clickMenu('File', 'Open Recent', 'plant.json');
  await expect(dialog).toContainText(/plant.json.*format version 7/);
  await answer(page, 'OK');
  expect(savedIds(file)).toEqual(['future']);

  await test.step('closing a saved file asks about a field that is still being typed in', async () => {
    await card(page, 'theirs').click();
    await field(page, 'Name').pressSequentially('Half typ');
    await app.closeWindow();
    await answer(page, 'Save');
    await app.answerFileDialog(join(folder, 'mine.json'));
    await answer(page, 'Save As…').catch(() => {});
    await app.exited;
    expect(savedNodes(join(folder, 'mine.json'))[0].label).toBe('Half typ');
  });
});

test('a full disk and a read-only folder leave the old file whole, and a way out', async ({
  launchThrough,
  folder,
}) => {
  // Permissions do not bind root, so the app gets a tiny disk and a read-only one, in a mount namespace of its own.
  const unshare = `unshare --mount${process.getuid?.() === 0 ? '' : ' --map-current-user --keep-caps'}`;
  const [small, locked] = [join(folder, 'small'), join(folder, 'locked')];
  const lockedFile = writeBatteryFile(join(locked, 'plant.json'));
  const old = readFileSync(lockedFile, 'utf8');
  mkdirSync(small);
  const mounts = `mount -t tmpfs -o size=256k tmpfs "${small}" && mount --bind -o ro "${locked}" "${locked}"`;
  test.skip(
    spawnSync('sh', ['-c', `${unshare} sh -c '${mounts}'`]).status !== 0,
    'Mount namespaces are not allowed here.',
  );
  const script = join(folder, 'electron.sh');
  const setUp = `${mounts} && cp "${lockedFile}" "${small}"`;
  writeFileSync(script, `#!/bin/sh\nexec ${unshare} sh -c '${setUp} && exec "$0" "$@"' "${electronPath()}" "$@"\n`, {
    mode: 0o755,
  });

  const app = await launchThrough(script, join(small, 'plant.json'));
  const { page } = app;
  const disk = `/proc/${await app.electron.evaluate(() => process.pid)}/root${small}`;
  await expect(card(page, 'bank')).toBeVisible();
  expect(() => writeFileSync(`${disk}/filler`, Buffer.alloc(2 ** 20))).toThrow('ENOSPC');
  await addNode(page, 'Tank');
  await app.clickMenu('File', 'Save');
  await expect(page.getByRole('dialog')).toContainText('plant.json: the disk is full.');
  expect(readFileSync(`${disk}/plant.json`, 'utf8')).toBe(old);
  expect(readdirSync(disk).sort()).toEqual(['filler', 'plant.json']);

  await app.answerFileDialog(lockedFile);
  await answer(page, 'Save As…');
  await expect(page.getByRole('dialog')).toContainText('plant.json: the disk is read-only.');
  expect(readFileSync(lockedFile, 'utf8')).toBe(old);

  await answer(page, 'Cancel');
  rmSync(`${disk}/filler`);
  await app.clickMenu('File', 'Save');
  await expect.poll(() => savedIds(`${disk}/plant.json`)).toEqual(['bank', 'tank']);
});
