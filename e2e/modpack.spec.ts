import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { Simulation } from '../core/engine/simulation.ts';
import { readScenario } from '../core/file/read.ts';
import { modsToml, SMALL_MODPACK } from '../core/packs/testing/small-modpack.ts';
import { smelting, zipOf } from '../core/packs/testing/small-packs.ts';
import { writeFolder } from '../system/testing/write-folder.ts';
import { expect, test } from './testing/browser.ts';
import { card, drag, exported, middleOf, openGraph, socket } from './testing/canvas.ts';
import { downloadBy, keepIn } from './testing/download.ts';
import { button, dropFile } from './testing/editor.ts';
import { chooseBy, jsonFile, openFile } from './testing/upload.ts';

const dialog = (page: Page, name: string) => page.getByRole('dialog', { name });

async function openModpack(page: Page) {
  await button(page, 'Recipes and mods').click();
  await button(dialog(page, 'Recipes'), 'Packs…').click();
  const folder = writeFolder(test.info().outputPath('Tin Works'), SMALL_MODPACK);
  await chooseBy(page, () => button(dialog(page, 'Packs'), 'Import folder…').click(), folder);
  await expect(dialog(page, 'Packs')).toContainText('3 recipes read (2 guessed), 0 skipped');
}

test('a folder of mods opens, and a line that spans two of them runs', async ({ page }) => {
  test.slow();
  await openGraph(page, [
    { id: 'ore', kind: 'chest', position: { x: 0, y: 0 }, settings: { items: [{ item: 'mine:ore', count: 8 }] } },
    { id: 'grid', kind: 'supply', position: { x: 0, y: 400 }, settings: { rate: 64 } },
    { id: 'spare', kind: 'chest', position: { x: 1100, y: 400 } },
  ]);
  await openModpack(page);
  const packs = dialog(page, 'Packs');
  await expect(packs.locator('.mod-row')).toHaveText([/^Fine Casting/, /^Deep Mining/]);
  await expect(packs).toContainText('broken.jar was left out');
  await expect(packs).toContainText('/kubejs export');
  await packs.getByText('passed over').click();
  await expect(packs).toContainText('library.jar');

  await button(packs, 'Browse recipes').click();
  await page.keyboard.type('tin gear');
  await expect(dialog(page, 'Recipes').getByRole('listitem')).toContainText('Guessed');
  await page.keyboard.press('Enter');
  await expect(card(page, 'caster')).toContainText('Guessed');

  const input = await middleOf(socket(page, 'caster', 'item', 'left'));
  await drag(page, input, { x: input.x - 50, y: input.y - 130 });
  await page.getByRole('option', { name: 'Tin Dust (Crushing)' }).click();
  await drag(page, socket(page, 'ore', 'item', 'right'), socket(page, 'crushing', 'item', 'left'));
  for (const id of ['crushing', 'caster'])
    await drag(page, socket(page, 'grid', 'energy', 'right'), socket(page, id, 'energy', 'left'));

  // The saved file holds all that it uses, so it runs to the tick without the packs.
  const saved = await keepIn(test.info().outputDir, await downloadBy(page, () => button(page, 'Save').click()));
  const result = readScenario(readFileSync(saved));
  if (!result.ok) throw new Error(result.problems[0].message);
  const simulation = new Simulation(result.scenario);
  simulation.advance(2000);
  expect(simulation.report().nodes.caster.items).toMatchObject({ 'cast:gear': 8 });
  // 50 J a tick are 20 E, and the caster's 600 are spread over its time.
  expect(simulation.report().ledger.energy.used).toBe(8 * (200 * 20 + 600));

  await button(page, 'Run').click();
  await expect(card(page, 'caster').locator('[data-status=working]')).toBeVisible({ timeout: 30_000 });
});

test('a guessed type is corrected at once, on the canvas too, and stays so', async ({ page }) => {
  await openGraph(page, [{ id: 'spare', kind: 'chest', position: { x: 0, y: 400 } }]);
  await openModpack(page);
  await button(dialog(page, 'Packs'), 'Browse recipes').click();
  await page.keyboard.type('tin gear');
  await page.keyboard.press('Enter');

  await button(page, 'Correct this type…').click();
  const form = dialog(page, 'Correct Caster');
  await form.getByLabel('heat').selectOption('seconds');
  await form.getByLabel('Checked against the game').click();
  await button(form, 'Apply to 2 recipes').click();
  await expect(form.getByRole('status')).toContainText('60 ticks, 10 E/t');
  await page.keyboard.press('Escape');
  await expect(card(page, 'caster').locator('.guessed-badge')).toBeHidden();
  expect((await exported(page)).recipes).toMatchObject([{ id: 'cast:gear', ticks: 60, energy: 10 }]);

  await button(page, 'Save').click();
  await page.reload();
  await button(page, 'Recipes and mods').click();
  await page.keyboard.type('tin rod');
  await expect(dialog(page, 'Recipes').getByRole('listitem')).toContainText('60 ticks');
});

test('the packs that version 1.0 remembered are there', async ({ page }) => {
  await openGraph(page, []);
  await page.evaluate(
    async (recipe) => {
      const database = await new Promise<IDBDatabase>((resolve) => {
        const opening = indexedDB.open('tickworks.packs');
        opening.onupgradeneeded = () => opening.result.createObjectStore('collection');
        opening.onsuccess = () => resolve(opening.result);
      });
      const path = 'data/a/recipe/r.json';
      const files = [{ path, place: path, content: new TextEncoder().encode(recipe) }];
      const transaction = database.transaction('collection', 'readwrite');
      const tags = [{ id: 'c:ores', values: ['a:ore'] }];
      transaction.objectStore('collection').put({ packs: [{ name: 'old.jar', files }], tags }, 'collection');
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    },
    JSON.stringify(smelting('#c:ores', 'a:ingot')),
  );

  for (const _start of ['converts them', 'has them converted']) {
    await page.reload();
    await button(page, 'Recipes and mods').click();
    await button(dialog(page, 'Recipes'), 'Packs…').click();
    await expect(dialog(page, 'Packs').getByRole('region', { name: 'old.jar' })).toContainText('1 recipe read');
    await expect(dialog(page, 'Packs')).toContainText('Filled in by you');
  }
});

test('a machine is given a tier and upgrades, and a mod’s generator comes from the library', async ({ page }) => {
  await openGraph(page, [{ id: 'spare', kind: 'chest', position: { x: 0, y: 400 } }]);
  const jar = zipOf({
    'META-INF/neoforge.mods.toml': modsToml('mekanismgenerators', 'Generators'),
    'data/a/tags/item/a.json': { values: [] },
  });
  const folder = writeFolder(test.info().outputPath('Tin Works'), { ...SMALL_MODPACK, 'mods/generators.jar': jar });
  await dropFile(page, folder);
  await expect(dialog(page, 'Packs')).toContainText('3 recipes read');
  await button(dialog(page, 'Packs'), 'Browse recipes').click();
  await page.keyboard.type('tin dust crushing');
  await page.keyboard.press('Enter');
  await expect(card(page, 'crushing')).toContainText('Crusher');

  await page.getByLabel('Speed upgrades').fill('8');
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'Machine', exact: true }).selectOption('Basic Crushing Factory');
  await expect(page.getByRole('table', { name: 'Rates at full speed' })).toContainText(
    /20 ticks.*Crafts at once3.*6,000 E\/t/,
  );
  await expect(card(page, 'crushing')).toContainText('Basic Crushing Factory');

  await page.getByLabel('Search nodes').fill('bio');
  await page.getByRole('button', { name: /^Bio-Generator/ }).click();
  await expect(page.getByRole('table', { name: 'Output and fuels' })).toContainText('Bio Fuel28,000 E');
  expect(await exported(page)).toMatchObject({
    machineTypes: [{ id: 'mekanism:basic_crushing_factory' }],
    generatorTypes: [{ id: 'mekanismgenerators:bio_generator' }],
  });
});

test('too much load stops a network of rotation, with its numbers, until it has more capacity', async ({ page }) => {
  await page.goto('/');
  await openFile(
    page,
    jsonFile('mill.json', readFileSync('assets/examples/water-mill.json', 'utf8').replace(', "enabled": false', '')),
  );
  await expect(card(page, 'wheel')).toBeVisible();
  await button(page, 'Step').click();
  for (const id of ['wheel', 'mill']) await expect(card(page, id)).toContainText(/384\D+256 SU/);
  await expect(card(page, 'mill')).toContainText('Overloaded');

  await card(page, 'wheel').press('Enter');
  await page.getByLabel('Count').fill('2');
  await page.keyboard.press('Enter');
  await button(page, 'Step').click();
  await expect(card(page, 'mill')).toContainText('Working');
  await expect(card(page, 'wheel')).toContainText(/384\D+512 SU/);
});
