import type { Pack, PackEntry, Source } from '../pack.ts';
import { depthOfPack, hasContent } from '../pack.ts';
import { zipEntries } from '../zip.ts';
import { packsIn } from './data-packs.ts';
import { inFolder, matching, tidied } from './entries.ts';
import type { Found, OnProgress } from './gathering.ts';
import { Gathering } from './gathering.ts';
import { readInstance } from './instance.ts';
import { readExport } from './kubejs.ts';
import { inLoadOrder } from './load-order.ts';
import { readManifest } from './manifests.ts';

/** The files that show a folder to be an instance, a server or a downloaded modpack. The group is that folder. */
const INSTANCE =
  /^(|.*?\/)(?:mods\/[^/]+\.jar|manifest\.json|modrinth\.index\.json|(?:local\/)?kubejs\/.+|(?:saves\/[^/]+\/|world\/)?datapacks\/.+)$/i;
const EXPORT = /^(|.*?\/)recipes\/[^/]+\/.+\.json$/;
const ARCHIVE = /^(|.*\/)[^/]+\.(?:jar|zip)$/i;
const BUNDLED_SERVER = 'META-INF/versions.list';

export const NOT_A_PACK = 'It is not a data pack, mod or modpack: it has no recipes, tags or names.';

/** The shallowest folders in which a file matches, and how deep they are. */
function shallowest(entries: readonly PackEntry[], pattern: RegExp): { folders: string[]; depth: number } {
  const folders = [...new Set(entries.flatMap(({ path }) => pattern.exec(path)?.[1] ?? []))];
  const depthOf = (folder: string): number => folder.split('/').length - 1;
  const depth = folders.reduce((least, folder) => Math.min(least, depthOf(folder)), Infinity);
  return { folders: folders.filter((folder) => depthOf(folder) === depth), depth };
}

/** The jars, zips and packs that lie side by side in a folder such as `mods` or `datapacks`. */
async function readLoose(entries: readonly PackEntry[], gathering: Gathering): Promise<Pack[]> {
  const jars: Found[] = [];
  for (const jar of matching(entries, /^[^/]+\.jar$/i)) jars.push(...(await gathering.archive(jar)));
  const packs = inLoadOrder(jars);
  for (const [name, content] of packsIn(entries)) packs.push(...(await gathering.dataPack(name, content)));
  return packs;
}

async function readPacks(
  name: string,
  entries: readonly PackEntry[],
  gathering: Gathering,
): Promise<Pick<Source, 'packs' | 'game'>> {
  const depth = entries.some(({ path }) => path === BUNDLED_SERVER || path === 'META-INF/MANIFEST.MF')
    ? 0
    : depthOfPack(entries);
  const asOnePack = async (): Promise<Pick<Source, 'packs'>> => ({
    packs: inLoadOrder(await gathering.withInnerJars(name, entries)),
  });
  if (depth === 0) return asOnePack();

  const instance = shallowest(entries, INSTANCE);
  const exported = shallowest(entries, EXPORT);
  if (instance.depth < depth && instance.depth <= exported.depth) {
    if (instance.folders.length > 1) {
      throw new Error(
        `It holds several instances, such as ${instance.folders.slice(0, 2).join(' and ')}. Choose one of them.`,
      );
    }
    const own = inFolder(entries, instance.folders[0]);
    const manifest = await readManifest(name, own);
    if (manifest?.notice) gathering.notices.push(manifest.notice);
    const packs = await readInstance(manifest?.entries ?? own, gathering);
    if (packs.length > 0 || manifest || depth === Infinity) return { packs, game: manifest?.game };
  }

  if (exported.folders.length > 0 && exported.depth <= depth)
    return { packs: await readExport(inFolder(entries, exported.folders[0])) };

  const archives = shallowest(entries, ARCHIVE);
  if (archives.depth < depth) return { packs: await readLoose(inFolder(entries, archives.folders[0]), gathering) };
  const described = shallowest(entries, /^(.*\/)pack\.mcmeta$/);
  if (described.folders.length > 1 && described.depth === depth) {
    return { packs: await readLoose(inFolder(entries, described.folders[0].replace(/[^/]+\/$/, '')), gathering) };
  }
  return asOnePack();
}

/**
 * Reads whatever the user pointed at, given as an archive's bytes or a folder's files: a mod, a data pack, the game,
 * a folder of those, an instance, a server, a downloaded modpack or a KubeJS export. Rejects with a sentence if it
 * cannot be opened at all.
 */
export async function openSource(
  name: string,
  content: Uint8Array | readonly PackEntry[],
  onProgress?: OnProgress,
): Promise<Source> {
  const entries = tidied(content instanceof Uint8Array ? zipEntries(content) : content);
  const gathering = new Gathering(entries.filter(({ path }) => /\.(jar|zip)$/i.test(path)).length, onProgress);
  const { packs, game } = await readPacks(name, entries, gathering);
  const { notices, passedOver } = gathering;
  if (!packs.some(hasContent) && passedOver.length === 0 && notices.length === 0) passedOver.push(name);
  return { name, packs, game, notices, passedOver };
}

/** Whether there is anything to show for it. A jar of code alone is passed over among others, and refused by itself. */
export function isOfUse({ packs, notices = [] }: Source): boolean {
  return packs.some(hasContent) || notices.length > 0;
}
