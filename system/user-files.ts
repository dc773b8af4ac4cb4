import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const MAX_FILE_MEGABYTES = 100;

const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 2 ** 20;
const TOO_LARGE = `it is larger than ${MAX_FILE_MEGABYTES} MB`;

const CAUSES = new Map([
  ['ENOENT', 'it or its folder does not exist'],
  ['ENOTDIR', 'it or its folder does not exist'],
  ['EACCES', 'permission was denied'],
  ['EPERM', 'permission was denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'it would be larger than this system allows'],
  ['EBUSY', 'another program is using it'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

function failure(action: string, path: string, error: unknown): Error {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Error(`Could not ${action} ${path}: ${CAUSES.get(code) ?? message}.`);
}

export async function readUserFile(path: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
    return await readFile(path);
  } catch (error) {
    throw failure('open', path, error);
  }
}

/** For the command line: a file, a pipe, or standard input as `-`. A stream is given up as soon as it passes the limit. */
export async function readUserInput(path: string): Promise<Uint8Array> {
  // Opening /dev/stdin fails where it is a socket, as it is under many a parent process.
  const isStandardInput = path === '-' || path === '/dev/stdin';
  const stats = isStandardInput ? null : await stat(path).catch(() => null);
  if (!isStandardInput && !stats?.isFIFO()) return readUserFile(path);
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of isStandardInput ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw failure('open', path, error);
  }
}

/** The permissions for a replacement to keep. A rename would get past a read-only file, so that is refused here. */
async function modeToKeep(path: string): Promise<number | undefined> {
  const stats = await stat(path).catch(() => null);
  if (!stats) return undefined;
  if (!stats.isFile()) throw new Error('it is not a file');
  await access(path, constants.W_OK);
  return stats.mode;
}

/**
 * Replaces a file whole or not at all, keeping its permissions and any link to it.
 * The write-file-atomic package will not do: it takes a short write, as on a full disk, for success.
 */
export async function writeUserFile(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draftPath = join(dirname(target), `.tickworks-${randomUUID()}.tmp`);
  try {
    const mode = await modeToKeep(target);
    const draft = await open(draftPath, 'wx', mode);
    try {
      await draft.writeFile(content);
      // Some file systems, such as FAT, have no permissions to keep.
      if (mode !== undefined) await draft.chmod(mode).catch(() => {});
      await draft.sync();
    } finally {
      await draft.close();
    }
    await rename(draftPath, target);
  } catch (error) {
    await rm(draftPath, { force: true }).catch(() => {});
    throw failure('save', path, error);
  }
}
