import { download, upload } from './browser-files.ts';
import { type Host, type HostFile, type OpenedFile, SCENARIO_FILES } from './host.ts';

async function read(file: File): Promise<OpenedFile> {
  return { name: file.name, handle: null, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function saveCopy(name: string, content: string | Uint8Array): Promise<HostFile> {
  download(name, content);
  return { name, handle: null };
}

export function createBrowserHost(): Host {
  let unsaved = false;
  window.addEventListener('beforeunload', (event) => {
    if (unsaved) event.preventDefault();
  });
  return {
    kind: 'browser',
    startupFile: async () => null,
    async open(types = SCENARIO_FILES) {
      const file = await upload(types);
      return file && read(file);
    },
    openDropped: read,
    save: () => Promise.reject(new Error('This browser cannot write to that file. Use Save As.')),
    saveAs: saveCopy,
    exportFile: saveCopy,
    recentFiles: async () => [],
    addRecent: () => {},
    openRecent: () => Promise.reject(new Error('That file is no longer in the recent files.')),
    onOpenRequest: () => () => {},
    setWindowState(state) {
      document.title = state.title;
      unsaved = state.unsaved;
    },
    onCloseRequest: () => () => {},
    setMenu: () => {},
    onCommand: () => () => {},
  };
}
