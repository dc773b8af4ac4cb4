import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { ZINC_MOD, zipOf } from '../core/packs/testing/small-packs.ts';
import { expect, test } from './testing/browser.ts';
import { card, drag, exported, middleOf, openGraph, socket } from './testing/canvas.ts';
import { downloadBy, keepIn } from './testing/download.ts';
import { button, dropFile } from './testing/editor.ts';
import { chooseBy } from './testing/upload.ts';

const packs = (page: Page) => page.getByRole('dialog', { name: 'Packs' });
const recipes = (page: Page) => page.getByRole('dialog', { name: 'Recipes' });

function written(path: string, content: string | Uint8Array): string {
  const file = test.info().outputPath(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

async function choose(page: Page, trigger: Locator, path: string) {
  await chooseBy(page, () => trigger.click(), path);
}

async function openPacks(page: Page) {
  await button(page, 'Recipes and mods').click();
  await button(recipes(page), 'Packs…').click();
}

async function runUntilPlates(page: Page) {
  await card(page, 'crafting').click();
  await button(page, 'Run').click();
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toContainText(/Crafts\s*[1-9]/);
  await button(page, 'Pause').click();
}

test('a chain from an imported pack runs, and runs again without the pack', async ({ page }) => {
  test.slow();
  await openGraph(page, [
    { id: 'ore', kind: 'chest', position: { x: 0, y: 0 }, settings: { items: [{ item: 'zinc:ore', count: 8 }] } },
    { id: 'grid', kind: 'supply', position: { x: 0, y: 400 }, settings: { rate: 8 } },
    { id: 'spare', kind: 'chest', position: { x: 900, y: 400 } },
  ]);
  await dropFile(page, written('zinc.jar', zipOf(ZINC_MOD)));
  await expect(packs(page)).toContainText('4 recipes read, 1 skipped');
  await packs(page).getByText('smithing_trim is not supported').click();
  await expect(packs(page)).toContainText('data/zinc/recipe/trim.json');

  await button(packs(page), 'Browse recipes').click();
  await page.keyboard.type('zinc plate');
  await page.keyboard.press('Enter');
  await expect(card(page, 'crafting')).toContainText('Zinc Plate');
  await page.keyboard.press('b');
  await page.keyboard.type('zinc plate');
  await button(recipes(page), '2 Zinc Dust').click();
  await expect(recipes(page).getByRole('listitem')).toHaveText([/Zinc Dust \(Grinder\)/]);
  const iconWidth = await recipes(page)
    .locator('image')
    .evaluate(async (icon) => {
      const image = Object.assign(new Image(), { src: icon.getAttribute('href') });
      await image.decode();
      return image.naturalWidth;
    });
  expect(iconWidth).toBe(2);
  await page.keyboard.press('Escape');
  const input = await middleOf(socket(page, 'crafting', 'item', 'left'));
  await drag(page, input, { x: input.x - 50, y: input.y - 130 });
  await page.getByRole('option', { name: 'Zinc Dust (Grinder)' }).click();

  await drag(page, socket(page, 'ore', 'item', 'right'), socket(page, 'grinder', 'item', 'left'));
  await drag(page, socket(page, 'grid', 'energy', 'right'), socket(page, 'grinder', 'energy', 'left'));
  await runUntilPlates(page);

  const saved = await keepIn(test.info().outputDir, await downloadBy(page, () => button(page, 'Save').click()));
  expect(JSON.parse(readFileSync(saved, 'utf8'))).toMatchObject({
    recipes: [{ id: 'zinc:grind' }, { id: 'zinc:plate' }],
  });

  await page.reload();
  await openPacks(page);
  await button(packs(page), 'Remove zinc.jar').click();
  await expect(packs(page)).toContainText('Drop a mod’s jar');
  await page.reload();
  await choose(page, button(page, 'Open'), saved);
  await expect(card(page, 'crafting')).toContainText('Zinc Plate');
  await runUntilPlates(page);
  await openPacks(page);
  await expect(packs(page)).toContainText('Drop a mod’s jar');
});

test('a folder is imported, a bad archive refused, an import cancelled and a tag filled in', async ({ page }) => {
  await openGraph(page, [{ id: 'f', kind: 'furnace', settings: { input: { item: 'iron_ingot' } } }]);
  const recipe = { type: 'smelting', ingredient: '#c:ingots/iron', result: 'a:steel' };
  written('steel/data/a/recipe/steel.json', JSON.stringify(recipe));
  await dropFile(page, test.info().outputPath('steel'));
  await expect(packs(page).getByRole('region', { name: 'steel' })).toContainText('1 recipe read');

  await choose(page, button(packs(page), 'Import zip or jar…'), written('broken.zip', 'PK and no more'));
  await expect(packs(page).getByRole('alert')).toHaveText(/broken.zip was not imported.*cut short/);

  // A worker whose script never arrives is still at work when Cancel is pressed.
  await page.route('**/import.worker*', () => {});
  await choose(page, button(packs(page), 'Import zip or jar…'), written('zinc.zip', zipOf(ZINC_MOD)));
  await button(packs(page), 'Cancel').click();
  await expect(packs(page).getByRole('progressbar')).toBeHidden();
  await page.unrouteAll();

  await button(packs(page), 'Fill 1 tag by name').click();
  await expect(packs(page)).toContainText('Every tag is defined');
  await expect(packs(page)).not.toContainText('zinc.zip');
  await page.keyboard.press('Escape');
  expect(await exported(page)).toMatchObject({
    tags: [{ id: 'c:ingots/iron', values: ['minecraft:iron_ingot'] }],
    recipes: [{ id: 'a:steel' }],
  });
});

test('pickers and sizing offer what a pack has', async ({ page }) => {
  await openGraph(page, [{ id: 'gen', kind: 'generator' }]);
  await dropFile(page, written('zinc.jar', zipOf(ZINC_MOD)));
  await expect(packs(page)).toContainText('4 recipes read');
  await page.keyboard.press('Escape');
  await expect(page).not.toHaveTitle(/•/);

  await card(page, 'gen').locator('.card-name').click();
  await page.getByRole('group', { name: 'Fuel' }).getByLabel('Item').click();
  await page.keyboard.type('peat');
  await page.getByRole('option', { name: 'Peat 400 ticks' }).click();

  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await page.getByRole('menuitem', { name: 'Size to a Target' }).click();
  await page.getByLabel('Product').click();
  await page.keyboard.type('zinc plate');
  await page.locator('.search-list .option').first().click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Confirmed');
  await button(page, 'Add to canvas').click();
  expect(await exported(page)).toMatchObject({
    fuels: [{ item: 'zinc:peat', burnTime: 400 }],
    recipes: [{ id: 'zinc:grind' }, { id: 'zinc:plate' }],
  });
});
