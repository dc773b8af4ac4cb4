import { readdir, readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { type Entries, isRecord } from '../core/base/plain-data.ts';

/** A modded game that a launcher has installed. */
export interface Instance {
  readonly name: string;
  readonly launcher: string;
  /** The folder that has `mods` in it. */
  readonly folder: string;
  /** How many jars that has. */
  readonly mods: number;
  /** The game's and the loader's jars, which the launcher keeps elsewhere, by the paths that they would have in a server. */
  readonly jars: readonly { readonly file: string; readonly path: string }[];
}

export interface Computer {
  readonly platform: string;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

interface Launcher {
  readonly name: string;
  /** Where it may keep its files. */
  readonly homes: readonly string[];
  /** The folder in there that has one for each instance; absent if it is the game's folder itself. */
  readonly instances?: string;
  /** The folder in there that has `libraries` and `versions`. */
  readonly shared?: string;
}

function launchersOn({ platform, home, env }: Computer): Launcher[] {
  const byPlatform: Record<string, string> = {
    win32: env.APPDATA ?? join(home, 'AppData', 'Roaming'),
    darwin: join(home, 'Library', 'Application Support'),
  };
  const data = byPlatform[platform] ?? env.XDG_DATA_HOME ?? join(home, '.local', 'share');
  const flatpak = (id: string, name = ''): string => join(home, '.var', 'app', id, 'data', name);
  const game = platform === 'darwin' ? join(data, 'minecraft') : join(platform === 'win32' ? data : home, '.minecraft');
  return [
    {
      name: 'CurseForge',
      homes: [join(home, 'curseforge', 'minecraft'), join(home, 'Documents', 'curseforge', 'minecraft')],
      instances: 'Instances',
      shared: 'Install',
    },
    {
      name: 'Prism Launcher',
      homes: [join(data, 'PrismLauncher'), flatpak('org.prismlauncher.PrismLauncher', 'PrismLauncher')],
      instances: 'instances',
    },
    { name: 'MultiMC', homes: [join(data, 'multimc'), join(data, 'PolyMC')], instances: 'instances' },
    {
      name: 'Modrinth',
      homes: [
        join(data, 'ModrinthApp'),
        join(data, 'com.modrinth.theseus'),
        flatpak('com.modrinth.ModrinthApp', 'ModrinthApp'),
      ],
      instances: 'profiles',
      shared: 'meta',
    },
    {
      name: 'ATLauncher',
      homes: [join(data, 'ATLauncher'), flatpak('com.atlauncher.ATLauncher')],
      instances: 'instances',
    },
    {
      name: 'FTB App',
      homes: [join(env.LOCALAPPDATA ?? home, '.ftba'), join(data, '.ftba')],
      instances: 'instances',
      shared: 'bin',
    },
    {
      name: 'GDLauncher',
      homes: [join(data, 'gdlauncher_carbon', 'data'), join(data, 'gdlauncher_next')],
      instances: 'instances',
    },
    { name: 'Minecraft Launcher', homes: [game] },
  ];
}

function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch(() => []);
}

async function jsonIn(folder: string, name: string): Promise<Entries> {
  try {
    const json: unknown = JSON.parse((await readFile(join(folder, name), 'utf8')).trimStart());
    return isRecord(json) ? json : {};
  } catch {
    return {};
  }
}

/** The name and the game's version, from whichever launcher's description the instance has. */
async function describe(folder: string): Promise<{ name: string; game?: string }> {
  const [prism, curse, other] = await Promise.all(
    ['mmc-pack.json', 'minecraftinstance.json', 'instance.json'].map((name) => jsonIn(folder, name)),
  );
  const components = Array.isArray(prism.components) ? prism.components.filter(isRecord) : [];
  const settings = await readFile(join(folder, 'instance.cfg'), 'utf8').catch(() => '');
  const names = [/^name=(.+?)\r?$/m.exec(settings)?.[1], curse.name, other.name];
  const games = [
    components.find(({ uid }) => uid === 'net.minecraft')?.version,
    curse.gameVersion,
    other.mcVersion,
    other.id,
  ];
  return {
    name: names.find((each) => typeof each === 'string') ?? basename(folder),
    game: games.find((each): each is string => typeof each === 'string' && /^\d[\w.-]*$/.test(each)),
  };
}

/** Where the game's version is not known, every one is listed, and the reader takes that which suits the mods. */
async function sharedJars(shared: string, game: string | undefined): Promise<Instance['jars']> {
  const jars: { file: string; path: string }[] = [];
  const add = async (folder: string, file: (version: string) => string, path = folder): Promise<void> => {
    for (const version of await namesIn(join(shared, folder))) {
      if (path === 'versions' && game && version !== game && !version.startsWith(`${game}-`)) continue;
      jars.push({ file: join(shared, folder, version, file(version)), path: `${path}/${version}/${file(version)}` });
    }
  };
  await add('versions', (version) => `${version}.jar`);
  await add('libraries/com/mojang/minecraft', (version) => `minecraft-${version}-client.jar`, 'versions');
  await add('libraries/net/neoforged/neoforge', (version) => `neoforge-${version}-universal.jar`);
  await add('libraries/net/minecraftforge/forge', (version) => `forge-${version}-universal.jar`);
  const found = await Promise.all(jars.map(({ file }) => stat(file).catch(() => null)));
  return jars.filter((_, index) => found[index]?.isFile());
}

async function instanceAt(top: string, launcher: Launcher, home: string): Promise<Instance[]> {
  for (const inner of ['', 'minecraft', '.minecraft', 'instance']) {
    const folder = join(top, inner);
    const mods = (await namesIn(join(folder, 'mods'))).filter((name) => /\.jar$/i.test(name)).length;
    if (mods === 0) continue;
    const { name, game } = launcher.instances ? await describe(top) : { name: 'Minecraft', game: undefined };
    const jars = launcher.instances ? await sharedJars(join(home, launcher.shared ?? ''), game) : [];
    return [{ name, launcher: launcher.name, folder, mods, jars }];
  }
  return [];
}

/** The instances with mods that the usual launchers keep in their usual places. */
export async function findInstances(
  computer: Computer = { platform: process.platform, home: homedir(), env: process.env },
): Promise<Instance[]> {
  const instances: Instance[] = [];
  for (const launcher of launchersOn(computer)) {
    for (const home of new Set(launcher.homes)) {
      const folder = join(home, launcher.instances ?? '');
      const tops = launcher.instances ? (await namesIn(folder)).map((name) => join(folder, name)) : [folder];
      for (const top of tops) instances.push(...(await instanceAt(top, launcher, home)));
    }
  }
  return instances;
}
