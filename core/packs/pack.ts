/** A file in an archive or folder, not yet read. */
export interface PackEntry {
  readonly path: string;
  /** Bytes, unpacked. */
  readonly size: number;
  /** Throws a `Skip` if only this file is at fault. */
  readonly read: () => Uint8Array | Promise<Uint8Array>;
}

export interface PackFile {
  readonly path: string;
  /** The path from the pack's top, such as `data/c/tags/item/ores.json`. Absent in an overlay or a pack within it. */
  readonly place?: string;
  /** The bytes, or why there are none. */
  readonly content: Uint8Array | string;
}

/** The files of a pack that matter here. They are interpreted later, since that depends on the other packs. */
export interface Pack {
  readonly name: string;
  readonly files: readonly PackFile[];
}

/** Why one file is left out, as a sentence. */
export class Skip extends Error {}

const MOST_ENTRIES = 200_000;
const MOST_BYTES = 2 ** 30;
const MOST_FILE_BYTES = 32 * 2 ** 20;

export function refuseIfTooLarge(entries: number, bytes: number): void {
  if (entries > MOST_ENTRIES) throw new Error('It has more than the limit of 200,000 entries.');
  if (bytes > MOST_BYTES) throw new Error('It unpacks to more than the limit of 1 GB.');
}

const DATA = String.raw`data/[^/]+/(?:recipes?|tags/(?:item|fluid|block)s?|data_maps/item|burning)/.+\.json`;
const ASSETS = String.raw`assets/[^/]+/(?:lang/en_us\.json|models/item/.+\.json|textures/items?/.+\.png)`;
const METADATA = String.raw`pack\.mcmeta|fabric\.mod\.json|META-INF/(?:neoforge\.)?mods\.toml`;
const WANTED = new RegExp(`^(|.*?/)(${DATA}|${ASSETS}|${METADATA})$`, 'i');
const FINDER_LITTER = /(^|\/)(__MACOSX\/|\._)/;

async function contentOf({ size, read }: PackEntry): Promise<Uint8Array | string> {
  if (size > MOST_FILE_BYTES) return 'The file is larger than 32 MB.';
  try {
    return await read();
  } catch (error) {
    if (error instanceof Skip) return error.message;
    throw error;
  }
}

/** Reads the entries that matter, under whatever folders enclose the pack. Rejects with a sentence about the whole. */
export async function collectPack(
  name: string,
  entries: readonly PackEntry[],
  onProgress?: (share: number) => void,
): Promise<Pack> {
  const bytes = entries.reduce((sum, { size }) => sum + size, 0);
  refuseIfTooLarge(entries.length, bytes);
  const wanted = entries
    .flatMap((entry) => {
      const path = entry.path.replaceAll('\\', '/').replace(/^\.?\//, '');
      const [, folder, place] = (!FINDER_LITTER.test(path) && WANTED.exec(path)) || [];
      return place ? [{ entry, path, place, depth: folder.split('/').length }] : [];
    })
    .sort((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
  if (wanted.length === 0) throw new Error('It is not a data pack or mod: it has no recipes, tags or names.');
  const top = wanted.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  const files: PackFile[] = [];
  for (const { entry, path, place, depth } of wanted) {
    if (files.length % 100 === 0) onProgress?.(files.length / wanted.length);
    files.push({ path, place: depth === top ? place : undefined, content: await contentOf(entry) });
  }
  return { name, files };
}
