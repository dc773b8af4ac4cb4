import { contextBridge, type IpcRendererEvent, ipcRenderer } from 'electron';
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

contextBridge.exposeInMainWorld('tickworks', {
  startupFile: call('startupFile'),
  open: call('open'),
  read: call('read'),
  save: call('save'),
  saveAs: call('saveAs'),
  exportFile: call('exportFile'),
  recentFiles: call('recentFiles'),
  addRecent: call('addRecent'),
  setWindowState: call('setWindowState'),
  setMenu: call('setMenu'),
  close: call('close'),
  onCommand: (listener) => subscribe('command', listener),
  onOpenRequest: (listener) => subscribe('openRequest', listener),
  onCloseRequest: (listener) => subscribe('closeRequest', listener),
} satisfies Bridge);
