import { contextBridge, type IpcRendererEvent, ipcRenderer, webUtils } from 'electron';
import type { Bridge, BridgeEvents, CallName } from '../renderer/host/bridge.ts';

function call<Name extends CallName>(name: Name): Bridge[Name] {
  return (...args: unknown[]) => ipcRenderer.invoke(name, ...args);
}

/** The event object stays here: it would hand the page all of `ipcRenderer`. */
function subscribe<Name extends keyof BridgeEvents>(
  name: Name,
  listener: (value: BridgeEvents[Name]) => void,
): () => void {
  const relay = (_event: IpcRendererEvent, value: BridgeEvents[Name]): void => listener(value);
  ipcRenderer.on(name, relay);
  return () => void ipcRenderer.removeListener(name, relay);
}

let droppedPath = '';

// The path comes from the user's own drop, seen from here. The page can neither forge such an event nor name a path.
window.addEventListener(
  'drop',
  (event) => {
    const file: (File & { path?: string }) | undefined = event.isTrusted ? event.dataTransfer?.files[0] : undefined;
    // Electron 29 brought `webUtils`, and 32 took away `File.path`.
    droppedPath = (file && (webUtils ? webUtils.getPathForFile(file) : file.path)) ?? '';
  },
  { capture: true },
);

contextBridge.exposeInMainWorld('tickworks', {
  startupFile: call('startupFile'),
  open: call('open'),
  read: call('read'),
  save: call('save'),
  readDropped: () => ipcRenderer.invoke('readDropped', droppedPath),
  overwrite: call('overwrite'),
  saveAs: call('saveAs'),
  exportFile: call('exportFile'),
  recentFiles: call('recentFiles'),
  addRecent: call('addRecent'),
  setWindowState: call('setWindowState'),
  setMenu: call('setMenu'),
  keepDraft: call('keepDraft'),
  findLeftDraft: call('findLeftDraft'),
  adoptLeftDraft: call('adoptLeftDraft'),
  discardLeftDraft: call('discardLeftDraft'),
  gameInstances: call('gameInstances'),
  instanceFiles: call('instanceFiles'),
  newWindow: call('newWindow'),
  openManual: call('openManual'),
  clipboard: call('clipboard'),
  close: call('close'),
  onCommand: (listener) => subscribe('command', listener),
  onOpenRequest: (listener) => subscribe('openRequest', listener),
  onCloseRequest: (listener) => subscribe('closeRequest', listener),
} satisfies Bridge);
