import { join } from 'node:path';
import { type BrowserWindow, nativeImage, nativeTheme } from 'electron';
import icon from '../packaging/icons/128x128.png?inline';
import type { MenuEntry } from '../renderer/host/host.ts';
import { allowAudience } from './audience-window.ts';
import { ChosenFiles } from './chosen-files.ts';
import { guardClose } from './close-guard.ts';
import { restartAfterCrash } from './crash-guard.ts';
import { draftCalls } from './draft-calls.ts';
import type { DraftFolder } from './draft-folder.ts';
import { fileCalls } from './file-calls.ts';
import { type Gateway, notify } from './gateway.ts';
import { instanceCalls } from './instance-calls.ts';
import type { RecentFiles } from './recent-files.ts';
import { openRememberedWindow } from './remembered-window.ts';

/** What all windows share. */
export interface Desktop {
  readonly appUrl: string;
  readonly gateway: Gateway;
  readonly recent: RecentFiles;
  readonly drafts: DraftFolder;
  newWindow(): void;
  openManual(): void;
  menuChanged(editor: EditorWindow): void;
}

/** What a window shows when its page starts: a file, an empty scenario, or else the first example. */
export interface Start {
  readonly path?: string;
  readonly blank?: boolean;
}

export interface EditorWindow {
  readonly window: BrowserWindow;
  menuEntries(): readonly MenuEntry[];
  /** The file that it has open. */
  path(): string | undefined;
  /** Asks the page to open a file that the user picked outside it. */
  requestOpen(path: string): void;
}

function createWindow(): BrowserWindow {
  return openRememberedWindow({
    // The other systems take the icon from the program itself.
    ...(process.platform === 'linux' && { icon: nativeImage.createFromDataURL(icon) }),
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

export function openEditorWindow(desktop: Desktop, start: Start): EditorWindow {
  const window = createWindow();
  const chosen = new ChosenFiles();
  const guard = guardClose(window);
  const { read, calls } = fileCalls(window, chosen, desktop.recent);
  const drafts = draftCalls(desktop.drafts, chosen);
  let entries: MenuEntry[] = [];
  let { path } = start;
  let hasStarted = false;

  const editor: EditorWindow = {
    window,
    menuEntries: () => entries,
    path: () => path,
    requestOpen: (picked) => notify(window.webContents, 'openRequest', chosen.handleFor(picked)),
  };

  desktop.gateway.admit(window.webContents, {
    ...calls,
    ...drafts.calls,
    ...instanceCalls,
    startupFile() {
      hasStarted = true;
      if (path !== undefined) return read(path);
      return start.blank ? 'blank' : null;
    },
    setWindowState({ title, unsaved, handle }) {
      window.setTitle(title);
      guard.setUnsaved(unsaved);
      if (hasStarted) path = handle ? chosen.fileOf(handle).path : undefined;
    },
    setMenu(newEntries) {
      entries = newEntries;
      desktop.menuChanged(editor);
    },
    newWindow: desktop.newWindow,
    openManual: desktop.openManual,
    clipboard: (action) => window.webContents[action](),
    async close() {
      // The user has saved the work or given it up.
      await drafts.giveUp().catch(console.warn);
      window.destroy();
    },
  });
  window.webContents.on('did-navigate', () => {
    hasStarted = false;
  });
  allowAudience(window, desktop.appUrl);
  restartAfterCrash(window);
  void window.loadURL(desktop.appUrl);
  return editor;
}
