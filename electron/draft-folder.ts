import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { writeUserFile } from '../system/user-files.ts';

const STORED_DRAFT = z.object({
  title: z.string(),
  text: z.string(),
  keptAt: z.number(),
  fileName: z.string().optional(),
  source: z.object({ path: z.string(), fingerprint: z.string().optional() }).optional(),
});

export type StoredDraft = z.infer<typeof STORED_DRAFT>;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => name.endsWith('.json'));
  } catch {
    return [];
  }
}

/** Unsaved work, one file to a window. Only one instance runs, so what is here at its start was left behind. */
export class DraftFolder {
  readonly #folder: string;
  readonly #left: string[];
  #latest: Promise<unknown> = Promise.resolve();

  constructor(folder: string) {
    this.#folder = folder;
    this.#left = namesIn(folder);
  }

  get leftCount(): number {
    return this.#left.length;
  }

  /** Hands out each name that was left behind once. */
  takeLeft(): string | undefined {
    return this.#left.pop();
  }

  newName(): string {
    return `${randomUUID()}.json`;
  }

  /** A file that cannot be understood gives null, and is left as it is. */
  read(name: string): Promise<StoredDraft | null> {
    return this.#inTurn(async () =>
      STORED_DRAFT.parse(JSON.parse(await readFile(join(this.#folder, name), 'utf8'))),
    ).catch(() => null);
  }

  write(name: string, draft: StoredDraft): Promise<void> {
    return this.#inTurn(async () => {
      // The write that follows says in plain words what is wrong with the folder.
      await mkdir(this.#folder, { recursive: true, mode: 0o700 }).catch(() => {});
      await writeUserFile(join(this.#folder, name), JSON.stringify(draft));
    });
  }

  remove(name: string): Promise<void> {
    return this.#inTurn(() => rm(join(this.#folder, name), { force: true }));
  }

  /** A slow write must not bring back a draft that was removed after it. */
  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.#latest.then(work);
    this.#latest = result.catch(() => {});
    return result;
  }
}
