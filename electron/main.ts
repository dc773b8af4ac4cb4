import { join, resolve } from 'node:path';
import { app } from 'electron';
import { APP_URL, registerAppScheme, serveAppFiles } from './app-protocol.ts';
import { type EditorWindow, openEditorWindow } from './editor-window.ts';
import { lockDown } from './lock-down.ts';

function fileOnCommandLine(): string | undefined {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  // Run from source, the first word is the app's own folder.
  const file = words.at(process.defaultApp ? 1 : 0);
  return file && resolve(file);
}

const appUrl = (!app.isPackaged && process.env.TICKWORKS_DEV_URL) || APP_URL;
let startupPath = fileOnCommandLine();
let editor: EditorWindow | undefined;

registerAppScheme();
app.on('window-all-closed', () => app.quit());
// macOS hands over files by this event, even before the app is ready.
app.on('open-file', (event, path) => {
  event.preventDefault();
  if (editor) editor.requestOpen(path);
  else startupPath = path;
});

void app.whenReady().then(() => {
  lockDown(appUrl);
  serveAppFiles(join(__dirname, '..', 'renderer'));
  editor = openEditorWindow(appUrl, startupPath);
});
