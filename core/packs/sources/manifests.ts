import { formatNumber } from '../../base/format.ts';
import { isRecord } from '../../base/plain-data.ts';
import { listed } from '../json.ts';
import type { PackEntry } from '../pack.ts';
import { baseName, inFolder, jsonAt } from './entries.ts';

/** A modpack as it is downloaded: a list of mods, and files to lay over the instance. */
interface Manifest {
  /** The instance's files. */
  readonly entries: PackEntry[];
  readonly notice?: string;
  readonly game?: string;
}

const MOST_NAMED = 3;

/** The files of several folders as one, later ones winning. */
function overlaid(entries: readonly PackEntry[], folders: readonly string[]): PackEntry[] {
  return [
    ...new Map(
      folders.flatMap((folder) => inFolder(entries, `${folder}/`)).map((entry) => [entry.path, entry]),
    ).values(),
  ];
}

function missing(name: string, count: number, launcher: string, files: readonly string[] = []): string | undefined {
  if (count === 0) return undefined;
  const more = files.length > MOST_NAMED ? ' and others' : '';
  const named = files.length > 0 ? ` (${files.slice(0, MOST_NAMED).join(', ')}${more})` : '';
  const listing = count === 1 ? '1 mod that is' : `${formatNumber(count)} mods that are`;
  return `${name} lists ${listing} not inside it${named}, so their recipes are missing. Install the modpack with ${launcher} or another launcher, and then open that instance.`;
}

/** Reads a CurseForge zip or an `.mrpack`. Undefined for anything else, such as an instance that was installed from one. */
export async function readManifest(name: string, entries: readonly PackEntry[]): Promise<Manifest | undefined> {
  if (entries.some(({ path }) => /^mods\/[^/]+\.jar$/i.test(path))) return undefined;

  const curse = await jsonAt(entries, 'manifest.json');
  if (curse?.manifestType === 'minecraftModpack') {
    const wanted = listed(curse.files).filter((file) => !isRecord(file) || file.required !== false);
    return {
      entries: overlaid(entries, [String(curse.overrides ?? 'overrides')]),
      notice: missing(name, wanted.length, 'the CurseForge app'),
      game: isRecord(curse.minecraft) ? String(curse.minecraft.version) : undefined,
    };
  }

  const modrinth = await jsonAt(entries, 'modrinth.index.json');
  if (!modrinth) return undefined;
  // Recipes are the server's business, so its files win.
  const own = overlaid(entries, ['overrides', 'client-overrides', 'server-overrides']);
  const paths = listed(modrinth.files).map((file) => String(isRecord(file) && file.path));
  const absent = paths.filter((path) => path.startsWith('mods/') && !own.some((entry) => entry.path === path));
  return {
    entries: own,
    notice: missing(name, absent.length, 'the Modrinth app', absent.map(baseName)),
    game: isRecord(modrinth.dependencies) ? String(modrinth.dependencies.minecraft) : undefined,
  };
}
