import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import * as z from 'zod';
import { writeUserFile } from '../system/user-files.ts';

const MAX_RECENT_FILES = 10;

function load(listPath: string): string[] {
  try {
    const paths = z.array(z.string()).parse(JSON.parse(readFileSync(listPath, 'utf8')));
    return paths.filter((path) => isAbsolute(path)).slice(0, MAX_RECENT_FILES);
  } catch {
    return [];
  }
}

/** Paths, newest first, kept between runs. The list is a convenience, so failing to keep it never stops a save. */
export class RecentFiles {
  readonly #listPath: string;
  readonly #onChange: () => void;
  #paths: string[];
  #stored = Promise.resolve();

  constructor(listPath: string, onChange: () => void) {
    this.#listPath = listPath;
    this.#onChange = onChange;
    this.#paths = load(listPath);
  }

  get paths(): readonly string[] {
    return this.#paths;
  }

  add(path: string): Promise<void> {
    return this.#replace([path, ...this.#without(path)].slice(0, MAX_RECENT_FILES));
  }

  remove(path: string): Promise<void> {
    return this.#replace(this.#without(path));
  }

  clear(): Promise<void> {
    return this.#replace([]);
  }

  #without(path: string): string[] {
    return this.#paths.filter((each) => each !== path);
  }

  #replace(paths: string[]): Promise<void> {
    this.#paths = paths;
    this.#onChange();
    this.#stored = this.#stored.then(() => writeUserFile(this.#listPath, JSON.stringify(paths))).catch(console.warn);
    return this.#stored;
  }
}
