import { createHash, randomUUID } from 'node:crypto';
import type { FileHandle } from '../renderer/host/host.ts';

export interface ChosenFile {
  readonly path: string;
  /** Of the content as the window last read or wrote it. */
  fingerprint?: string;
}

/** Content is compared, because a file's time is too coarse on some disks and changes without cause on others. */
export function fingerprintOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The paths that the user chose. The page knows them only by handle, so it can reach no other. */
export class ChosenFiles {
  readonly #files = new Map<FileHandle, ChosenFile>();

  /** Each reading has its own handle, so one that the page rejects cannot vouch for the document that stays open. */
  handleFor(path: string, fingerprint?: string): FileHandle {
    for (const [handle, known] of this.#files) {
      if (known.path === path && known.fingerprint === fingerprint) return handle;
    }
    const handle = randomUUID();
    this.#files.set(handle, { path, fingerprint });
    return handle;
  }

  fileOf(handle: FileHandle): ChosenFile {
    const file = this.#files.get(handle);
    if (!file) throw new Error('That file was not chosen in this window.');
    return file;
  }
}
