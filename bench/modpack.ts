import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { strToU8, type Zippable, zipSync } from 'fflate';
import { openPacks } from '../cli/open-packs.ts';
import { modsToml } from '../core/packs/testing/small-modpack.ts';
import { ZINC_MOD } from '../core/packs/testing/small-packs.ts';
import { apart } from './apart.ts';
import { buildEditor, paintedAt, withBrowser } from './editor.ts';
import type { Row } from './row.ts';
import { figure } from './row.ts';

const JARS = 300;
const RECIPES = 50_000;
const MEGABYTES = 500;
const ITEMS_A_MOD = 60;
const CLASSES_A_MOD = 400;

/** A quarter each: crafting, Create, Mekanism, and a type that has to be guessed. */
function recipe(mod: string, index: number): object {
  const item = (offset: number): string => `${mod}:part_${(index + offset) % ITEMS_A_MOD}`;
  const tag = { tag: `c:parts/${index % ITEMS_A_MOD}` };
  return [
    {
      type: 'minecraft:crafting_shaped',
      pattern: ['AB', 'BA'],
      key: { A: tag, B: { item: item(1) } },
      result: { id: item(2) },
    },
    {
      type: 'create:crushing',
      ingredients: [tag],
      results: [{ id: item(1) }, { id: item(2), chance: 0.25 }],
      processing_time: 250,
    },
    { type: 'mekanism:enriching', input: { ...tag, count: 2 }, output: { id: item(3), count: 3 } },
    { type: `${mod}:machine`, inputs: [tag, { item: item(1) }], result: { id: item(4) }, time: 80, energy: 4000 },
  ][index % 4];
}

/** Each has names, models, textures and tags for its items. Code that does not compress makes up the size. */
function jar(number: number): Uint8Array {
  const mod = `mod${number}`;
  const json = (value: unknown): Uint8Array => strToU8(JSON.stringify(value, null, 2));
  const parts = Array.from({ length: ITEMS_A_MOD }, (_, index) => index);
  const files: Zippable = {
    'META-INF/neoforge.mods.toml': strToU8(modsToml(mod, `Mod ${number}`)),
    [`assets/${mod}/lang/en_us.json`]: json(
      Object.fromEntries(parts.map((part) => [`item.${mod}.part_${part}`, `Part ${number}-${part}`])),
    ),
  };
  for (const part of parts) {
    files[`assets/${mod}/models/item/part_${part}.json`] = json({
      parent: 'item/generated',
      textures: { layer0: `${mod}:item/part_${part}` },
    });
    files[`assets/${mod}/textures/item/part_${part}.png`] = ZINC_MOD[
      'assets/zinc/textures/item/dust.png'
    ] as Uint8Array;
    files[`data/c/tags/item/parts/${part}.json`] = json({ values: [`${mod}:part_${part}`] });
  }
  for (let index = number; index < RECIPES; index += JARS)
    files[`data/${mod}/recipe/r${index}.json`] = json(recipe(mod, Math.floor(index / JARS)));
  const classBytes = Math.ceil((MEGABYTES * 2 ** 20) / JARS / CLASSES_A_MOD);
  for (let index = 0; index < CLASSES_A_MOD; index++)
    files[`com/${mod}/C${index}.class`] = [randomBytes(classBytes), { level: 0 }];
  return zipSync(files, { level: 1, mem: 0 });
}

interface Loading {
  readonly recipes: number;
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

export async function probeModpack(folder: string): Promise<Loading> {
  const began = performance.now();
  const { data } = await openPacks([folder]);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  return {
    recipes: data.recipes?.length ?? 0,
    seconds: (performance.now() - began) / 1000,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
  };
}

/** Seconds from choosing the folder to its summary, and from a reload to an editor that has the packs. */
async function inEditor(page: Page, folder: string): Promise<[number, number]> {
  const button = (name: string): ReturnType<Page['getByRole']> => page.getByRole('button', { name, exact: true });
  await page.goto('/?blank');
  await button('Recipes and mods').click();
  await button('Packs…').click();
  const chooser = page.waitForEvent('filechooser');
  await button('Import folder…').click();
  const began = performance.now();
  await (await chooser).setFiles(folder);
  await page.locator('.pack-card').waitFor({ timeout: 120_000 });
  const imported = performance.now() - began;

  await page.reload({ waitUntil: 'commit' });
  return [imported / 1000, (await page.evaluate(paintedAt, { selector: '.browse-recipes[data-packs=true]' })) / 1000];
}

export async function modpackRows(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tickworks-'));
  try {
    mkdirSync(join(folder, 'mods'));
    for (let number = 0; number < JARS; number++) writeFileSync(join(folder, 'mods', `mod${number}.jar`), jar(number));
    const { recipes, seconds, cpuSeconds, megabytes } = apart<Loading>('modpack', folder);
    buildEditor();
    const [imported, reopened] = await withBrowser((page) => inEditor(page, folder));
    return [
      {
        what: `Reading ${JARS} jars, ${MEGABYTES} MB and ${figure(recipes)} recipes`,
        result: `${figure(seconds)} s (${figure(cpuSeconds)} s of CPU), ${figure(megabytes)} MB at most`,
        target: { text: 'under 20 s and 1 GB', holds: recipes === RECIPES && seconds < 20 && megabytes < 1024 },
      },
      {
        what: 'Importing them in the editor',
        result: `${figure(imported)} s`,
        target: { text: 'under 20 s', holds: imported < 20 },
      },
      {
        what: 'Starting the editor again with them',
        result: `${figure(reopened)} s`,
        target: { text: 'under 2 s', holds: reopened < 2 },
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
