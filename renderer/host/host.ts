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
  /** The open file, which the window shows again if its page has to restart. */
  handle: FileHandle | null;
}

/** A copy of unsaved work, kept in case the editor is cut off. */
export interface Draft {
  title: string;
  /** The scenario, as Save would write it. */
  text: string;
  file: HostFile | null;
}

export interface LeftDraft extends Draft {
  /** Milliseconds since 1970. */
  keptAt: number;
}

/** Each window has one draft of its own. */
export interface Drafts {
  /** Replaces the window's draft. Null removes it. */
  keep(draft: Draft | null): Promise<void>;
  /** A draft whose page is gone. It is offered to no other window, and stays unless it is adopted or discarded. */
  findLeft(): Promise<LeftDraft | null>;
  /** Makes the draft that was last found this window's own. */
  adoptLeft(): Promise<void>;
  discardLeft(): Promise<void>;
}

/** A modded game that a launcher on this computer has installed. */
export interface GameInstance {
  /** The same from one start to the next. */
  id: string;
  name: string;
  launcher: string;
  /** How many jars it has. */
  mods: number;
}

/** A file of an instance. It can be fetched until the next instance is listed. */
export interface InstanceFile {
  path: string;
  size: number;
  url: string;
}

type Unsubscribe = () => void;

export type ClipboardAction = 'cut' | 'copy' | 'paste';

/**
 * All that the editor asks of the desktop or the browser around it.
 * A dialog that the user cancels gives null. A failure rejects with an Error whose message is fit to show.
 */
export interface Host {
  /** A desktop host has a native menu bar; in a browser the page has to offer the commands. */
  readonly kind: 'desktop' | 'browser';
  readonly drafts: Drafts;
  /** The file named on the command line, if any, or `blank` in a window that is to start empty. */
  startupFile(): Promise<OpenedFile | 'blank' | null>;
  /** Opens another editor, with a document of its own. */
  newWindow(): void;
  /** Shows the manual in a window or tab of its own. */
  openManual(): void;
  /** Raises the document's event of this name, as its keys do. A browser may refuse. */
  clipboard(action: ClipboardAction): Promise<void>;
  /** Asks for a scenario, or for a file of the given types. */
  open(types?: FileType[]): Promise<OpenedFile | null>;
  /** Reads a file that was dropped on the page. */
  openDropped(file: File): Promise<OpenedFile>;
  /** Replaces the file whole, or leaves it as it was. Gives false, and writes nothing, if another program changed it. */
  save(handle: FileHandle, text: string): Promise<boolean>;
  /** Saves even over another program's changes. */
  overwrite(handle: FileHandle, text: string): Promise<void>;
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
  /** None in a browser, which cannot look for them. */
  gameInstances(): Promise<GameInstance[]>;
  instanceFiles(id: string): Promise<InstanceFile[]>;

  setWindowState(state: WindowState): void;
  /**
   * Closing the window waits for `mayClose`.
   * A browser shows its own prompt instead and never calls it.
   */
  onCloseRequest(mayClose: () => Promise<boolean>): Unsubscribe;
  /** The host adds Open Recent and Quit to `File`, and full screen to `View`. An unchanged list costs nothing. */
  setMenu(entries: MenuEntry[]): void;
  /** Fires for a click in the native menu, never for a shortcut. */
  onCommand(listener: (id: string) => void): Unsubscribe;
}

/** The installers tie this to the app. The content is JSON, whatever the name. */
export const SCENARIO_EXTENSION = 'tickworks';

export const SCENARIO_FILES: FileType[] = [{ name: 'Tickworks scenario', extensions: [SCENARIO_EXTENSION, 'json'] }];

/** An exported picture carries its scenario. */
export const OPENABLE_FILES: FileType[] = [
  { name: 'Tickworks scenario or picture', extensions: [SCENARIO_EXTENSION, 'json', 'png'] },
];
