import { strToU8 } from 'fflate';
import { textOf } from '../json.ts';
import type { Pack, PackEntry, PackFile } from '../pack.ts';
import { fileOf, refuseIfTooLarge } from '../pack.ts';
import { inFolder, matching } from './entries.ts';
import type { Gathering } from './gathering.ts';

const EXPORTED_RECIPE = /^recipes\/([^/]+)\/(.+\.json)$/;
const EXPORTED_TAG = /^tags\/(?:minecraft\/)?(item|fluid|block)\/([^/]+)\/(.+\.json)$/;

/** An exported tag is a flat list, and is all of that tag. */
function asTagFile(file: PackFile): PackFile {
  try {
    const values: unknown = JSON.parse(textOf(file));
    return Array.isArray(values) ? { ...file, content: strToU8(JSON.stringify({ replace: true, values })) } : file;
  } catch {
    // Reading it as a tag will say what is wrong.
    return file;
  }
}

/** What `/kubejs export` wrote, given the files of that folder, laid out as a data pack. None if it has no recipes. */
export async function readExport(entries: readonly PackEntry[]): Promise<Pack[]> {
  const [recipes, tags] = [matching(entries, EXPORTED_RECIPE), matching(entries, EXPORTED_TAG)];
  if (recipes.length === 0) return [];
  refuseIfTooLarge(
    0,
    [...recipes, ...tags].reduce((sum, { size }) => sum + size, 0),
  );
  const files: PackFile[] = [];
  for (const entry of recipes)
    files.push(await fileOf(entry, entry.path.replace(EXPORTED_RECIPE, 'data/$1/recipes/$2')));
  for (const entry of tags)
    files.push(asTagFile(await fileOf(entry, entry.path.replace(EXPORTED_TAG, 'data/$2/tags/$1/$3'))));
  return [{ name: 'KubeJS export', files, role: 'export' }];
}

async function changesRecipes(script: PackEntry): Promise<boolean> {
  const { content } = await fileOf(script);
  const code = typeof content === 'string' ? '' : new TextDecoder().decode(content).replace(/^\s*\/\/.*$/gm, '');
  return /recipe|craftingTable|\.tags\b|<tag:/i.test(code);
}

async function scriptNotice(entries: readonly PackEntry[]): Promise<string | undefined> {
  const scripts: string[] = [];
  for (const script of matching(entries, /^(kubejs\/server_scripts\/.+\.js|scripts\/.+\.zs)$/)) {
    if (await changesRecipes(script)) scripts.push(script.path);
  }
  if (scripts.length === 0) return undefined;
  const which =
    scripts.length === 1
      ? `The script ${scripts[0]} changes`
      : `${scripts.length} scripts, such as ${scripts[0]}, change`;
  const first = scripts.some((path) => path.startsWith('kubejs/')) ? 'Run' : 'Add the KubeJS mod, run';
  return `${which} recipes, and scripts cannot be read: the recipes here are as the mods ship them. ${first} “/kubejs export debug” in the game (“/kubejs export” up to 1.20.1), and open the instance again.`;
}

/** An instance's `kubejs` folder, and its export. Without an export, it says which scripts change recipes. */
export async function readKubeJs(entries: readonly PackEntry[], gathering: Gathering): Promise<Pack[]> {
  const own = inFolder(entries, 'kubejs/');
  const packs: Pack[] = [];
  for (const zip of matching(own, /^data\/[^/]+\.zip$/i)) packs.push(...(await gathering.dataPack(zip.path, zip)));
  packs.push(...(await gathering.dataPack('kubejs', matching(own, /^(data|assets)\//))));

  const exported = await gathering.unlessBroken('The KubeJS export', () =>
    readExport(inFolder(entries, 'local/kubejs/export/')),
  );
  const notice = exported.length === 0 && (await scriptNotice(entries));
  if (notice) gathering.notices.push(notice);
  return [...packs, ...exported];
}
