import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import { type FileType, type OpenedFile, SCENARIO_FILES } from '../renderer/host/host.ts';
import { readUserFile, writeUserFile } from '../system/user-files.ts';
import type { ChosenFiles } from './chosen-files.ts';
import type { Handlers } from './gateway.ts';
import type { RecentFiles } from './recent-files.ts';
import { safeFileName } from './safe-file-name.ts';

const ALL_FILES: FileType = { name: 'All files', extensions: ['*'] };

type FileCalls = Omit<Handlers, 'setWindowState' | 'setMenu' | 'close'>;

function typesOf(name: string): FileType[] {
  const extension = extname(name).slice(1);
  return extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [];
}

export function fileCalls(
  window: BrowserWindow,
  chosen: ChosenFiles,
  recent: RecentFiles,
  startupPath: string | undefined,
): FileCalls {
  const usualFolder = (): string => (recent.paths.length > 0 ? dirname(recent.paths[0]) : app.getPath('documents'));

  async function read(path: string): Promise<OpenedFile> {
    if (!existsSync(path)) await recent.remove(path);
    return { name: basename(path), bytes: await readUserFile(path), handle: chosen.handleFor(path) };
  }

  async function save(path: string, text: string): Promise<void> {
    await writeUserFile(path, text);
    await recent.add(path);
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

  return {
    startupFile: () => (startupPath === undefined ? null : read(startupPath)),
    async open(types) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: usualFolder(),
        filters: [...types, ALL_FILES],
        properties: ['openFile'],
      });
      return canceled ? null : read(filePaths[0]);
    },
    read: (handle) => read(chosen.pathOf(handle)),
    save: (handle, text) => save(chosen.pathOf(handle), text),
    async saveAs(suggestedName, text) {
      const path = await askWhere(safeFileName(suggestedName), SCENARIO_FILES);
      if (path === null) return null;
      await save(path, text);
      return { name: basename(path), handle: chosen.handleFor(path) };
    },
    async exportFile(suggestedName, content) {
      const name = safeFileName(suggestedName);
      const path = await askWhere(name, typesOf(name));
      if (path === null) return null;
      await writeUserFile(path, content);
      return { name: basename(path), handle: null };
    },
    recentFiles: () =>
      recent.paths.map((path) => ({ name: basename(path), folder: dirname(path), handle: chosen.handleFor(path) })),
    addRecent: (handle) => recent.add(chosen.pathOf(handle)),
  };
}
