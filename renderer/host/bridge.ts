import type {
  ClipboardAction,
  Draft,
  FileHandle,
  FileType,
  GameInstance,
  HostFile,
  InstanceFile,
  LeftDraft,
  MenuEntry,
  OpenedFile,
  RecentFile,
  WindowState,
} from './host.ts';

/** All that the page can ask of the main process. It can name no path. */
export interface BridgeCalls {
  startupFile(): OpenedFile | 'blank' | null;
  open(types: FileType[]): OpenedFile | null;
  read(handle: FileHandle): OpenedFile;
  /** The preload script supplies the path, which is empty for a dropped file that is not on a disk. */
  readDropped(path: string): OpenedFile | null;
  save(handle: FileHandle, text: string): boolean;
  overwrite(handle: FileHandle, text: string): void;
  saveAs(suggestedName: string, text: string): HostFile | null;
  exportFile(suggestedName: string, content: string | Uint8Array): HostFile | null;
  recentFiles(): RecentFile[];
  addRecent(handle: FileHandle): void;
  setWindowState(state: WindowState): void;
  setMenu(entries: MenuEntry[]): void;
  keepDraft(draft: Draft | null): void;
  findLeftDraft(): LeftDraft | null;
  adoptLeftDraft(): void;
  discardLeftDraft(): void;
  gameInstances(): GameInstance[];
  instanceFiles(id: string): InstanceFile[];
  newWindow(): void;
  openManual(): void;
  clipboard(action: ClipboardAction): void;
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
  [Name in CallName]: (
    ...args: Name extends 'readDropped' ? [] : Parameters<BridgeCalls[Name]>
  ) => Promise<Outcome<ReturnType<BridgeCalls[Name]>>>;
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
