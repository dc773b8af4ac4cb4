import { parse as parseToml } from 'smol-toml';
import type { Entries } from '../base/plain-data.ts';
import { isRecord } from '../base/plain-data.ts';
import { jsonOf, listed, record, textOf } from './json.ts';
import type { Pack, PackFile } from './pack.ts';

/** What a jar says about itself. */
export interface ModInfo {
  /** Its own first, then those that it stands in for. None for a data pack. */
  readonly ids: readonly string[];
  readonly title?: string;
  readonly version?: string;
  /** The mods that it loads after, and before. */
  readonly after: readonly string[];
  readonly before: readonly string[];
  /** The ids by which load conditions know its loader. */
  readonly loader: readonly string[];
  /** The oldest game that it runs on, as the 20 of 1.20.1; 0 if it does not say. */
  readonly game: number;
  /** The same, as far as the version of the loader that it asks for tells. */
  readonly gameOfLoader?: number;
  readonly isGame?: boolean;
}

const NOTHING: ModInfo = { ids: [], after: [], before: [], loader: [], game: 0 };
const FABRIC = ['fabric', 'fabric-api', 'fabricloader'];

/** Each data pack format, with the first game that has it. */
const PACK_FORMATS = [
  [48, 21],
  [15, 20],
  [10, 19],
  [8, 18],
  [7, 17],
  [6, 16],
  [5, 15],
];

/** Versions of Fabric's loader, as the 11 of 0.11.6, and of Forge, each with the game that it came out for. */
const FABRIC_LOADERS = [
  [14, 19],
  [12, 18],
  [11, 17],
  [0, 16],
];
const FORGE_LOADERS = [
  [46, 20],
  [41, 19],
  [38, 18],
  [37, 17],
  [24, 16],
];

function gameAt(table: readonly (readonly number[])[], figure: unknown): number {
  return table.find(([least]) => Number(figure) >= least)?.[1] ?? 0;
}

/** The first version in a text such as `>=1.20.1`, as 20. Later games are numbered by year, which keeps the order. */
export function gameVersionIn(text: unknown): number {
  const [, minor, year] = /(?<![\d.])(?:1\.(\d+)|(2[6-9]|[3-9]\d)\.\d)/.exec(String(text)) ?? [];
  return Number(minor ?? year ?? 0);
}

/** A blank that the build should have filled in is no name. */
function words(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() && !value.includes('${')
    ? value.replace(/§./g, '').trim()
    : undefined;
}

function idsIn(value: unknown): string[] {
  return listed(value).flatMap((each) => words(isRecord(each) ? (each.id ?? each.modId) : each) ?? []);
}

function fabricMod({ id, name, version, provides, depends }: Entries): ModInfo {
  const needs = isRecord(depends) ? depends : {};
  return {
    ...NOTHING,
    ids: idsIn([id, ...listed(provides)]),
    title: words(name),
    version: words(version),
    after: Object.keys(needs),
    loader: FABRIC,
    game: String(needs.minecraft).startsWith('<') ? 0 : gameVersionIn(needs.minecraft),
    gameOfLoader: gameAt(FABRIC_LOADERS, /0\.(\d+)/.exec(String(needs.fabricloader))?.[1]),
  };
}

function quiltMod(json: Entries): ModInfo {
  const { id, version, provides, depends, metadata } = record(json.quilt_loader, '"quilt_loader"');
  const name = isRecord(metadata) ? metadata.name : undefined;
  return { ...fabricMod({ id, name, version, provides }), after: idsIn(depends) };
}

function forgeMod(file: PackFile, loader: string): ModInfo {
  const toml: Entries = parseToml(textOf(file));
  const mods = listed(toml.mods).filter(isRecord);
  const needs = Object.values(isRecord(toml.dependencies) ? toml.dependencies : {})
    .flatMap(listed)
    .filter(isRecord);
  const range = String(needs.find(({ modId }) => modId === 'minecraft')?.versionRange);
  return {
    ids: idsIn(mods),
    title: words(mods[0]?.displayName),
    version: words(mods[0]?.version),
    after: idsIn(needs.filter(({ ordering }) => ordering === 'AFTER')),
    before: idsIn(needs.filter(({ ordering }) => ordering === 'BEFORE')),
    loader: [loader],
    game: /^[[(]\s*,/.test(range) ? 0 : gameVersionIn(range),
    gameOfLoader: gameAt(FORGE_LOADERS, /\d+/.exec(String(toml.loaderVersion))?.[0]),
  };
}

const READERS: Readonly<Record<string, (file: PackFile) => ModInfo>> = {
  'META-INF/neoforge.mods.toml': (file) => forgeMod(file, 'neoforge'),
  'META-INF/mods.toml': (file) => forgeMod(file, 'forge'),
  'fabric.mod.json': (file) => fabricMod(jsonOf(file)),
  'quilt.mod.json': (file) => quiltMod(jsonOf(file)),
  'version.json'(file) {
    const { id, name = id, world_version: world } = jsonOf(file);
    if (world === undefined) return NOTHING;
    return {
      ...NOTHING,
      ids: ['minecraft'],
      title: 'Minecraft',
      version: words(name),
      game: gameVersionIn(name),
      isGame: true,
    };
  },
  'pack.mcmeta'(file) {
    return { ...NOTHING, game: gameAt(PACK_FORMATS, record(jsonOf(file).pack, '"pack"').pack_format) };
  },
};

const KNOWN = new WeakMap<Pack, ModInfo>();

/** A description that cannot be read counts as none: the pack then stands for its namespaces. */
export function modInfoOf(pack: Pack): ModInfo {
  let info = KNOWN.get(pack);
  if (!info) {
    const described = pack.files.filter(({ place }) => place && Object.hasOwn(READERS, place));
    const found = Object.entries(READERS).flatMap(([place, read]) => {
      const file = described.find((each) => each.place === place);
      try {
        return file ? read(file) : [];
      } catch {
        return [];
      }
    });
    // A jar made for several loaders says nothing of which one is in use.
    const loaders = found.filter(({ loader }) => loader.length > 0).map(({ loader }) => loader);
    const isForAny = loaders.some(([id]) => id === 'fabric') && loaders.some(([id]) => id !== 'fabric');
    const own = found.find(({ ids }) => ids.length > 0) ?? NOTHING;
    info = { ...own, loader: isForAny ? [] : loaders.flat(), game: own.game || (found.at(-1)?.game ?? 0) };
    KNOWN.set(pack, info);
  }
  return info;
}
