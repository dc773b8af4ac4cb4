import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformWithOxc } from 'vite';
import { expect, test } from 'vitest';
import { scratchFolder } from './testing/scratch-folder.ts';
import { readUserFile, writeUserFile } from './user-files.ts';

const posixTest = test.skipIf(process.platform === 'win32');

/** Saves 100 kB over `path` in another process, under a shell limit and never as root. Returns the error, if any. */
async function saveInChild(path, limit = 'true') {
  const source = fileURLToPath(new URL('./user-files.ts', import.meta.url));
  const { code } = await transformWithOxc(fs.readFileSync(source, 'utf8'), source);
  const script = `${code}
    if (process.getuid() === 0) process.setuid(65534);
    await writeUserFile(process.argv[1], 'x'.repeat(100000)).catch((error) => console.log(error.message));`;
  const args = ['-c', `${limit} && exec "$@"`, 'sh', process.execPath, '--input-type=module', '-e', script, path];
  return spawnSync('sh', args, { encoding: 'utf8' }).stdout;
}

function oldFile(mode) {
  const folder = scratchFolder();
  const path = join(folder, 'plant.json');
  fs.writeFileSync(path, 'old');
  fs.chmodSync(folder, 0o777);
  fs.chmodSync(path, mode);
  return { folder, path };
}

posixTest('a save goes through a link, keeps permissions and leaves no draft', async () => {
  const { folder, path } = oldFile(0o660);
  fs.symlinkSync(path, join(folder, 'link.json'));
  await writeUserFile(join(folder, 'link.json'), 'Größe');
  expect(fs.readFileSync(path, 'utf8')).toBe('Größe');
  expect(fs.statSync(path).mode & 0o777).toBe(0o660);
  expect(fs.readdirSync(folder)).toEqual(['link.json', 'plant.json']);
});

posixTest('a save that runs out of room part way leaves the old file whole', async () => {
  const { folder, path } = oldFile(0o666);
  expect(await saveInChild(path, 'ulimit -f 8')).toContain(`Could not save ${path}`);
  expect(fs.readFileSync(path, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['plant.json']);
});

posixTest('a read-only file is not replaced', async () => {
  const { path } = oldFile(0o444);
  expect(await saveInChild(path)).toBe(`Could not save ${path}: permission was denied.\n`);
  expect(fs.readFileSync(path, 'utf8')).toBe('old');
});

test('a failure names the file and the cause', async () => {
  const { folder, path } = oldFile(0o666);
  const missing = join(folder, 'gone', 'plant.json');
  await expect(writeUserFile(missing, '')).rejects.toThrow(`save ${missing}: it or its folder does not exist.`);
  await expect(readUserFile(missing)).rejects.toThrow(`open ${missing}: it or its folder does not exist.`);
  await expect(readUserFile(folder)).rejects.toThrow('it is not a file');
  fs.truncateSync(path, 100 * 2 ** 20 + 1);
  await expect(readUserFile(path)).rejects.toThrow('it is larger than 100 MB');
});
