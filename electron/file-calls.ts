import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import { newerVersionOf } from '../core/file/newer-version.ts';
import { type FileType, type OpenedFile, SCENARIO_FILES } from '../renderer/host/host.ts';
import { readUserFile, writeUserFile } from '../system/user-files.ts';
import { type ChosenFiles, fingerprintOf } from './chosen-files.ts';
import type { Handlers } from './gateway.ts';
import type { RecentFiles } from './recent-files.ts';
import { safeFileName } from './safe-file-name.ts';

const ALL_FILES: FileType = { name: 'All files', extensions: ['*'] };

interface FileCalls {
  read(path: string): Promise<OpenedFile>;
  readonly calls: Pick<
    Handlers,
    'open' | 'read' | 'readDropped' | 'save' | 'overwrite' | 'saveAs' | 'exportFile' | 'recentFiles' | 'addRecent'
  >;
}

/** Null if there is no file to read. The write that follows reports any fault. */
function contentOf(path: string): Promise<Uint8Array | null> {
  return readUserFile(path).catch(() => null);
}

function refuseNewer(path: string, content: Uint8Array | null): void {
  const version = content && newerVersionOf(content);
  if (!version) return;
  throw new Error(
    `${basename(path)} is in format version ${version}, from a newer Tickworks, and is never overwritten. Choose another name.`,
  );
}

async function replace(path: string, content: string | Uint8Array): Promise<void> {
  refuseNewer(path, await contentOf(path));
  await writeUserFile(path, content);
}

function typesOf(name: string): FileType[] {
  const extension = extname(name).slice(1);
  return extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [];
}

export function fileCalls(window: BrowserWindow, chosen: ChosenFiles, recent: RecentFiles): FileCalls {
  const usualFolder = (): string => (recent.paths.length > 0 ? dirname(recent.paths[0]) : app.getPath('documents'));

  async function read(path: string): Promise<OpenedFile> {
    if (!existsSync(path)) await recent.remove(path);
    const bytes = await readUserFile(path);
    return { name: basename(path), bytes, handle: chosen.handleFor(path, fingerprintOf(bytes)) };
  }

  async function save(handle: string, text: string, despiteChange: boolean): Promise<boolean> {
    const file = chosen.fileOf(handle);
    const onDisk = await contentOf(file.path);
    if (onDisk && fingerprintOf(onDisk) !== file.fingerprint) {
      refuseNewer(file.path, onDisk);
      if (!despiteChange) return false;
    }
    await writeUserFile(file.path, text);
    file.fingerprint = fingerprintOf(text);
    await recent.add(file.path);
    return true;
  }

  /** The path is used exactly as chosen: adding an extension could replace a file that the dialog never asked about. */
  async function askWhere(name: string, types: FileType[]): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(usualFolder(), name),
      filters: [...types, ALL_FILES],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled || !filePath ? null : filePath;
  }

  const calls: FileCalls['calls'] = {
    async open(types) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: usualFolder(),
        filters: [...types, ALL_FILES],
        properties: ['openFile'],
      });
      return canceled ? null : read(filePaths[0]);
    },
    read: (handle) => read(chosen.fileOf(handle).path),
    readDropped: (path) => (path === '' ? null : read(path)),
    save: (handle, text) => save(handle, text, false),
    overwrite: async (handle, text) => void (await save(handle, text, true)),
    async saveAs(suggestedName, text) {
      const path = await askWhere(safeFileName(suggestedName), SCENARIO_FILES);
      if (path === null) return null;
      await replace(path, text);
      await recent.add(path);
      return { name: basename(path), handle: chosen.handleFor(path, fingerprintOf(text)) };
    },
    async exportFile(suggestedName, content) {
      const name = safeFileName(suggestedName);
      const path = await askWhere(name, typesOf(name));
      if (path === null) return null;
      await replace(path, content);
      return { name: basename(path), handle: null };
    },
    recentFiles: () =>
      recent.paths.map((path) => ({ name: basename(path), folder: dirname(path), handle: chosen.handleFor(path) })),
    addRecent: (handle) => recent.add(chosen.fileOf(handle).path),
  };
  return { read, calls };
}
