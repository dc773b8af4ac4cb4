import { randomUUID } from 'node:crypto';
import type { FileHandle } from '../renderer/host/host.ts';

/** The paths that the user chose. The page knows them only by handle, so it can reach no other. */
export class ChosenFiles {
  readonly #paths = new Map<FileHandle, string>();

  handleFor(path: string): FileHandle {
    for (const [handle, known] of this.#paths) if (known === path) return handle;
    const handle = randomUUID();
    this.#paths.set(handle, path);
    return handle;
  }

  pathOf(handle: FileHandle): string {
    const path = this.#paths.get(handle);
    if (path === undefined) throw new Error('That file was not chosen in this window.');
    return path;
  }
}
