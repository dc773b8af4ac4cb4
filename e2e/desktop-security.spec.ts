import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../scripts/project.js';
import { expect, test } from './testing/desktop.ts';

test('the page is sandboxed, isolated and denied permissions', async ({ launch, folder }) => {
  const { electron, page } = await launch();

  expect(await electron.evaluate(({ app }) => app.getPath('userData'))).toBe(join(folder, 'user-data'));
  expect(
    await electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    ),
  ).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  });
  expect(await page.evaluate(() => ['require', 'process', 'Buffer'].filter((name) => name in window))).toEqual([]);
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  expect(await page.evaluate(async () => (await navigator.permissions.query({ name: 'camera' })).state)).toBe('denied');
});

test('the page runs only its own code and stays in the app', async ({ launch, folder, pageErrors }) => {
  const { electron, page } = await launch();
  const requests: unknown[] = [];
  const outside = createServer((request, response) => response.end(String(requests.push(request.url))));
  await once(outside.listen(0, '127.0.0.1').unref(), 'listening');
  const outsideUrl = `http://127.0.0.1:${outside.address().port}/`;
  const privateFile = join(folder, 'private.html');
  writeFileSync(privateFile, 'private');
  const status = (url: string) => page.evaluate((url) => fetch(url).then(({ status }) => status, String), url);

  await test.step('the content policy stops inline scripts, inline styles and text as code', async () => {
    await page.evaluate(() => {
      window.blocked = [];
      document.addEventListener('securitypolicyviolation', (event) =>
        window.blocked.push(`${event.effectiveDirective} ${event.blockedURI}`),
      );
      document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      document.head.append(Object.assign(document.createElement('style'), { textContent: '* { color: red }' }));
      setTimeout(() => setTimeout('window.ran = true'));
    });
    await expect
      .poll(() => page.evaluate(() => window.blocked))
      .toEqual(expect.arrayContaining(['script-src-elem inline', 'style-src-elem inline', 'script-src eval']));
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  await test.step('the protocol serves the editor and nothing beside it', async () => {
    expect(await status('/index.html')).toBe(200);
    expect(await status('/..%2felectron%2fmain.cjs')).toBe(404);
    expect(await status('/%2e%2e/electron/main.cjs')).toBe(404);
    expect(await status(pathToFileURL(privateFile).href)).toContain('Failed to fetch');
  });

  await test.step('no request, window or navigation leaves', async () => {
    expect(await status(outsideUrl)).toContain('Failed to fetch');
    expect(await electron.evaluate(({ net }, url) => net.fetch(url).catch(String), outsideUrl)).toContain('BLOCKED');
    expect(await page.evaluate((url) => window.open(url) === null, outsideUrl)).toBe(true);
    expect(electron.windows()).toHaveLength(1);

    const prevented = await electron.evaluate(({ BrowserWindow }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) => webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
    }, outsideUrl);
    expect(prevented).toBe(true);
    expect(page.url()).toBe('tickworks://app/');
    expect(requests).toEqual([]);
  });

  outside.close();
  // Chromium reports each refusal on the console.
  pageErrors.length = 0;
});

test('the bridge checks payload and sender, and writes only where the user chose', async ({ launch, folder }) => {
  const app = await launch();
  const call = (name: string, ...args: unknown[]) =>
    app.page.evaluate(([name, args]) => window.tickworks[name](...args), [name, args]);
  const unchosen = join(folder, 'unchosen.json');
  const chosen = join(folder, 'chosen.json');

  expect(await call('save', unchosen, '{}')).toEqual({ error: 'Refused save: its arguments are not valid.' });
  expect(await call('save', crypto.randomUUID(), '{}')).toEqual({ error: 'That file was not chosen in this window.' });
  expect(await call('setMenu', [{ id: 1 }])).toEqual({ error: 'Refused setMenu: its arguments are not valid.' });
  await app.answerFileDialog(null);
  expect(await call('saveAs', unchosen, '{}')).toEqual({ value: null });
  await app.answerFileDialog(chosen);
  const { value: saved } = await call('saveAs', unchosen, 'first');
  await call('save', saved.handle, 'second');
  expect(readFileSync(chosen, 'utf8')).toBe('second');
  expect(existsSync(unchosen)).toBe(false);

  await app.answerFileDialog(join(folder, 'picture.png'));
  await app.page.evaluate(() => window.tickworks.exportFile('picture.png', new Uint8Array([137, 0, 255])));
  expect([...readFileSync(join(folder, 'picture.png'))]).toEqual([137, 0, 255]);

  const fromAnotherWindow = await app.electron.evaluate(
    async ({ BrowserWindow }, { preload, handle }) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('data:text/html,another page');
      return other.webContents.executeJavaScript(`tickworks.save('${handle}', 'third')`);
    },
    { preload: join(ROOT, 'dist/electron/preload.cjs'), handle: saved.handle },
  );
  expect(fromAnotherWindow).toEqual({ error: 'Refused save: the sender is not the editor.' });
  expect(readFileSync(chosen, 'utf8')).toBe('second');
});
