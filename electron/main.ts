import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, Menu } from 'electron';
import * as z from 'zod';
import { APP_URL, registerAppScheme, serveAppFiles } from './app-protocol.ts';
import { type ShowFiles, startEditorWindows } from './editor-windows.ts';
import { lockDown } from './lock-down.ts';

/** What a later launch tells the first. Chromium reorders the arguments that it passes on, so they are no use. */
const HANDOVER = z.object({ paths: z.array(z.string()) }).catch({ paths: [] });

/** A Linux file manager may name a file by its URL. One that is not valid is reported later, as a missing file. */
function pathOf(word: string): string {
  try {
    return fileURLToPath(word);
  } catch {
    return resolve(word);
  }
}

function filesOnCommandLine(): string[] {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  // Run from source, the first word is the app's own folder.
  return words.slice(process.defaultApp ? 1 : 0).map(pathOf);
}

function start(startupPaths: string[]): void {
  const appUrl = (!app.isPackaged && process.env.TICKWORKS_DEV_URL) || APP_URL;
  let showFiles: ShowFiles = (paths) => void startupPaths.push(...paths);

  registerAppScheme();
  // Electron would otherwise build a menu of its own first.
  Menu.setApplicationMenu(null);
  app.on('window-all-closed', () => app.quit());
  app.on('second-instance', (_event, _words, _folder, data) => showFiles(HANDOVER.parse(data).paths));
  // macOS hands over files by this event, even before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    showFiles([path]);
  });

  void app.whenReady().then(() => {
    lockDown(appUrl);
    serveAppFiles(join(__dirname, '..', 'renderer'));
    showFiles = startEditorWindows(appUrl, startupPaths);
  });
}

const paths = filesOnCommandLine();
if (app.requestSingleInstanceLock({ paths })) start(paths);
else app.quit();
