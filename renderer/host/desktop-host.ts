import type { Bridge, Outcome } from './bridge.ts';
import { readPageFile } from './browser-files.ts';
import { type Host, OPENABLE_FILES, type OpenedFile } from './host.ts';

async function settled<Value>(call: Promise<Outcome<Value>>): Promise<Value> {
  const outcome = await call;
  if ('error' in outcome) throw new Error(outcome.error);
  return outcome.value;
}

export function createDesktopHost(bridge: Bridge): Host {
  let shownMenu = '';
  let mayClose: (() => Promise<boolean>) | null = null;
  bridge.onCloseRequest(async () => {
    if (!mayClose || (await mayClose())) await bridge.close();
  });
  const read = (handle: string): Promise<OpenedFile> => settled(bridge.read(handle));

  return {
    kind: 'desktop',
    startupFile: () => settled(bridge.startupFile()),
    open: (types = OPENABLE_FILES) => settled(bridge.open(types)),
    openDropped: async (file) => (await settled(bridge.readDropped())) ?? readPageFile(file),
    newWindow: () => void settled(bridge.newWindow()),
    openManual: () => void settled(bridge.openManual()),
    clipboard: (action) => settled(bridge.clipboard(action)),
    drafts: {
      keep: (draft) => settled(bridge.keepDraft(draft)),
      findLeft: () => settled(bridge.findLeftDraft()),
      adoptLeft: () => settled(bridge.adoptLeftDraft()),
      discardLeft: () => settled(bridge.discardLeftDraft()),
    },
    overwrite: (handle, text) => settled(bridge.overwrite(handle, text)),
    save: (handle, text) => settled(bridge.save(handle, text)),
    saveAs: (name, text) => settled(bridge.saveAs(name, text)),
    exportFile: (name, content) => settled(bridge.exportFile(name, content)),
    recentFiles: () => settled(bridge.recentFiles()),
    addRecent: (handle) => void settled(bridge.addRecent(handle)),
    openRecent: read,
    gameInstances: () => settled(bridge.gameInstances()),
    instanceFiles: (id) => settled(bridge.instanceFiles(id)),
    onOpenRequest: (listener) => bridge.onOpenRequest((handle) => listener(() => read(handle))),
    setWindowState(state) {
      document.title = state.title;
      void settled(bridge.setWindowState(state));
    },
    onCloseRequest(listener) {
      mayClose = listener;
      return () => {
        if (mayClose === listener) mayClose = null;
      };
    },
    setMenu(entries) {
      const menu = JSON.stringify(entries);
      if (menu === shownMenu) return;
      shownMenu = menu;
      void settled(bridge.setMenu(JSON.parse(menu)));
    },
    onCommand: (listener) => bridge.onCommand(listener),
  };
}
