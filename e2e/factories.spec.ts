import type { Locator, Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, expectStatus, exported, socket } from './testing/canvas.ts';
import { openFile } from './testing/upload.ts';

const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });
const select = (page: Page, id: string) => card(page, id).locator('.card-name').click();

async function retype(within: Locator, label: string, text: string) {
  await within.getByLabel(label, { exact: true }).fill(text);
  await within.getByLabel(label, { exact: true }).press('Enter');
}

async function pick(page: Page, trigger: Locator, query: string) {
  await trigger.click();
  await page.locator('.picker input').fill(query);
  await page.locator('.search-list .option').first().click();
}

async function openExample(page: Page, id: string, node: string, ticks = 0) {
  await page.goto('/');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  await openFile(page, `assets/examples/${id}.json`);
  await expect(card(page, node)).toBeVisible();
  if (ticks > 0) await button(page, 'Step').click({ clickCount: ticks });
  await expect(page.getByRole('timer')).toHaveAttribute('data-tick', String(ticks));
}

test('machines: a recipe is copied, changed, deleted and picked', async ({ page }) => {
  await openExample(page, 'sieve-and-kiln', 'sieve');
  await expect(card(page, 'sieve')).toContainText(/× 2.*1 overclocker/);
  await select(page, 'sieve');
  await button(page, 'Copy recipe').click();
  const dialog = page.getByRole('dialog', { name: 'Catalog' });
  await retype(dialog, 'Energy', '4000');
  await pick(page, button(dialog.getByRole('group', { name: 'Outputs' }), 'Add item'), 'coal');
  await retype(dialog.getByRole('group', { name: 'Coal' }), 'Chance', '10');
  await expect(dialog.getByRole('table')).toContainText('14,000 E/t');
  await pick(page, dialog.getByRole('group', { name: 'Gravel' }).getByLabel('Or any of'), 'minecraft:sand');
  await button(dialog, 'Save').focus();
  await page.keyboard.press('Escape');
  await expect(dialog.getByRole('status')).toContainText('This entry is not saved.');
  await button(dialog, 'Save').click();
  const { nodes, recipes } = await exported(page);
  expect(nodes[1]).toMatchObject({ settings: { recipe: 'custom:sift_gravel_copy', capacity: 3500 } });
  expect(recipes.at(-1).inputs[0]).toMatchObject({ item: 'minecraft:gravel', or: ['minecraft:sand'] });
  await button(page, 'Edit recipe').click();
  await button(dialog, 'Delete').click();
  await expect(dialog.getByRole('status')).toContainText('Reset recipe of "Sieves".');
  await button(dialog, 'Close').click();
  await expectStatus(page, 'sieve', 'not-set-up');
  await pick(page, inspector(page).getByLabel('Recipe', { exact: true }), 'mesh nugget');
  await expect(inspector(page).getByRole('table')).toContainText('Meshcatalyst');
});

test('heat: a declared machine has a heat port until it is blacklisted', async ({ page }) => {
  await openExample(page, 'sieve-and-kiln', 'kiln', 1);
  await expectStatus(page, 'kiln', 'working');
  await expect(socket(page, 'kiln', 'heat', 'left')).toHaveCount(1);
  await inspector(page).getByRole('button', { name: 'Catalog' }).click();
  const dialog = page.getByRole('dialog', { name: 'Catalog' });
  await dialog.getByRole('button', { name: 'Fuel-burning machines' }).click();
  await button(dialog, 'New machine').click();
  await retype(dialog, 'Name', 'Oven');
  await button(dialog, 'Save').click();
  await dialog.getByRole('button', { name: 'Heat blacklist' }).click();
  await expect(dialog.getByLabel('Oven')).not.toBeChecked();
  await dialog.getByLabel('Kiln').check();
  await expect(dialog.getByRole('status')).toContainText('Removed the link "fire->kiln"');
  await expect(socket(page, 'kiln', 'heat', 'left')).toHaveCount(0);
});

test('generation: steam, lava and sun charge a battery through a lossy cable', async ({ page }) => {
  await openExample(page, 'steam-and-sun', 'turbine', 5);
  await select(page, 'battery');
  // Turbine 3 × 16, thermal 4 × 12 after loss, panel 5 × 1.
  await expect(page.getByRole('region', { name: 'Readings' })).toContainText('101 E');
});

test('fluid properties and containers: water mixes, and items hold fluid and energy', async ({ page }) => {
  await openExample(page, 'mix-and-bottle', 'mixer', 30);
  const contents = page.getByRole('region', { name: 'Contents' });
  await expect(card(page, 'mixer')).toContainText('375 K');
  await select(page, 'mixer');
  await expect(contents).toContainText('4 of 4 B Water, 375 K');
  await expect(contents).toContainText('2 of 4 B Lava, 1,300 K');
  await select(page, 'charger');
  await expect(contents.getByRole('button', { name: /each with 3,000 E/ })).toBeVisible();
  await select(page, 'filler');
  await expect(contents.getByRole('button', { name: '5 Glass Bottle' })).toBeVisible();
});

test('inventories: a slot’s ceiling fills the shelf, and a comparator cuts the lamp', async ({ page }) => {
  await openExample(page, 'stock-room', 'shelf', 12);
  await expectStatus(page, 'shelf', 'filling');
  await expectStatus(page, 'lamp', 'powered');
  await select(page, 'shelf');
  await button(page, 'Slot 1: 2 Coal, takes only Coal, at most 32').click();
  await retype(page.getByRole('region', { name: 'Contents' }), 'Holds at most', '2');
  await expect(page.getByRole('region', { name: 'Readings' })).toContainText('Comparator signal15');
  await button(page, 'Step').click();
  await expectStatus(page, 'lamp', 'unpowered');
});
