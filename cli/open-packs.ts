import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { formatPercent } from '../core/base/format.ts';
import type { CatalogData } from '../core/model/catalog/catalog-data.ts';
import type { MergedPacks } from '../core/packs/merge.ts';
import { mergePacks } from '../core/packs/merge.ts';
import type { PackEntry, Source } from '../core/packs/pack.ts';
import { refuseIfTooLarge } from '../core/packs/pack.ts';
import type { OnProgress } from '../core/packs/sources/gathering.ts';
import { isOfUse, NOT_A_PACK, openSource } from '../core/packs/sources/open-source.ts';
import { folderEntries } from '../system/folder-entries.ts';
import { readUserInput } from '../system/user-files.ts';
import { blamingFile, complain } from './failure.ts';
import { StatusLine } from './progress.ts';

export interface PackOption {
  readonly pack?: readonly string[];
}

async function openPath(path: string, onProgress: OnProgress): Promise<Source> {
  const name = basename(resolve(path));
  const stats = await stat(path).catch(() => null);
  if (stats?.isDirectory()) {
    // A folder's own name is part of what tells a "kubejs" folder, with its scripts, from a data pack.
    const within = async (): Promise<PackEntry[]> =>
      (await folderEntries(path)).map((entry) =>
        name === 'kubejs' ? { ...entry, path: `${name}/${entry.path}` } : entry,
      );
    return blamingFile(path, async () => openSource(name, await within(), onProgress));
  }

  // A jar may be larger than any scenario.
  const piped = stats?.isFile() ? undefined : await readUserInput(path);
  return blamingFile(path, async () => {
    refuseIfTooLarge(0, stats?.size ?? 0);
    return openSource(name, piped ?? (await readFile(path)), onProgress);
  });
}

export interface OpenedPacks extends MergedPacks {
  readonly passedOver: readonly string[];
}

/** A pack that is broken costs only itself, with a notice. Rejects if a path names nothing, or none is of use. */
export async function openPacks(paths: readonly string[]): Promise<OpenedPacks> {
  const line = new StatusLine();
  const sources: Source[] = [];
  const failures: string[] = [];
  try {
    for (const [index, path] of paths.entries()) {
      const show: OnProgress = (doing, share) =>
        line.show(`${formatPercent((index + share) / paths.length)}  ${doing}`);
      await openPath(path, show).then(
        (source) => sources.push(source),
        // Only `blamingFile` gives a cause. Without one the path itself is wrong, which is better mended than passed over.
        (error: Error) => (error.cause ? failures.push(error.message) : Promise.reject(error)),
      );
    }
    if (!sources.some(isOfUse)) throw new Error(failures[0] ?? `${paths[0]}: ${NOT_A_PACK}`);
    const merged = mergePacks(sources, {}, (share) => line.show(`${formatPercent(share)}  Reading recipes`));
    return {
      ...merged,
      notices: [...failures.map((failure) => `${failure} It was left out.`), ...merged.notices],
      passedOver: sources.flatMap(({ passedOver = [] }) => passedOver),
    };
  } finally {
    line.clear();
  }
}

/** What the `--pack` options give, if there are any. What is missing from them is said on standard error. */
export async function packsOf({ pack = [] }: PackOption): Promise<CatalogData | undefined> {
  if (pack.length === 0) return undefined;
  const { data, notices } = await openPacks(pack);
  for (const notice of notices) complain(`warning: ${notice}`);
  return data;
}
