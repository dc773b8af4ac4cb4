import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, exported, openGraph } from './testing/canvas.ts';
import { downloadBy } from './testing/download.ts';
import { button, retype } from './testing/editor.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const MILL = {
  id: 'mill',
  kind: 'machine',
  position: { x: 0, y: 0 },
  settings: { recipe: 'tickworks:grind_iron_ore' },
};

async function openSizing(page: Page) {
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'Edit', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Size to a Target…' }).click();
  return page.getByRole('dialog', { name: 'Size to a target' });
}

test('a target is sized, confirmed, and put on the canvas in one undo step', async ({ page }) => {
  await openGraph(page, [MILL]);
  const dialog = await openSizing(page);
  const counts = dialog.getByRole('table', { name: 'Machines' }).locator('strong');
  const status = dialog.getByRole('status');
  await expect(counts).toHaveText(['10']);
  await expect(status).toContainText('Confirmed: measured 60/min against a target of 60/min');
  await expect(dialog.getByRole('row', { name: /Coal/ })).toContainText('7.5/min');

  await dialog.getByLabel('Source of Iron Ingot').selectOption('tickworks:electric_smelt_iron');
  await retype(dialog.getByLabel('Amount'), '120');
  await expect(counts).toHaveText(['20', '14']);
  await dialog.getByLabel('Source of Raw Iron').selectOption('raw');
  await expect(counts).toHaveText(['20']);
  await dialog.getByLabel('Source of Raw Iron').selectOption('');
  await expect(status).toContainText('Confirmed');
  await button(dialog, 'Add to canvas').click();
  await expect(card(page, 'target')).toBeInViewport();
  expect((await exported(page)).nodes).toHaveLength(6);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.locator('.react-flow__node[data-id="target"]')).toHaveCount(0);

  await openSizing(page);
  await expect(dialog.getByRole('note')).toContainText('your own machines fall short');
  await button(dialog, 'Set machine counts').click();
  expect((await exported(page)).nodes).toMatchObject([{ id: 'mill', settings: { count: 14 } }]);

  await openSizing(page);
  await dialog.getByLabel('Product').click();
  await page.keyboard.type('iron ore');
  await page.keyboard.press('Enter');
  await expect(status).toContainText('No recipe makes Iron Ore');
  await expect(button(dialog, 'Add to canvas')).toBeDisabled();
});

test('a plan’s choices are saved, and a changed one updates the canvas in place', async ({ page }) => {
  await openGraph(page, [{ id: 'box', kind: 'chest', position: { x: 0, y: 0 } }]);
  const dialog = await openSizing(page);
  await button(dialog, 'Add to canvas').click();
  await openSizing(page);
  await dialog.getByLabel('Cost of Iron Ore').fill('50');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('table', { name: 'Machines' })).toContainText('Deepslate Iron Ore');
  await button(dialog, 'Another target').click();
  await expect(dialog.getByRole('status')).toContainText(/Confirmed.*of Glass/);
  await dialog.getByText('Build list').click();
  await expect(dialog.getByLabel('Build list')).toHaveValue(/20 × Furnace/);
  await button(dialog, 'Copy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^20 × Furnace\n/);
  const csv = await downloadBy(page, () => button(dialog, 'Save as CSV').click());
  expect(readFileSync(await csv.path(), 'utf8')).toMatch(/Role,What,Amount\s+Machine,Furnace,20\s/);
  await button(dialog, 'Update canvas').click();
  const { nodes, plan } = await exported(page);
  expect(nodes.filter(({ kind }) => kind === 'furnace')).toHaveLength(2);
  expect(plan).toMatchObject({ choices: [{ good: 'item minecraft:iron_ore', cost: 50 }], targets: [{}, {}] });
});
