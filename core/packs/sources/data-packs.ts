import { Gunzip, strFromU8 } from 'fflate';
import type { Pack, PackEntry } from '../pack.ts';
import { fileOf } from '../pack.ts';
import { baseName, inFolder, inNameOrder, matching } from './entries.ts';
import type { Gathering } from './gathering.ts';

/** Where mods that give data packs to every world look for them. */
const GLOBAL_FOLDERS = [
  'datapacks/',
  'global_packs/required_data/',
  'config/openloader/data/',
  'config/paxi/datapacks/',
];
const IN_A_WORLD = /^((?:saves\/)?[^/]+\/)datapacks\/./;
const MOST_LEVEL_BYTES = 32 * 2 ** 20;

interface Level {
  /** The names in the world's lists of data packs, the enabled ones in load order. */
  readonly enabled: readonly string[];
  readonly disabled: readonly string[];
  /** Milliseconds since 1970. */
  readonly lastPlayed: number;
}

function gunzipped(packed: Uint8Array): Uint8Array {
  const content = new Uint8Array(Math.min(MOST_LEVEL_BYTES, packed.length * 100));
  let filled = 0;
  const stream = new Gunzip((chunk) => {
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += 4096)
    stream.push(packed.subarray(at, at + 4096), at + 4096 >= packed.length);
  return content.subarray(0, filled);
}

/** Three values of a `level.dat`. In NBT each follows its type and its name, so they are found without reading the rest. */
async function readLevel(entry: PackEntry | undefined): Promise<Level> {
  try {
    const { content } = await fileOf(entry as PackEntry);
    const bytes = gunzipped(content as Uint8Array);
    const view = new DataView(bytes.buffer);
    const text = strFromU8(bytes, true);
    const startOf = (type: number, name: string): number | undefined => {
      const head = String.fromCharCode(type, 0, name.length) + name;
      return text.includes(head) ? text.indexOf(head) + head.length : undefined;
    };
    const names = (list: string): string[] => {
      const start = startOf(9, list);
      const found: string[] = [];
      for (let at = (start ?? 0) + 5; start && found.length < view.getInt32(start + 1); at += 2 + view.getUint16(at)) {
        found.push(strFromU8(bytes.subarray(at + 2, at + 2 + view.getUint16(at))).replace(/^file\//, ''));
      }
      return found;
    };
    const played = startOf(4, 'LastPlayed');
    return {
      enabled: names('Enabled'),
      disabled: names('Disabled'),
      lastPlayed: played ? Number(view.getBigInt64(played)) : 0,
    };
  } catch {
    // Without it, the packs load by name, as new ones do in the game.
    return { enabled: [], disabled: [], lastPlayed: 0 };
  }
}

/** The zips and folders directly in a folder, by name. */
export function packsIn(entries: readonly PackEntry[]): [name: string, content: PackEntry | PackEntry[]][] {
  const folders = new Set(entries.flatMap(({ path }) => /^[^/]+\//.exec(path)?.[0] ?? []));
  const packs: ReturnType<typeof packsIn> = [
    ...matching(entries, /^[^/]+\.zip$/i).map((entry): [string, PackEntry] => [entry.path, entry]),
    ...[...folders].map((folder): [string, PackEntry[]] => [baseName(folder), inFolder(entries, folder)]),
  ];
  return packs.sort(([first], [second]) => inNameOrder(first, second));
}

/** An instance's data packs: those for all worlds, then those of the world that was played last, as it lists them. */
export async function readDataPacks(entries: readonly PackEntry[], gathering: Gathering): Promise<Pack[]> {
  const folders = [...new Set(entries.flatMap(({ path }) => IN_A_WORLD.exec(path)?.[1] ?? []))].sort(inNameOrder);
  const worlds: (Level & { folder: string })[] = [];
  for (const folder of folders) {
    worlds.push({ folder, ...(await readLevel(entries.find(({ path }) => path === `${folder}level.dat`))) });
  }
  const [world, ...others] = worlds.sort((a, b) => b.lastPlayed - a.lastPlayed);
  if (others.length > 0) {
    gathering.notices.push(
      `Several worlds have data packs, and those of “${baseName(world.folder)}” were read. For another world’s, import its “datapacks” folder.`,
    );
  }

  const place = (name: string): number =>
    world.enabled.includes(name) ? world.enabled.indexOf(name) : world.enabled.length;
  const own = world
    ? packsIn(inFolder(entries, `${world.folder}datapacks/`))
        .filter(([name]) => !world.disabled.includes(name))
        .sort(([first], [second]) => place(first) - place(second))
    : [];
  const packs: Pack[] = [];
  for (const [name, content] of [...GLOBAL_FOLDERS.flatMap((folder) => packsIn(inFolder(entries, folder))), ...own]) {
    packs.push(...(await gathering.dataPack(name, content)));
  }
  return packs;
}
