import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, exported, openGraph, socket } from './testing/canvas.ts';
import { button, field, retype } from './testing/editor.ts';

const node = (id: string, kind: string, column: number, row: number, settings = {}) => ({
  id,
  kind,
  position: { x: column * 400, y: row * 240 },
  settings,
});
const cable = (from: string, to: string, settings = {}) => ({ from, to, carries: 'energy', ...settings });
const link = (page: Page, id: string) => page.locator(`.react-flow__edge[data-id="${id}"]`);

async function pointAt(page: Page, id: string) {
  const { x, y } = await link(page, id)
    .locator('path')
    .first()
    .evaluate((path: SVGPathElement) => {
      const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
      return { x, y };
    });
  await page.mouse.move(x, y);
}

test('a link drawn between junctions is two-way, and turns round when the other feed is used first', async ({
  page,
}) => {
  await openGraph(
    page,
    [
      node('coal', 'supply', 0, 0),
      node('west', 'junction', 1, 0),
      node('east', 'junction', 2, 0),
      node('homes', 'sink', 2, -1, { rate: 10 }),
      node('wind', 'supply', 1, 1),
      node('mill', 'sink', 3, 0, { rate: 10 }),
    ],
    [cable('coal', 'west', { intake: 1 }), cable('west', 'homes'), cable('wind', 'east'), cable('east', 'mill')],
  );
  await drag(page, socket(page, 'west', 'energy', 'right'), socket(page, 'east', 'energy', 'left'));
  const arrow = link(page, 'west->east').locator('.direction-mark');
  await expect(arrow).toHaveAttribute('data-heading', 'none');
  await button(page, 'Run').click();
  await expect(arrow).toHaveAttribute('data-heading', 'forward');
  await expect(link(page, 'coal->west').getByText('Used first')).toBeVisible();

  await pointAt(page, 'wind->east');
  await link(page, 'wind->east').getByText('Use first').click();
  await expect(arrow).toHaveAttribute('data-heading', 'back');
  await expect(link(page, 'west->east')).toHaveAttribute('aria-label', /^two-way energy link/);
  await expect(page.getByText('Used first')).toHaveCount(1);
  await expect(card(page, 'east')).toContainText('20');
  await button(page, 'Pause').click();
  expect((await exported(page)).links).toEqual(
    expect.arrayContaining([cable('wind', 'east', { intake: 2 }), cable('west', 'east', { twoWay: true })]),
  );
  expect((await new AxeBuilder({ page }).include('.react-flow').analyze()).violations).toEqual([]);
});

test('a machine is given a list of recipes, and a furnace a count', async ({ page }) => {
  await openGraph(
    page,
    [
      node('ore', 'supply', 0, 0, { carries: 'item', resource: 'iron_ingot' }),
      node('shop', 'machine', 1, 0, { energy: 1000 }),
      node('oven', 'furnace', 1, 1),
    ],
    [{ from: 'ore', to: 'shop', carries: 'item' }],
  );
  await card(page, 'shop').press('Enter');
  for (const [index, recipe] of ['grind_iron_ore', 'press_iron_plate'].entries()) {
    await button(page, 'Add Recipe').click();
    await field(page, `Recipe ${index + 1}`).click();
    await page.keyboard.type(`tickworks:${recipe}`);
    await page.keyboard.press('Enter');
  }
  await button(page, 'Step').click();
  await expectStatus(page, 'shop', 'working');

  await card(page, 'oven').press('Enter');
  await retype(field(page, 'Count'), '8');
  await expect(card(page, 'oven')).toContainText(/× ?8/);
});
