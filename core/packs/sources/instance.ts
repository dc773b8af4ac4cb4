import { gameOf } from '../loaded-mods.ts';
import { modInfoOf } from '../mod-info.ts';
import type { Pack, PackEntry } from '../pack.ts';
import { hasContent } from '../pack.ts';
import { readDataPacks } from './data-packs.ts';
import { matching } from './entries.ts';
import type { Found, Gathering } from './gathering.ts';
import { readKubeJs } from './kubejs.ts';
import { inLoadOrder } from './load-order.ts';

/** Where the game's own jar may be, the likeliest first: a launcher's or a server's copy, then what was downloaded. */
const GAME_JARS = [
  /^versions\/[^/]+\/[^/]+\.jar$/,
  /^libraries\/net\/minecraft\/server\/[^/]+\/server-[\d.]+(-[\d.]+-extra)?\.jar$/,
  /^(server|minecraft[^/]*)\.jar$/i,
];

const LOADER_JAR = /^libraries\/net\/(neoforged\/neoforge|minecraftforge\/forge)\/[^/]+\/[^/]+-universal\.jar$/;

/** Of the jars of several versions, those that suit the mods, the newest first. */
function suiting(jars: readonly PackEntry[], game: number): PackEntry[] {
  const version = new RegExp(`/(\\D*1\\.)?${game}[./-]`);
  const fit = jars.filter(({ path }) => version.test(path));
  return (fit.length > 0 || (jars.length > 1 && game > 0) ? fit : [...jars]).reverse();
}

async function readGameAndLoader(
  entries: readonly PackEntry[],
  mods: readonly Found[],
  gathering: Gathering,
): Promise<Found[]> {
  const packs = mods.map(({ pack }) => pack);
  const game = gameOf([{ name: '', packs }]) ?? 0;
  const found: Found[] = [];
  for (const jar of GAME_JARS.flatMap((pattern) => suiting(matching(entries, pattern), game))) {
    found.push(
      ...(await gathering.archive(jar, true)).filter(({ pack }) => modInfoOf(pack).isGame && hasContent(pack)),
    );
    if (found.length > 0) break;
  }
  const isFabric =
    packs.length > 0 && packs.every((pack) => !modInfoOf(pack).loader.some((id) => id.endsWith('forge')));
  const [loader] = isFabric ? [] : suiting(matching(entries, LOADER_JAR), game);
  return loader ? [...found, ...(await gathering.archive(loader))] : found;
}

/** The packs of an instance or a server, given the files of the folder that has `mods` in it, in the game's order. */
export async function readInstance(entries: readonly PackEntry[], gathering: Gathering): Promise<Pack[]> {
  const mods: Found[] = [];
  for (const jar of matching(entries, /^mods\/[^/]+\.jar$/i)) mods.push(...(await gathering.archive(jar)));
  return [
    ...inLoadOrder([...(await readGameAndLoader(entries, mods, gathering)), ...mods]),
    ...(await readDataPacks(entries, gathering)),
    ...(await readKubeJs(entries, gathering)),
  ];
}
