import { createBrowserDrafts } from './browser-drafts.ts';
import { download, readPageFile, upload } from './browser-files.ts';
import { commitTyping } from './commit-typing.ts';
import {
  type ClipboardAction,
  type Drafts,
  type Host,
  type HostFile,
  OPENABLE_FILES,
  type OpenedFile,
} from './host.ts';
import { IS_HANDOUT } from './is-handout.ts';
import { MANUAL_PAGE } from './manual.ts';
import { SERVED_FILE_PATH, SERVED_FILE_TAG } from './served-file.ts';

const BLANK_QUERY = '?blank';

/** Files on a disk may share one storage, where a draft would be offered to the next student at that computer. */
const NO_DRAFTS: Drafts = {
  keep: async () => {},
  findLeft: async () => null,
  adoptLeft: async () => {},
  discardLeft: async () => {},
};

async function servedFile(): Promise<OpenedFile | 'blank' | null> {
  if (location.search === BLANK_QUERY) return 'blank';
  const tag = document.querySelector<HTMLMetaElement>(`meta[name="${SERVED_FILE_TAG}"]`);
  if (!tag) return null;
  const response = await fetch(SERVED_FILE_PATH);
  if (!response.ok) throw new Error(await response.text());
  return readPageFile(new File([await response.blob()], decodeURIComponent(tag.content)));
}

async function raiseClipboardEvent(action: ClipboardAction): Promise<void> {
  if (action !== 'paste') {
    if (!document.execCommand(action)) throw new Error(`The browser refused to ${action}.`);
    return;
  }
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', await navigator.clipboard.readText());
  document.dispatchEvent(Object.defineProperty(new ClipboardEvent('paste'), 'clipboardData', { value: clipboardData }));
}

async function saveCopy(name: string, content: string | Uint8Array): Promise<HostFile> {
  download(name, content);
  return { name, handle: null };
}

function cannotWrite(): Promise<never> {
  return Promise.reject(new Error('This browser cannot write to that file. Use Save As.'));
}

/** Opens by upload and saves by download, as every browser can. It holds no handles, so it has no recent files. */
export function createBrowserHost(): Host {
  let unsaved = false;
  window.addEventListener('beforeunload', (event) => {
    commitTyping();
    if (unsaved) event.preventDefault();
  });
  return {
    kind: 'browser',
    startupFile: servedFile,
    async open(types = OPENABLE_FILES) {
      const file = await upload(types);
      return file && readPageFile(file);
    },
    openDropped: readPageFile,
    clipboard: raiseClipboardEvent,
    newWindow: () => void window.open(BLANK_QUERY, '_blank', 'noopener'),
    openManual: () => void window.open(MANUAL_PAGE, '_blank', 'noopener'),
    drafts: IS_HANDOUT ? NO_DRAFTS : createBrowserDrafts(),
    save: cannotWrite,
    overwrite: cannotWrite,
    saveAs: saveCopy,
    exportFile: saveCopy,
    recentFiles: async () => [],
    addRecent: () => {},
    openRecent: () => Promise.reject(new Error('That file is no longer in the recent files.')),
    gameInstances: async () => [],
    instanceFiles: () => Promise.reject(new Error('A browser cannot reach a launcher’s instances.')),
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
