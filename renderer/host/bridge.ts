import type { FileHandle, FileType, HostFile, MenuEntry, OpenedFile, RecentFile, WindowState } from './host.ts';

/** All that the page can ask of the main process. No call takes a path. */
export interface BridgeCalls {
  startupFile(): OpenedFile | null;
  open(types: FileType[]): OpenedFile | null;
  read(handle: FileHandle): OpenedFile;
  save(handle: FileHandle, text: string): void;
  saveAs(suggestedName: string, text: string): HostFile | null;
  exportFile(suggestedName: string, content: string | Uint8Array): HostFile | null;
  recentFiles(): RecentFile[];
  addRecent(handle: FileHandle): void;
  setWindowState(state: WindowState): void;
  setMenu(entries: MenuEntry[]): void;
  close(): void;
}

export interface BridgeEvents {
  command: string;
  openRequest: FileHandle;
  closeRequest: null;
}

export type CallName = keyof BridgeCalls;

/** Failures travel as values, because Electron wraps the message of a thrown error in its own words. */
export type Outcome<Value> = { value: Value } | { error: string };

/** What the preload script puts at `window.tickworks`. */
export type Bridge = {
  [Name in CallName]: (...args: Parameters<BridgeCalls[Name]>) => Promise<Outcome<ReturnType<BridgeCalls[Name]>>>;
} & {
  [Name in keyof BridgeEvents as `on${Capitalize<Name>}`]: (
    listener: (value: BridgeEvents[Name]) => void,
  ) => () => void;
};

declare global {
  interface Window {
    tickworks?: Bridge;
  }
}
