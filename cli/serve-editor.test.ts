import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../system/testing/scratch-folder.ts';
import { serveEditor } from './serve-editor.ts';

async function start({ withFile = false } = {}) {
  const folder = scratchFolder();
  const root = join(folder, 'app');
  const file = join(folder, "Zoë's $& plant.json");
  mkdirSync(join(root, 'assets'), { recursive: true });
  writeFileSync(join(root, 'index.html'), '<head></head>');
  writeFileSync(join(root, 'assets/app.js'), 'app');
  writeFileSync(join(folder, 'private.txt'), 'private');
  symlinkSync(folder, join(root, 'link'), 'junction');
  writeFileSync(file, 'scenario');
  const server = await serveEditor(root, { file: withFile ? file : undefined });
  onTestFinished(server.close);

  // Unlike fetch, this sends the path and the Host header as they are given.
  async function ask(path, options = {}) {
    const [response] = await once(request(server.url, { path, ...options }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { ask, root, file, url: new URL(server.url) };
}

test('the editor is served on loopback under a strict content policy', async () => {
  const { ask, url } = await start();
  expect(url.hostname).toBe('127.0.0.1');
  const { headers, body } = await ask('/?from=bookmark');
  const [, nonce] = /nonce="(.+?)"/.exec(body);
  expect(headers['content-security-policy']).toContain(`script-src 'self'; style-src 'self' 'nonce-${nonce}'`);
  expect(headers['content-security-policy']).not.toContain('unsafe');
  expect((await ask('/')).body).not.toContain(nonce);
  expect(await ask('/assets/app.js')).toMatchObject({
    body: 'app',
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
  });
});

test.each([
  '/../private.txt',
  '/..%2fprivate.txt',
  '/assets/%2e%2e/%2e%2e/private.txt',
  '/..%5cprivate.txt',
  '/link/private.txt',
  '/assets',
  '/index.html%00',
  '/%',
  '/served-file',
])('%s is not found', async (path) => {
  const { ask } = await start();
  expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found' });
});

test('the named file is offered as it is now on disk, and cannot be written', async () => {
  const { ask, file } = await start({ withFile: true });
  expect((await ask('/')).body).toContain(`content="Zo%C3%AB's%20%24%26%20plant.json"`);
  writeFileSync(file, 'edited');
  expect((await ask('/served-file', { method: 'PUT' })).status).toBe(405);
  expect((await ask('/served-file')).body).toBe('edited');
  rmSync(file);
  expect(await ask('/served-file')).toMatchObject({ status: 404, body: expect.stringContaining('does not exist') });
});

test('a request addressed to another name is refused', async () => {
  const { ask, url } = await start({ withFile: true });
  const statusFor = async (host) => (await ask('/served-file', { headers: { host } })).status;
  expect(await statusFor(`localhost:${url.port}`)).toBe(200);
  expect(await statusFor(`other.invalid:${url.port}`)).toBe(403);
  expect(await statusFor('localhost.other.invalid')).toBe(403);
});

test('a port in use is reported in plain words', async () => {
  const { root, url } = await start();
  await expect(serveEditor(root, { port: Number(url.port) })).rejects.toThrow(`port ${url.port}: it is in use`);
});
