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

/** The files of a mod or data pack that matter here. They are interpreted later, since that depends on the others. */
export interface Pack {
  readonly name: string;
  readonly files: readonly PackFile[];
  /** `data`: a modpack's data pack, which is no mod. `export`: every recipe there is, after the scripts have run. */
  readonly role?: 'data' | 'export';
}

/** All that came of one file or folder that the user chose: a jar, a data pack, or a whole modpack. */
export interface Source {
  readonly name: string;
  /** In the game's order. */
  readonly packs: readonly Pack[];
  /** The jars and folders that hold nothing of use here. */
  readonly passedOver?: readonly string[];
  /** Sentences on what is missing or could not be read, and what to do. */
  readonly notices?: readonly string[];
  /** The game's version, such as `1.20.1`, where a manifest gives it. */
  readonly game?: string;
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

const DATA = String.raw`data/[^/]+/(?:recipes?|tags/(?:(?:item|fluid|block)s?|mekanism)|data_maps/(?:item|fluid)|burning)/.+\.json`;
const ASSETS = String.raw`assets/[^/]+/(?:lang/en_us\.json|models/item/.+\.json|textures/items?/.+\.png)`;
const METADATA = String.raw`pack\.mcmeta|(?:fabric|quilt)\.mod\.json|META-INF/(?:neoforge\.)?mods\.toml`;
const WANTED = new RegExp(`^(|.*?/)(${DATA}|${ASSETS}|${METADATA})$`, 'i');

/** How many folders enclose the shallowest pack among these files; infinite if there is none. */
export function depthOfPack(entries: readonly PackEntry[]): number {
  let least = Infinity;
  for (const { path } of entries) {
    const folder = WANTED.exec(path)?.[1];
    if (folder === '') return 0;
    if (folder) least = Math.min(least, folder.split('/').length - 1);
  }
  return least;
}

export async function fileOf({ path, size, read }: PackEntry, place?: string): Promise<PackFile> {
  if (size > MOST_FILE_BYTES) return { path, place, content: 'The file is larger than 32 MB.' };
  try {
    return { path, place, content: await read() };
  } catch (error) {
    if (error instanceof Skip) return { path, place, content: error.message };
    throw error;
  }
}

/** Reads the entries that matter, under whatever folders enclose the pack. Rejects with a sentence about the whole. */
export async function collectPack(name: string, entries: readonly PackEntry[]): Promise<Pack> {
  const wanted = entries
    .flatMap((entry) => {
      // Only the game's own jar has a version.json at its top.
      const [, folder, place] = /^()(version\.json)$/.exec(entry.path) ?? WANTED.exec(entry.path) ?? [];
      return place ? [{ entry, place, depth: folder.split('/').length }] : [];
    })
    .sort((a, b) => (a.entry.path < b.entry.path ? -1 : Number(a.entry.path > b.entry.path)));
  refuseIfTooLarge(
    entries.length,
    wanted.reduce((sum, { entry }) => sum + entry.size, 0),
  );

  const top = depthOfPack(entries) + 1;
  const files: PackFile[] = [];
  for (const { entry, place, depth } of wanted) files.push(await fileOf(entry, depth === top ? place : undefined));
  return { name, files };
}

/** Whether it has recipes, tags or names, and not only a description of itself. */
export function hasContent({ files }: Pack): boolean {
  return files.some(
    ({ place = '', path }) => /^(data\/|assets\/[^/]+\/lang\/)/.test(place) || /\/recipes?\//.test(path),
  );
}
