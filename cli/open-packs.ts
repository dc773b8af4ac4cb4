import { opendir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { CatalogData } from '../core/model/catalog/catalog-data.ts';
import { type MergedPacks, mergePacks } from '../core/packs/merge.ts';
import { collectPack, type Pack, type PackEntry, refuseIfTooLarge, Skip } from '../core/packs/pack.ts';
import { zipEntries } from '../core/packs/zip.ts';
import { readUserInput } from '../system/user-files.ts';
import { blamingFile } from './failure.ts';

export interface PackOption {
  readonly pack?: readonly string[];
}

/** Links to folders are not followed, so a loop of them ends. */
async function folderEntries(top: string): Promise<PackEntry[]> {
  const entries: PackEntry[] = [];
  const folders = [''];
  for (const folder of folders) {
    for await (const child of await opendir(join(top, folder))) {
      const path = folder + child.name;
      refuseIfTooLarge(entries.length + folders.length, 0);
      if (child.isDirectory()) {
        if (child.name !== '.git') folders.push(`${path}/`);
        continue;
      }
      const stats = await stat(join(top, path)).catch(() => null);
      const unreadable = (): never => {
        throw new Skip('The file could not be read.');
      };
      const read = (): Promise<Uint8Array> =>
        stats?.isFile() ? readFile(join(top, path)).catch(unreadable) : unreadable();
      entries.push({ path, size: stats?.size ?? 0, read });
    }
  }
  return entries;
}

async function openPack(path: string): Promise<Pack> {
  const name = basename(resolve(path));
  const stats = await stat(path).catch(() => null);
  if (stats?.isDirectory()) return blamingFile(path, async () => collectPack(name, await folderEntries(path)));
  // A jar may be larger than any scenario.
  const piped = stats?.isFile() ? undefined : await readUserInput(path);
  return blamingFile(path, async () => {
    refuseIfTooLarge(0, stats?.size ?? 0);
    return collectPack(name, zipEntries(piped ?? (await readFile(path))));
  });
}

export async function openPacks(paths: readonly string[]): Promise<MergedPacks> {
  const packs: Pack[] = [];
  for (const path of paths) packs.push(await openPack(path));
  return mergePacks(packs);
}

/** What the `--pack` options give, if there are any. */
export async function packsOf({ pack = [] }: PackOption): Promise<CatalogData | undefined> {
  return pack.length > 0 ? (await openPacks(pack)).data : undefined;
}
