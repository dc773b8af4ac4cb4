import type { Entries } from '../../base/plain-data.ts';
import { jsonOf } from '../json.ts';
import type { PackEntry } from '../pack.ts';
import { fileOf } from '../pack.ts';

const FINDER_LITTER = /(^|\/)(__MACOSX\/|\._)/;

/** The files among `entries`, with plain relative paths. */
export function tidied(entries: readonly PackEntry[]): PackEntry[] {
  return entries.flatMap((entry) => {
    const path = entry.path.replaceAll('\\', '/').replace(/^\.?\//, '');
    if (path.endsWith('/') || FINDER_LITTER.test(path)) return [];
    return path === entry.path ? entry : { ...entry, path };
  });
}

/** What is inside a folder, which is given with its final slash, by the paths from there. */
export function inFolder(entries: readonly PackEntry[], folder: string): PackEntry[] {
  return entries.flatMap((entry) =>
    entry.path.startsWith(folder) ? { ...entry, path: entry.path.slice(folder.length) } : [],
  );
}

export function baseName(path: string): string {
  return path.replace(/\/$/, '').replace(/^.*\//, '');
}

/** Letter case aside, and with 1.9 before 1.10. */
export const inNameOrder: (first: string, second: string) => number = new Intl.Collator('en', { numeric: true })
  .compare;

/** The entries that match, by name. */
export function matching(entries: readonly PackEntry[], pattern: RegExp): PackEntry[] {
  return entries.filter(({ path }) => pattern.test(path)).sort((a, b) => inNameOrder(a.path, b.path));
}

/** Undefined for a file that is absent or cannot be read as an object. */
export async function jsonAt(entries: readonly PackEntry[], path: string): Promise<Entries | undefined> {
  const entry = entries.find((each) => each.path === path);
  try {
    return entry && jsonOf(await fileOf(entry));
  } catch {
    return undefined;
  }
}

const BULKY =
  /(^|\/)(\.git|node_modules|region|entities|poi|DIM-?\d+|dimensions|playerdata|logs|crash-reports|screenshots|(simple)?backups|shaderpacks|resourcepacks|journeymap|xaero|runtime|natives|assets\/(objects|skins))\/$/;
const LIBRARIES = /(?:^|\/)libraries\/(.+)$/;
const OF_THE_GAME = ['net/minecraft/server/', 'net/minecraftforge/forge/', 'net/neoforged/neoforge/'];

/** Whether to list a folder, given with its final slash. A game's folder holds far more that is of no use here. */
export function isWorthListing(folder: string): boolean {
  if (/(^|\/)(data|assets)\/[^/]+\/[^/]|(^|\/)export\//.test(folder) && !/assets\/(objects|skins)\//.test(folder))
    return true;
  const library = LIBRARIES.exec(folder)?.[1];
  if (library) return OF_THE_GAME.some((path) => path.startsWith(library) || library.startsWith(path));
  return !BULKY.test(folder);
}

/** Whether a file of this name can matter, so that the others need not even be measured. */
export function isWorthReading(path: string): boolean {
  return /(\.(jar|zip|json|mcmeta|toml|png|js|zs)|versions\.list|level\.dat)$/i.test(path);
}
