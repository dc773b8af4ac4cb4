import { join } from 'node:path';
import { app, BrowserWindow, Menu, nativeTheme } from 'electron';
import type { MenuEntry } from '../renderer/host/host.ts';
import { ChosenFiles } from './chosen-files.ts';
import { guardClose } from './close-guard.ts';
import { fileCalls } from './file-calls.ts';
import { notify, openGateway } from './gateway.ts';
import { menuTemplate } from './menu-template.ts';
import { RecentFiles } from './recent-files.ts';

export interface EditorWindow {
  /** Asks the page to open a file that the user picked outside it. */
  requestOpen(path: string): void;
}

function createWindow(): BrowserWindow {
  return new BrowserWindow({
    width: 1360,
    height: 840,
    minWidth: 800,
    minHeight: 560,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f5f6f8',
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
}

export function openEditorWindow(appUrl: string, startupPath: string | undefined): EditorWindow {
  const window = createWindow();
  const page = window.webContents;
  const chosen = new ChosenFiles();
  const recent = new RecentFiles(join(app.getPath('userData'), 'recent-files.json'), showMenu);
  const guard = guardClose(window);
  let entries: MenuEntry[] = [];

  function requestOpen(path: string): void {
    notify(page, 'openRequest', chosen.handleFor(path));
  }

  function showMenu(): void {
    const template = menuTemplate(
      { entries, recentPaths: recent.paths, isMac: process.platform === 'darwin', hasDevTools: !app.isPackaged },
      {
        command(id) {
          notify(page, 'command', id);
          // A native check box flips itself when clicked, but only the page knows its state.
          showMenu();
        },
        editText: (edit) => page[edit](),
        openRecent: requestOpen,
        clearRecent: () => void recent.clear(),
      },
    );
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  openGateway(page, appUrl, {
    ...fileCalls(window, chosen, recent, startupPath),
    setWindowState({ title, unsaved }) {
      window.setTitle(title);
      guard.setUnsaved(unsaved);
    },
    setMenu(newEntries) {
      entries = newEntries;
      showMenu();
    },
    close: guard.closeNow,
  });
  showMenu();
  void window.loadURL(appUrl);
  return { requestOpen };
}
