import { join } from 'node:path';
import { app, Menu } from 'electron';
import { DraftFolder } from './draft-folder.ts';
import { type Desktop, type EditorWindow, openEditorWindow, type Start } from './editor-window.ts';
import { notify, openGateway } from './gateway.ts';
import { ManualWindows } from './manual-windows.ts';
import { menuTemplate } from './menu-template.ts';
import { RecentFiles } from './recent-files.ts';

/** Gives each file a window, or brings forward the one that has it. With no file, brings forward the last used. */
export type ShowFiles = (paths: readonly string[]) => void;

/** Opens the first windows: one for each file, and enough to offer all the work that was left unsaved. */
export function startEditorWindows(appUrl: string, startupPaths: readonly string[]): ShowFiles {
  /** The last used comes first, and the menu is its own. */
  let editors: EditorWindow[] = [];
  const manual = new ManualWindows(appUrl);
  const desktop: Desktop = {
    appUrl,
    gateway: openGateway(appUrl),
    recent: new RecentFiles(join(app.getPath('userData'), 'recent-files.json'), showMenu),
    drafts: new DraftFolder(join(app.getPath('userData'), 'drafts')),
    newWindow: () => open({ blank: true }),
    openManual: () => manual.show(),
    menuChanged(editor) {
      if (editor === editors[0]) showMenu();
    },
  };

  function showMenu(): void {
    const [front] = editors;
    if (!front || front.window.isDestroyed()) return;
    const page = front.window.webContents;
    const template = menuTemplate(
      {
        entries: front.menuEntries(),
        recentPaths: desktop.recent.paths,
        isMac: process.platform === 'darwin',
        hasDevTools: !app.isPackaged,
      },
      {
        command(id) {
          notify(page, 'command', id);
          // A native check box flips itself when clicked, but only the page knows its state.
          showMenu();
        },
        editText: (edit) => page[edit](),
        openRecent: front.requestOpen,
        clearRecent: () => void desktop.recent.clear(),
      },
    );
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    manual.removeMenus();
  }

  function putFirst(editor: EditorWindow): void {
    if (editor === editors[0]) return;
    editors = [editor, ...editors.filter((other) => other !== editor)];
    showMenu();
  }

  function open(start: Start): void {
    const editor = openEditorWindow(desktop, start);
    editor.window.on('focus', () => putFirst(editor));
    editor.window.on('closed', () => {
      editors = editors.filter((other) => other !== editor);
      if (editors.length === 0) manual.close();
      showMenu();
    });
    putFirst(editor);
  }

  function bringForward(editor: EditorWindow): void {
    if (editor.window.isMinimized()) editor.window.restore();
    editor.window.focus();
    putFirst(editor);
  }

  function showFiles(paths: readonly string[]): void {
    if (paths.length === 0 && editors.length > 0) bringForward(editors[0]);
    for (const path of paths) {
      const holder = editors.find((editor) => editor.path() === path);
      if (holder) bringForward(holder);
      else open({ path });
    }
  }

  showFiles(startupPaths);
  while (editors.length < Math.max(1, desktop.drafts.leftCount)) open({});
  return showFiles;
}
