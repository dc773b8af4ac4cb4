import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type PackEntry, refuseIfTooLarge, Skip } from '../core/packs/pack.ts';
import { isWorthListing, isWorthReading } from '../core/packs/sources/entries.ts';

/** A file on this computer, under the path that it has in its pack. */
export function diskEntry(file: string, path: string, size: number): PackEntry {
  const read = (): Promise<Uint8Array> =>
    readFile(file).catch(() => {
      throw new Skip('The file could not be read.');
    });
  return { path, size, read };
}

/** The files in a folder that may matter to a pack. Each real folder is listed once, so a loop of links ends. */
export async function folderEntries(top: string): Promise<PackEntry[]> {
  const entries: PackEntry[] = [];
  const folders = [''];
  const listed = new Set<string>();
  for (const folder of folders) {
    const real = await realpath(join(top, folder));
    if (listed.has(real)) continue;
    listed.add(real);
    // A folder within that cannot be listed holds nothing that the game could load either.
    const children = await readdir(real, { withFileTypes: true }).catch((error) =>
      folder ? [] : Promise.reject(error),
    );
    const likely = children.filter((child) => !child.isFile() || isWorthReading(child.name));
    const measured = await Promise.all(likely.map(({ name }) => stat(join(real, name)).catch(() => null)));
    for (const [index, { name }] of likely.entries()) {
      const stats = measured[index];
      if (stats?.isDirectory() && isWorthListing(`${folder}${name}/`)) folders.push(`${folder}${name}/`);
      else if (!stats || stats.isFile()) entries.push(diskEntry(join(real, name), folder + name, stats?.size ?? 0));
    }
    refuseIfTooLarge(entries.length + folders.length, 0);
  }
  return entries;
}
