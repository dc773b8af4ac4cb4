/** Stands for a file that the user chose. Only the host that gave it out knows what it means. */
export type FileHandle = string;

export interface HostFile {
  /** The file's name without its folder. */
  name: string;
  /** Null when the host cannot write back to the file, so that Save has to be Save As. */
  handle: FileHandle | null;
}

export interface OpenedFile extends HostFile {
  bytes: Uint8Array;
}

export interface RecentFile {
  name: string;
  /** Where the file is, for display; empty where the host is not told. */
  folder: string;
  handle: FileHandle;
}

export interface FileType {
  name: string;
  /** Without dots; the first is the default. */
  extensions: string[];
}

/** One command in the native menu bar. Menus and entries appear in the order they are first listed. */
export interface MenuEntry {
  id: string;
  label: string;
  /** The title of its menu, such as `File`. */
  menu: string;
  /** Entries of one group stand together, with a line between groups. */
  group?: string;
  /** Such as `Mod+Shift+S`, where Mod is Ctrl or Command. Only shown: the page handles every key itself. */
  shortcut?: string;
  enabled?: boolean;
  checked?: boolean;
}

export interface WindowState {
  title: string;
  unsaved: boolean;
}

export type Unsubscribe = () => void;

/**
 * All that the editor asks of the desktop or the browser around it.
 * A dialog that the user cancels gives null. A failure rejects with an Error whose message is fit to show.
 */
export interface Host {
  /** A desktop host has a native menu bar; in a browser the page has to offer the commands. */
  readonly kind: 'desktop' | 'browser';
  /** The file named on the command line, if any. */
  startupFile(): Promise<OpenedFile | null>;
  /** Asks for a scenario, or for a file of the given types. */
  open(types?: FileType[]): Promise<OpenedFile | null>;
  /** Reads a file that was dropped on the page. */
  openDropped(file: File): Promise<OpenedFile>;
  /** Replaces the file whole, or leaves it as it was. */
  save(handle: FileHandle, text: string): Promise<void>;
  saveAs(suggestedName: string, text: string): Promise<HostFile | null>;
  /** Writes a copy that the editor does not follow. The suggested name's extension gives the type. */
  exportFile(suggestedName: string, content: string | Uint8Array): Promise<HostFile | null>;
  /** Newest first: the files that were saved or passed to `addRecent`. */
  recentFiles(): Promise<RecentFile[]>;
  /** Call once an opened file has proved to be a scenario. */
  addRecent(handle: FileHandle): void;
  openRecent(handle: FileHandle): Promise<OpenedFile>;
  /**
   * The user picked a file outside the page: in Open Recent or the file manager.
   * Call `read` once it is settled what becomes of unsaved changes.
   */
  onOpenRequest(listener: (read: () => Promise<OpenedFile>) => void): Unsubscribe;
  setWindowState(state: WindowState): void;
  /**
   * While there are unsaved changes, closing the window waits for `mayClose`.
   * A browser shows its own prompt instead and never calls it.
   */
  onCloseRequest(mayClose: () => Promise<boolean>): Unsubscribe;
  /** The host adds Open Recent and Quit to `File`, and full screen to `View`. An unchanged list costs nothing. */
  setMenu(entries: MenuEntry[]): void;
  /** Fires for a click in the native menu, never for a shortcut. */
  onCommand(listener: (id: string) => void): Unsubscribe;
}

export const SCENARIO_FILES: FileType[] = [{ name: 'Tickworks scenario', extensions: ['json'] }];
